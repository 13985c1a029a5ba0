// Scripts of concurrent events, for go/scripts and for player.ts. Whatever a step makes is known by that step's index.

import type { Random } from "../random.ts";

/** A send sends the index of its step. `of` is -1 for a nil channel. */
export interface Arm {
  kind: "receive" | "send" | "timer" | "done";
  of: number;
}

export interface Step {
  op: string;
  /** What it acts on, or for a new context the parent. -1 is `Background`. */
  of?: number;
  /** Nanoseconds, a capacity, or the key of a value. */
  n?: number;
  /** The context that can abort a send, a receive or a sleep. */
  ctx?: number;
  arms?: Arm[];
  /** In a program, the step that starts the goroutine which takes this one. -1 is the main goroutine. */
  by?: number;
}

/** For each step, what happened until all was still again, in sorted order. */
export type Trace = string[][];

/** The steps that make a context with a `cancel`. */
export const CANCELABLE = /^With(Cancel|Timeout|Deadline)/;
/** The steps that make a channel of times. */
export const TIMES = /^(NewT|ChannelOf)/;
export const EXPIRING = ["WithTimeout", "WithDeadline", "WithTimeoutCause", "WithDeadlineCause"];
/** So few that one value often hides another. */
export const KEYS = [0, 1];

const STEPS = 80;
/** From here on, a select may find several cases ready. Go then picks at random, which ends the comparison. */
const FIRST_OPEN_STEP = 60;
const MAX_NANOS = 100_000_000;

/** A script. Its durations are random to the nanosecond, so that no two timers tie. */
export function randomScript(random: Random): Step[] {
  const steps: Step[] = [
    { op: "MakeChan", n: 0 },
    { op: "MakeChan", n: random.int(0, 3) },
    { op: "NewTimer", n: random.int(1, MAX_NANOS) },
    { op: "NewTicker", n: random.int(MAX_NANOS / 10, MAX_NANOS) },
    { op: "WithCancelCause", of: -1 },
    { op: "MakeFeed", n: random.int(0, 2) },
    { op: "ChannelOf", of: 5 },
  ];
  const made = (pattern: RegExp): number[] => steps.flatMap(({ op }, index) => (pattern.test(op) ? [index] : []));
  // The newest are the likeliest to be still open.
  const recent = (pattern: RegExp): number => random.pick(made(pattern).slice(-3));
  const channel = (): number => recent(/^MakeChan/);
  const feed = (): number => recent(/^MakeFeed/);
  const context = (): number => recent(/^With/);
  const parent = (): number => (random.oneIn(2) ? -1 : context());
  const maybeContext = (): number => (random.oneIn(3) ? context() : -1);
  const period = (): number => random.int(MAX_NANOS / 10, MAX_NANOS);
  const duration = (): number => (random.oneIn(8) ? random.int(-1, 0) : random.int(1, MAX_NANOS));

  function arms(): Arm[] {
    const list = random.list(1, 3, () =>
      random.oneOf<Arm>(
        () => ({ kind: "receive", of: random.oneIn(8) ? -1 : channel() }),
        () => ({ kind: "send", of: channel() }),
        () => ({ kind: "timer", of: recent(TIMES) }),
      ),
    );
    // Which of two like cases wakes a select is open, and so is which of two contexts that end together.
    const unlike = list.filter((arm, i) => i === list.findIndex(({ kind, of }) => kind === arm.kind && of === arm.of));
    return random.oneIn(2) ? [...unlike, { kind: "done", of: context() }] : unlike;
  }

  const weighted: [weight: number, make: () => Step][] = [
    [2, () => ({ op: "MakeChan", n: random.int(0, 2) })],
    [8, () => ({ op: "Send", of: channel(), ctx: maybeContext() })],
    [7, () => ({ op: "Recv", of: channel(), ctx: maybeContext() })],
    [1, () => ({ op: "range", of: channel() })],
    [1, () => ({ op: "Close", of: channel() })],
    [2, () => ({ op: "Len", of: channel() })],
    [4, () => ({ op: random.pick(["TrySend", "TryRecv"]), of: channel() })],
    [3, () => ({ op: "SendTime", of: feed(), ctx: maybeContext() })],
    [2, () => ({ op: random.pick(["TrySendTime", "TrySendTime", "CloseFeed"]), of: feed() })],
    [1, () => ({ op: "rangeTimes", of: recent(/^ChannelOf/) })],
    [2, () => ({ op: "TryRecvTime", of: recent(TIMES) })],
    [8, () => ({ op: "SelectInOrder", arms: arms() })],
    [3, () => ({ op: "TrySelect", arms: steps.length < FIRST_OPEN_STEP ? arms().slice(-1) : arms() })],
    [3, () => ({ op: steps.length < FIRST_OPEN_STEP ? "SelectInOrder" : "Select", arms: arms() })],
    [6, () => ({ op: "Advance", n: random.int(1, MAX_NANOS / 2) })],
    [1, () => ({ op: "Sleep", n: duration(), ctx: maybeContext() })],
    [1, () => ({ op: "NewTimer", n: duration() })],
    [1, () => ({ op: "NewTicker", n: period() })],
    [1, () => ({ op: "AfterFunc", n: duration() })],
    [3, () => ({ op: "RecvTime", of: recent(TIMES), ctx: maybeContext() })],
    [2, () => ({ op: "Stop", of: recent(/^(NewT|AfterFunc)/) })],
    [2, () => ({ op: "Reset", of: recent(/^(NewTimer|AfterFunc)/), n: duration() })],
    [1, () => ({ op: "Reset", of: recent(/^NewTicker/), n: period() })],
    [2, () => ({ op: random.pick(["WithCancel", "WithCancelCause"]), of: parent() })],
    [3, () => ({ op: random.pick(EXPIRING), of: parent(), n: duration() })],
    [3, () => ({ op: "WithValue", of: context(), n: random.pick(KEYS) })],
    [1, () => ({ op: "WithoutCancel", of: context() })],
    [3, () => ({ op: "Value", of: context(), n: random.pick(KEYS) })],
    [2, () => ({ op: "cancel", of: random.pick(made(CANCELABLE)), n: random.int(0, 1) })],
    [3, () => ({ op: "Err", of: context() })],
    [1, () => ({ op: "context.AfterFunc", of: context() })],
    [1, () => (made(/^context/).length ? { op: "stop", of: recent(/^context/) } : { op: "Err", of: context() })],
  ];
  const makers = weighted.flatMap(([weight, make]) => Array<() => Step>(weight).fill(make));
  while (steps.length < STEPS) steps.push(random.oneOf(...makers));
  return steps;
}
