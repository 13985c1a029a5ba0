import { type Instant, saturate } from "@gotime/core";
import { instantAt, instantOf } from "@gotime/core/internal";
import { refuse } from "@gotime/core/internal/arguments";
import { elapsedBetween, roughNanos, shift } from "@gotime/duration/internal";
import { setStandIn, standIn } from "../clock/clock.ts";
import { checkDuration, type Duration } from "../duration/duration.ts";
import { Unix } from "../time/make-time.ts";
import { checkTime, type Time } from "../time/time.ts";
import { disposeBy } from "../timers/disposable.ts";
import { startSlice, untilBlocked } from "../turns/time-slice.ts";
import { TimerQueue } from "./timer-queue.ts";

/** 2000-01-01T00:00:00Z, where Go's testing/synctest starts too. */
const DEFAULT_START_SECONDS = 946_684_800;

/** A clock that moves only when told to. `UseVirtualClock` makes one. */
export class VirtualClock {
  private wall: Instant;
  private origin: Instant;
  private monotonic: Instant = instantAt(0, 0, 0);
  private readonly timers = new TimerQueue();
  private moving = false;
  private isRestored = false;
  /** Has `using` call `Restore`. */
  declare readonly [Symbol.dispose]: () => void;

  /** @internal */
  constructor(start: Instant) {
    this.wall = start;
    this.origin = start;
    setStandIn({
      now: () => this.wall,
      monotonic: () => this.monotonic,
      origin: () => this.origin,
      schedule: (deadline, callback, holdsProcess = true) => {
        const timer = this.timers.add(deadline, callback, holdsProcess);
        return () => this.timers.remove(timer);
      },
    });
    startSlice();
    disposeBy(this, this.Restore);
  }

  /**
   * Lets `d` pass. Timers fire in order, each at its own time, and awaiting code runs on between them as far as it can
   * without real I/O. If a callback throws, this rejects and the clock stays at that time. A negative `d` is a `RangeError`.
   */
  async Advance(d: Duration): Promise<void> {
    const span = checkDuration("d", d);
    if (roughNanos(span) < 0) throw new RangeError(`time cannot advance by ${d}: use StepWall() to set the clock back`);
    const end = shift(this.monotonic, span);
    await this.fireUntil((deadline) => deadline.isAfter(end), end);
  }

  /** Lets time pass until `work` settles, and gives its outcome. It rejects if `work` is stuck with no timer to fire. */
  async Run<T>(work: PromiseLike<T>): Promise<T> {
    if (typeof work?.then !== "function") refuse("work", "a promise (call the function: Run(f()))", work);
    const promise = Promise.resolve(work);
    let settled = false;
    const settle = (): void => {
      settled = true;
    };
    promise.then(settle, settle);
    await this.fireUntil(() => settled);
    if (!settled) throw new Error("deadlock: the work has not settled, and no timer is pending");
    return promise;
  }

  /** Sets the wall clock on or back by `d`, as NTP or an operator might. No time passes, so no timer is affected. */
  StepWall(d: Duration): void {
    const step = checkDuration("d", d);
    this.wall = shift(this.wall, step, saturate);
    this.origin = shift(this.origin, step, saturate);
  }

  /**
   * How many timers would hold a real process: Sleeps, AfterFuncs, timeouts, and timers' channels that are awaited.
   * One that had `Unref` is not counted, though it fires like any other.
   */
  Pending(): number {
    return this.timers.holding;
  }

  /** Puts the system's clock back. Pending timers never fire. A second call does nothing. */
  Restore(): void {
    if (!this.isRestored) setStandIn(undefined);
    this.isRestored = true;
  }

  private async fireUntil(stops: (deadline: Instant) => boolean, end?: Instant): Promise<void> {
    if (this.moving) throw new Error("the virtual clock is already moving: await the last Advance() or Run()");
    this.moving = true;
    try {
      for (;;) {
        await untilBlocked(() => this.isRestored);
        if (this.isRestored) throw new Error("this virtual clock was restored: call UseVirtualClock() again");
        const timer = this.timers.first;
        if (!timer || stops(timer.deadline)) break;
        this.timers.remove(timer);
        this.moveTo(timer.deadline);
        timer.callback();
      }
      if (end) this.moveTo(end);
    } finally {
      this.moving = false;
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
 */
export function UseVirtualClock(start: Time = Unix(DEFAULT_START_SECONDS, 0)): VirtualClock {
  checkTime("start", start);
  if (standIn) throw new Error("a virtual clock is already in use: call its Restore() first");
  return new VirtualClock(instantOf(start));
}
