import { type Instant, saturate } from "@gotime/core";
import { instantAt, instantOf, type Moment } from "@gotime/core/internal";
import { refuse } from "@gotime/core/internal/arguments";
import { elapsedBetween, roughNanos, shift } from "@gotime/duration/internal";
import { disposeBy } from "../builtins/disposable.ts";
import { setStandIn, standIn } from "../clock/clock.ts";
import { startSlice } from "../clock/time-slice.ts";
import { checkDuration, type Duration } from "../duration/duration.ts";
import { Unix } from "../time/make-time.ts";
import type { Origin } from "../time/monotonic.ts";
import { checkTime, type Time } from "../time/time.ts";
import { VirtualScheduler } from "./scheduler.ts";

/** 2000-01-01T00:00:00Z, where Go's testing/synctest starts too. */
const DEFAULT_START_SECONDS = 946_684_800;

let clocksMade = 0;

function originAt(moment: Moment, start: string | undefined, run: number | undefined): Origin {
  return Object.defineProperty({ ...moment, start }, "run", { value: run });
}

/** A clock that moves only when told to. `UseVirtualClock` makes one. */
export class VirtualClock {
  private wall: Instant;
  private origin: Origin;
  private monotonic: Instant = instantAt(0, 0, 0);
  private readonly scheduler = new VirtualScheduler(() => this.monotonic);
  /** Has `using` call `Restore`. */
  declare readonly [Symbol.dispose]: () => void;

  /** @internal */
  constructor(start: Instant) {
    this.wall = start;
    this.origin = originAt(start, `${start}`, ++clocksMade);
    const { scheduler } = this;
    setStandIn({
      now: () => this.wall,
      monotonic: () => this.monotonic,
      origin: () => this.origin,
      allowsEarlyWake: () => false,
      schedule: (deadline, callback, holdsProcess = true) => {
        const timer = scheduler.timers.add(deadline, callback, holdsProcess);
        return () => scheduler.timers.remove(timer);
      },
      scheduler,
    });
    startSlice();
    disposeBy(this, this.Restore);
  }

  /**
   * Lets `d` pass. Timers fire in order, each at its own time, and awaiting code runs on between them as far as it can
   * without real I/O. If a callback throws or rejects, this rejects and the clock stays at that time. A negative `d` is
   * a `RangeError`.
   *
   * @example
   * const clock = UseVirtualClock();
   * const timer = time.NewTimer(time.Hour);
   * await clock.Advance(time.Hour);
   * timer.C.TryRecv()?.UTC().Format(time.DateTime); // "2000-01-01 01:00:00"
   * clock.Restore();
   */
  async Advance(d: Duration): Promise<void> {
    const span = checkDuration("d", d);
    if (roughNanos(span) < 0) throw new RangeError(`time cannot advance by ${d}: use StepWall() to set the clock back`);
    const end = shift(this.monotonic, span);
    await this.moveUntil(() => false, end);
  }

  /**
   * Lets time pass until `work` settles, and gives its outcome. It rejects if `work` is stuck with no timer to fire.
   *
   * @example
   * const clock = UseVirtualClock();
   * await clock.Run(time.Sleep(time.Hour.Mul(24)));
   * time.Now().UTC().Format(time.DateOnly); // "2000-01-02"
   * clock.Restore();
   */
  async Run<T>(work: PromiseLike<T>): Promise<T> {
    if (typeof work?.then !== "function") refuse("work", "a promise (call the function: Run(f()))", work);
    const promise = Promise.resolve(work);
    let settled = false;
    const settle = (): void => {
      settled = true;
    };
    promise.then(settle, settle);
    await this.moveUntil(() => settled);
    if (!settled) throw new Error("deadlock: the work has not settled, and no timer is pending");
    return promise;
  }

  /**
   * Go's `synctest.Wait()`: lets all work that is ready run until it blocks, timers that are due now included. No time
   * passes. It works inside `Run` too.
   *
   * @example
   * const clock = UseVirtualClock();
   * const c = time.MakeChan<string>(1);
   * time.AfterFunc(time.ZeroDuration, () => c.Send("ready"));
   * await clock.Wait();
   * c.Len(); // 1
   * clock.Restore();
   */
  Wait(): Promise<void> {
    return this.scheduler.wait();
  }

  /**
   * Sets the wall clock on or back by `d`, as NTP or an operator might. No time passes, so no timer is affected.
   *
   * @example
   * const clock = UseVirtualClock();
   * const start = time.Now();
   * clock.StepWall(time.Hour);
   * time.Since(start).String(); // "0s"
   * clock.Restore();
   */
  StepWall(d: Duration): void {
    const step = checkDuration("d", d);
    this.wall = shift(this.wall, step, saturate);
    this.origin = originAt(shift<never>(this.origin, step, saturate), this.origin.start, this.origin.run);
  }

  /**
   * How many timers would keep a real process alive: Sleeps, AfterFuncs, timeouts, and timers' channels that are
   * awaited. One that had `Unref` is not counted, though it fires like any other.
   *
   * @example
   * const clock = UseVirtualClock();
   * time.AfterFunc(time.Hour, () => {});
   * clock.Pending(); // 1
   * clock.Restore();
   */
  Pending(): number {
    return this.scheduler.timers.holding + this.scheduler.tasks.holding;
  }

  /**
   * Puts the system's clock back. Pending timers never fire. A second call does nothing.
   *
   * @example
   * UseVirtualClock().Restore();
   * time.Now().Year() > 2000; // true
   */
  Restore(): void {
    if (!this.scheduler.isStopped) setStandIn(undefined);
    this.scheduler.isStopped = true;
  }

  private async moveUntil(isDone: () => boolean, end?: Instant): Promise<void> {
    const { scheduler } = this;
    if (scheduler.isMoving) throw new Error("the virtual clock is already moving: await the last Advance() or Run()");
    scheduler.isMoving = true;
    try {
      for (;;) {
        // Code that `Wait` has just woken runs before the clock moves.
        while (await scheduler.runReady(isDone));
        const next = scheduler.timers.first?.deadline;
        if (!next || isDone() || (end && next.isAfter(end))) break;
        this.moveTo(next);
        scheduler.fireDue();
        scheduler.runTask();
      }
      if (end) this.moveTo(end);
    } finally {
      scheduler.isMoving = false;
    }
  }

  private moveTo(reading: Instant): void {
    if (!reading.isAfter(this.monotonic)) return;
    this.wall = shift(this.wall, elapsedBetween(this.monotonic, reading), saturate);
    this.monotonic = reading;
  }
}

/**
 * Puts `Now` and every timer started from here on under a virtual clock, until its `Restore`. `Date`, `setTimeout` and
 * `Instant.now` are left alone. It starts at `start`, by default 2000-01-01T00:00:00Z. There can be one at a time.
 *
 * @example
 * const clock = UseVirtualClock(time.Unix(60, 0));
 * time.Now().Unix(); // 60n
 * clock.Restore();
 */
export function UseVirtualClock(start: Time = Unix(DEFAULT_START_SECONDS, 0)): VirtualClock {
  checkTime("start", start);
  if (standIn) throw new Error("a virtual clock is already in use: call its Restore() first");
  return new VirtualClock(instantOf(start));
}
