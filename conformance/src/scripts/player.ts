// Plays a script on the virtual clock, as go/scripts does under testing/synctest.

import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { UseVirtualClock, type VirtualClock } from "@gotime/compat-go/testing";
import type { Arm, Step, Trace } from "./steps.ts";

type Cases = Record<string, time.TryCase>;

/** Takes steps, and logs what comes of them. */
export class Player {
  events: string[] = [];
  protected readonly clock: VirtualClock;
  private readonly start = time.Now();
  private readonly channels = new Map<number, time.Chan<number>>();
  /** What a fake clock sends on. */
  private readonly feeds = new Map<number, time.Chan<time.Time>>();
  /** What `ChannelOf` made of those. */
  private readonly views = new Map<number, time.Channel>();
  private readonly timers = new Map<number, time.Timer | time.Ticker>();
  private readonly contexts = new Map<number, [signal: AbortSignal, cancel?: (cause?: unknown) => void]>();
  private readonly stops = new Map<number, () => boolean>();

  constructor(clock: VirtualClock) {
    this.clock = clock;
  }

  /** Starts the step. Only `Advance` is awaited: any other may wait for ever, as a goroutine. */
  async play(id: number, step: Step): Promise<void> {
    if (step.op === "Advance") return this.clock.Advance(time.DurationOf(step.n ?? 0));
    this.take(id, step);
    await this.clock.Advance(time.ZeroDuration);
  }

  /** A step that cannot block has had its effect when this returns. */
  protected take(id: number, step: Step): Promise<unknown> {
    const signal = this.contexts.get(step.ctx ?? -1)?.[0];
    return this.act(id, step, signal).catch((error) => {
      this.log(id, error === signal?.reason ? "aborted" : `panic: ${error.message}`);
    });
  }

  /** The function that step `id` gives to an `AfterFunc`. */
  protected calledBack(id: number, words: string): void {
    this.log(id, words);
  }

  protected log(id: number, ...words: unknown[]): void {
    this.events.push(`#${id} at ${time.Since(this.start)}: ${words.map((word) => this.show(word)).join(" ")}`);
  }

  private show(word: unknown): string {
    if (word instanceof time.Time) return word.IsZero() ? "zero" : `${word.Sub(this.start)}`;
    return word instanceof Error ? word.message : `${word ?? "nil"}`;
  }

  private async act(id: number, { op, of = -1, n = 0, arms = [] }: Step, signal?: AbortSignal): Promise<unknown> {
    const log = (...words: unknown[]): void => this.log(id, ...words);
    const d = time.DurationOf(n);
    const channel = this.channels.get(of) as time.Chan<number>;
    const feed = this.feeds.get(of) as time.Chan<time.Time>;
    const times = this.timesOf(of) as time.Channel;
    const timer = this.timers.get(of) as time.Timer;
    const [ctx, cancel] = this.contexts.get(of) ?? [context.Background()];

    switch (op) {
      case "MakeChan":
        return this.channels.set(id, time.MakeChan(n));
      case "Send":
        return log("sent", await channel.Send(id, signal));
      case "Recv":
        return log("received", ...(await channel.Recv(signal)));
      case "range":
        for await (const value of channel) log("ranged", value);
        return log("range ended");
      case "Close":
        return channel.Close();
      case "Len":
        return log("len", channel.Len(), channel.Cap());
      case "TrySend":
        return log("tried to send", channel.TrySend(id));
      case "TryRecv":
        return log("tried to receive", ...(channel.TryRecv() ?? [undefined]));
      case "MakeFeed":
        return this.feeds.set(id, time.MakeChan(n));
      case "ChannelOf":
        return this.views.set(id, time.ChannelOf(feed));
      case "SendTime":
        return log("fed", await feed.Send(time.Now(), signal));
      case "TrySendTime":
        return log("tried to feed", feed.TrySend(time.Now()));
      case "CloseFeed":
        return feed.Close();
      case "TryRecvTime":
        return log("tried for a time", times.TryRecv());
      case "rangeTimes":
        for await (const value of times) log("ranged over", value);
        return log("times ended");
      case "Select":
        return log(...wordsOf(arms, await time.Select(this.casesOf(id, arms))));
      case "TrySelect":
        return log(...wordsOf(arms, time.TrySelect(this.casesOf(id, arms))));
      case "SelectInOrder":
        return log(...wordsOf(arms, await selectInOrder(this.casesOf(id, arms))));
      case "Sleep":
        return log("slept", await time.Sleep(d, signal));
      case "time.Sleep":
        return log("slept", await time.Sleep(d));
      case "NewTimer":
        return this.timers.set(id, time.NewTimer(d));
      case "NewTicker":
        return this.timers.set(id, time.NewTicker(d));
      case "AfterFunc":
        return this.timers.set(
          id,
          time.AfterFunc(d, () => this.calledBack(id, "called")),
        );
      case "RecvTime":
        return log("fired", await times.Recv(signal));
      case "Stop":
        return log("stopped", timer.Stop());
      case "Reset":
        return log("reset", timer.Reset(d));
      case "WithCancel":
        return this.contexts.set(id, context.WithCancel(ctx));
      case "WithCancelCause":
        return this.contexts.set(id, context.WithCancelCause(ctx));
      case "WithTimeout":
        return this.contexts.set(id, context.WithTimeout(ctx, d));
      case "WithDeadline":
        return this.contexts.set(id, context.WithDeadline(ctx, time.Now().Add(d)));
      case "WithTimeoutCause":
        return this.contexts.set(id, context.WithTimeoutCause(ctx, d, new Error(`cause ${id}`)));
      case "WithDeadlineCause":
        return this.contexts.set(id, context.WithDeadlineCause(ctx, time.Now().Add(d), new Error(`cause ${id}`)));
      case "WithoutCancel":
        return this.contexts.set(id, [context.WithoutCancel(ctx)]);
      case "WithValue":
        return this.contexts.set(id, [context.WithValue(ctx, n, id)]);
      case "Value":
        return log("value", context.Value(ctx, n));
      case "TODO":
        return this.contexts.set(id, [context.TODO()]);
      case "cancel":
        return cancel?.(n ? new Error(`cause ${id}`) : undefined);
      case "Err":
        return log("err", context.Err(ctx), "/", context.Cause(ctx), "/", context.Deadline(ctx));
      case "context.AfterFunc":
        return this.stops.set(
          id,
          context.AfterFunc(ctx, () => this.calledBack(id, "after context")),
        );
      case "stop":
        return log("unhooked", this.stops.get(of)?.());
      default:
        throw new Error(`unknown op ${op}`);
    }
  }

  private timesOf(id: number): time.Channel | undefined {
    return this.views.get(id) ?? this.timers.get(id)?.C;
  }

  private casesOf(id: number, arms: Arm[]): Cases {
    const caseOf = ({ kind, of }: Arm): time.TryCase => {
      if (kind === "timer") return this.timesOf(of);
      if (kind === "done") return this.contexts.get(of)?.[0];
      return kind === "send" ? this.channels.get(of)?.SendCase(id) : this.channels.get(of);
    };
    return Object.fromEntries(arms.map(caseOf).entries());
  }
}

/** Takes the first case that is ready, and only then waits: so nothing is left to chance. */
function selectInOrder(cases: Cases): time.Selected<Cases> | Promise<time.Selected<Cases>> {
  for (const [key, value] of Object.entries(cases)) {
    const selected = time.TrySelect<Cases>({ [key]: value });
    if (selected) return selected;
  }
  return time.Select(cases);
}

function wordsOf(arms: Arm[], selected: time.Selected<Cases> | undefined): unknown[] {
  if (!selected) return ["default"];
  const { key, value, ok } = selected;
  const kind = arms[Number(key)]?.kind;
  if (kind === "receive") return ["case", key, kind, value, ok];
  return kind === "timer" ? ["case", key, kind, value] : ["case", key, kind];
}

/** What happens at each step of `script`. */
export async function play(script: Step[]): Promise<Trace> {
  using clock = UseVirtualClock();
  const player = new Player(clock);
  const trace: Trace = [];
  for (const [id, step] of script.entries()) {
    await player.play(id, step);
    trace.push(player.events.splice(0).sort());
  }
  return trace;
}
