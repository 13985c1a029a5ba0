import { type Instant, saturate } from "@gotime/core";
import { instantAt } from "@gotime/core/internal";
import { elapsedBetween, roundElapsed, shift, sum } from "@gotime/duration/internal";
import { timerClock } from "../clock/clock.ts";
import { type Duration, isPositive } from "../duration/duration.ts";
import { Local } from "../location/location.ts";
import { keepOrigin } from "../time/monotonic.ts";
import { newTime, type Time } from "../time/time.ts";
import type { Cancel } from "./abort.ts";

/**
 * The state of a timer or ticker. It stores a deadline, never a value: so no value can go stale, and it needs the
 * clock's timer only while someone waits.
 */
export class Alarm {
  private clock = timerClock();
  /** On the monotonic clock; `undefined` once stopped or received. */
  private deadline: Instant | undefined;
  private period: Duration | undefined;
  private readonly waiters = new Set<(t: Time) => void>();
  /** Set while the clock is to call back. */
  private disarm: Cancel | undefined;

  /** Starts anew, to fall due after `d` and then every `period`. Tells whether a value was still to be received. */
  start(d: Duration, period?: Duration): boolean {
    const wasActive = this.deadline !== undefined;
    this.clock = timerClock();
    const now = this.clock.monotonic();
    this.deadline = isPositive("d", d) ? shift(now, d) : now;
    this.period = period;
    this.arm();
    return wasActive;
  }

  /** Tells whether a value was still to be received. */
  stop(): boolean {
    const wasActive = this.deadline !== undefined;
    this.deadline = undefined;
    this.arm();
    return wasActive;
  }

  /** Whether a receive can go ahead without waiting. */
  isReady(): boolean {
    return !this.disarm && this.isDue();
  }

  /** Takes the value, if one is due and no one waits for it. */
  poll(): Time | undefined {
    return !this.waiters.size && this.isDue() ? this.take() : undefined;
  }

  /** Takes the value of an alarm that is ready. */
  receive(): Time {
    const t = this.take();
    // A reader slower than its ticker always finds a tick, and would starve the event loop. So until the clock has had
    // a turn, the ticker is not ready again.
    if (this.period) this.arm(this.clock.monotonic());
    return t;
  }

  /** Queues for values until cancelled. Each goes to the first in the queue. */
  wait(waiter: (t: Time) => void): Cancel {
    this.waiters.add(waiter);
    if (!this.disarm) this.arm();
    return () => {
      this.waiters.delete(waiter);
      if (!this.waiters.size) this.arm();
    };
  }

  private isDue(): boolean {
    return !!this.deadline && !this.clock.monotonic().isBefore(this.deadline);
  }

  /** As in Go, the value is the time at which it fell due, and a ticker keeps its phase. */
  private take(): Time {
    const due = this.deadline as Instant;
    const { period } = this;
    this.deadline =
      period && shift(due, sum(roundElapsed(elapsedBetween(due, this.clock.monotonic()), period, false), period));
    // Reading the wall clock brings the origin up to date.
    this.clock.now();
    const origin = this.clock.origin();
    const instant = instantAt(
      origin.epochDay + due.epochDay,
      origin.secondOfDay + due.secondOfDay,
      origin.nanosecond + due.nanosecond,
      saturate,
    );
    return newTime(instant, Local, keepOrigin(instant, origin));
  }

  private arm(at: Instant | undefined = this.waiters.size ? this.deadline : undefined): void {
    this.disarm?.();
    this.disarm = at && this.clock.schedule(at, () => this.wake());
  }

  private wake(): void {
    const [waiter] = this.waiters;
    const t = waiter && this.isDue() && this.take();
    // The waiter comes last, as it may throw, or set this again.
    this.arm();
    if (t) waiter(t);
  }
}
