// Programs: steps that are shared out among goroutines, each of which takes its own in turn. All their durations are a
// few whole seconds, so timers, sleeps and deadlines keep falling due together.

import type { Random } from "../random.ts";
import { type Arm, CANCELABLE, EXPIRING, KEYS, type Step, TIMES } from "./steps.ts";

/** The `by` of the main goroutine's steps. */
export const MAIN = -1;

const SECOND = 1_000_000_000;
/** How long the main goroutine gives the others at the end. */
const LAST_PAUSE = 8 * SECOND;

const CONTEXT = /^(With|TODO)/;

type Choices = [weight: number, write: () => unknown][];

/** Writes the steps of one goroutine. */
class GoroutineWriter {
  private readonly random: Random;
  private readonly steps: Step[];
  private readonly by: number;
  /** The steps that are sure to have been taken by now, so that what they made can be used. */
  private readonly taken: number[];

  constructor(random: Random, steps: Step[], by: number, taken: number[]) {
    this.random = random;
    this.steps = steps;
    this.by = by;
    this.taken = [...taken];
  }

  /** It waits for nothing but time, so that every program ends. `pause` is how it does that. */
  writeMain(pause: "Advance" | "time.Sleep"): void {
    const { random } = this;
    this.add({ op: "MakeChan", n: random.int(0, 1) });
    this.add({ op: "NewTicker", n: this.period() });
    this.add({ op: "NewTimer", n: this.duration() });
    this.add({ op: random.pick(["WithTimeout", "WithTimeoutCause", "WithCancelCause"]), of: -1, n: this.period() });
    if (random.oneIn(2)) this.add({ op: "WithValue", of: this.any(CONTEXT), n: random.pick(KEYS) });
    if (random.oneIn(2)) {
      this.add({ op: "MakeFeed", n: random.int(0, 1) });
      this.add({ op: "ChannelOf", of: this.any(/^MakeFeed/) });
    }
    this.writeSome(1, 4, this.makers());
    this.writeSome(1, 3, [[1, () => this.start({ op: "go" }).writeWorker()]]);
    for (let round = random.int(1, 3); round > 0; round--) {
      if (random.oneIn(4)) this.add({ op: "Wait" });
      this.add({ op: pause, n: random.int(1, 2) * SECOND });
      if (random.oneIn(3)) this.add({ op: "Wait" });
      this.writeSome(0, 3, [...this.actions(), [4, () => this.writeSome(1, 1, this.makers())]]);
    }
    this.add({ op: pause, n: LAST_PAUSE });
    this.add({ op: "Wait" });
    for (const of of this.made(CONTEXT)) {
      this.add({ op: "Err", of });
      this.add({ op: "Value", of, n: random.pick(KEYS) });
    }
  }

  private writeWorker(): void {
    for (let round = this.random.int(1, 3); round > 0; round--) {
      if (this.random.oneIn(4)) this.writeSome(1, 1, this.makers());
      this.writeSome(1, 1, this.waits());
      this.writeSome(0, 2, this.actions());
    }
  }

  private writeCallback(): void {
    this.writeSome(0, 2, this.actions());
  }

  private makers(): Choices {
    const { random } = this;
    const parent = (): number => (random.oneIn(4) ? -1 : this.any(CONTEXT));
    return [
      [2, () => this.add({ op: "NewTimer", n: this.duration() })],
      [1, () => this.add({ op: "NewTicker", n: this.period() })],
      [5, () => this.start({ op: "AfterFunc", n: this.duration() }).writeCallback()],
      [5, () => this.add({ op: random.pick(EXPIRING), of: parent(), n: this.duration() })],
      [2, () => this.add({ op: random.pick(["WithCancel", "WithCancelCause"]), of: parent() })],
      [3, () => this.add({ op: "WithValue", of: parent(), n: random.pick(KEYS) })],
      [1, () => this.add(random.oneIn(4) ? { op: "TODO" } : { op: "WithoutCancel", of: this.any(CONTEXT) })],
      [3, () => this.start({ op: "context.AfterFunc", of: this.any(CONTEXT) }).writeCallback()],
    ];
  }

  /** Steps that can block. */
  private waits(): Choices {
    const { random } = this;
    const ctx = (): number => (random.oneIn(2) ? -1 : this.any(CONTEXT));
    const selectLoop = (): void => {
      const arms = this.arms();
      this.writeSome(2, 4, [[1, () => this.add({ op: "SelectInOrder", arms })]]);
    };
    return [
      [6, () => this.add({ op: "time.Sleep", n: this.duration() })],
      [2, () => this.add({ op: "Sleep", n: this.period(), ctx: this.any(CONTEXT) })],
      [3, () => this.add({ op: "RecvTime", of: this.any(TIMES), ctx: ctx() })],
      [this.hasFeed() ? 2 : 0, () => this.add({ op: "SendTime", of: this.any(/^MakeFeed/), ctx: ctx() })],
      [2, () => this.add({ op: random.pick(["Send", "Recv"]), of: this.any(/^MakeChan/), ctx: ctx() })],
      [3, () => this.add({ op: "Select", arms: this.arms() })],
      [2, selectLoop],
    ];
  }

  /** Steps that cannot. */
  private actions(): Choices {
    const { random } = this;
    const canUnhook = this.made(/^context/).length > 0;
    return [
      [4, () => this.add({ op: "Err", of: this.any(CONTEXT) })],
      [2, () => this.add({ op: "cancel", of: this.any(CANCELABLE), n: random.int(0, 1) })],
      [4, () => this.add({ op: "Stop", of: this.any(/^(NewT|AfterFunc)/) })],
      // Never to zero: synctest then fires some timers within the call and others later, by what they did before.
      [4, () => this.add({ op: "Reset", of: this.any(/^(NewT|AfterFunc)/), n: this.period() })],
      [3, () => this.add({ op: "TrySelect", arms: this.arms() })],
      [1, () => this.add({ op: random.pick(["Close", "Len", "Len"]), of: this.any(/^MakeChan/) })],
      [2, () => this.add({ op: random.pick(["TrySend", "TryRecv"]), of: this.any(/^MakeChan/) })],
      [1, () => this.add({ op: "TryRecvTime", of: this.any(TIMES) })],
      [
        this.hasFeed() ? 3 : 0,
        () => this.add({ op: random.oneIn(4) ? "CloseFeed" : "TrySendTime", of: this.any(/^MakeFeed/) }),
      ],
      [1, () => this.add({ op: "Value", of: this.any(CONTEXT), n: random.pick(KEYS) })],
      [canUnhook ? 2 : 0, () => this.add({ op: "stop", of: this.any(/^context/) })],
    ];
  }

  private arms(): Arm[] {
    const { random } = this;
    const timer = (): Arm => ({ kind: "timer", of: this.any(TIMES) });
    const done = (): Arm => ({ kind: "done", of: this.any(CONTEXT) });
    const data = (): Arm => ({ kind: random.pick<Arm["kind"]>(["send", "receive"]), of: this.any(/^MakeChan/) });
    const list = random.list(2, 3, () => random.oneOf(timer, timer, done, done, data));
    // Which of two like cases wakes a select is open.
    return list.filter((arm, i) => i === list.findIndex(({ kind, of }) => kind === arm.kind && of === arm.of));
  }

  private hasFeed(): boolean {
    return this.made(/^MakeFeed/).length > 0;
  }

  private period(): number {
    return this.random.pick([1, 1, 2, 2, 3]) * SECOND;
  }

  private duration(): number {
    return this.random.oneIn(8) ? 0 : this.period();
  }

  private made(ops: RegExp): number[] {
    return this.taken.filter((id) => ops.test(this.steps[id]?.op ?? ""));
  }

  private any(ops: RegExp): number {
    return this.random.pick(this.made(ops));
  }

  private writeSome(least: number, most: number, choices: Choices): void {
    const writers = choices.flatMap(([weight, write]) => Array<() => unknown>(weight).fill(write));
    for (let left = this.random.int(least, most); left > 0; left--) this.random.oneOf(...writers);
  }

  private add(step: Step): void {
    this.taken.push(this.steps.length);
    this.steps.push({ ...step, by: this.by });
  }

  /** Adds a step that starts a goroutine, now or later, and gives the writer of that goroutine. */
  private start(step: Step): GoroutineWriter {
    const writer = new GoroutineWriter(this.random, this.steps, this.steps.length, this.taken);
    this.add(step);
    return writer;
  }
}

/** A program. Its main goroutine either drives the clock by `Advance`, or sleeps like any other, inside `Run`. */
export function randomProgram(random: Random): Step[] {
  const steps: Step[] = [];
  new GoroutineWriter(random, steps, MAIN, []).writeMain(random.oneIn(3) ? "Advance" : "time.Sleep");
  return steps;
}
