import { Instant, saturate } from "@gotime/core";
import { compareMoments, instantAt } from "@gotime/core/internal";
import { elapsedBetween, roundElapsed, shift, sum } from "@gotime/duration/internal";
import { type AnchoredClock, timerClock } from "../clock/clock.ts";
import { startSlice } from "../clock/time-slice.ts";
import { type Duration, isPositive } from "../duration/duration.ts";
import { Local } from "../location/location.ts";
import { keepOrigin } from "../time/monotonic.ts";
import { newTime, type Time } from "../time/time.ts";
import type { Cancel } from "./abort.ts";
import type { Due, Operation } from "./operation.ts";
import { Queue } from "./queue.ts";

/**
 * The state of a timer or ticker. It stores a deadline, never a value: so no value can go stale, and it needs the
 * clock's timer only while someone waits.
 */
export class Alarm implements Operation<Time>, Due {
  clock: AnchoredClock = timerClock();
  deadline: Instant = Instant.MAX;
  /** False once stopped or received. */
  private isActive = false;
  private period: Duration | undefined;
  private holdsProcess = true;
  private readonly waiters = new Queue<() => void>();
  /** Set while the clock is to call back. */
  private disarm: Cancel | undefined;
  /** Whether that call may come before the deadline, and be made again for the rest of the time. */
  private mayWakeEarly = false;

  /**
   * Starts anew, to fall due `d` from now, or `from` a Time that `Now` has just given, and then every `period`. Tells
   * whether a value was still to be received.
   */
  start(d: Duration, period?: Duration, from?: Time): boolean {
    const { isActive: wasActive, clock: lastClock, deadline: lastDeadline } = this;
    this.clock = timerClock();
    const now = from?.origin ? shift(instantAt(0, 0, 0), elapsedBetween(from.origin, from)) : this.clock.monotonic();
    this.deadline = isPositive("d", d) ? shift(now, d) : now;
    this.period = period;
    this.isActive = true;
    // An idle timeout is put off far more often than it fires, so the host's timer is left as it is.
    const isPutOff =
      this.disarm && this.mayWakeEarly && this.clock === lastClock && compareMoments(this.deadline, lastDeadline) >= 0;
    if (!isPutOff || !this.clock.allowsEarlyWake()) this.arm();
    return wasActive;
  }

  /** Tells whether a value was still to be received. */
  stop(): boolean {
    const wasActive = this.isActive;
    this.isActive = false;
    this.arm();
    return wasActive;
  }

  unref(): void {
    this.holdsProcess = false;
    this.arm();
  }

  /** Has `f` called in place of each receive. Call it before `start`. */
  callInstead(f: () => unknown): void {
    this.waiters.push(() => {
      this.stop();
      this.clock.scheduler.start(f, this.holdsProcess);
    });
  }

  /** Fires a new timer that is already due, where its scheduler does so. */
  fireIfDueAtOnce(): void {
    if (this.clock.scheduler.firesAtOnce && this.isDue()) this.fire();
  }

  /** Whether its deadline has come, even if it has since fired or been stopped. */
  hasPassed(): boolean {
    return compareMoments(this.clock.monotonic(), this.deadline) >= 0;
  }

  isReady(): boolean {
    return !this.waiters.size && this.isDue();
  }

  /** As in Go, the value is the time at which it fell due, and a ticker keeps its phase. */
  perform(): Time {
    const { deadline: due, period } = this;
    if (period) {
      const missed = roundElapsed(elapsedBetween(due, this.clock.monotonic()), period, false);
      this.deadline = shift(due, sum(missed, period));
    }
    this.isActive = period !== undefined;
    this.arm();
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

  wait(wake: () => void): Cancel {
    const leave = this.waiters.join(wake);
    if (!this.disarm) this.arm();
    return () => {
      leave();
      if (!this.waiters.size) this.arm();
    };
  }

  /** Serves the first waiter now, if this fell due before `other`. After a stall, hosts run timeouts out of order. */
  fireBefore(other: Due): void {
    if (this.clock === other.clock && this.deadline.isBefore(other.deadline) && this.isDue()) this.fire();
  }

  private isDue(): boolean {
    return this.isActive && this.hasPassed();
  }

  private arm(): void {
    this.disarm?.();
    const isAwaited = this.isActive && this.waiters.size > 0;
    this.mayWakeEarly = isAwaited && this.clock.allowsEarlyWake();
    const { deadline } = this;
    // One that was put off is armed again even if it is due by now, as after a stall, so that earlier timers go first.
    const wake = (): void => (deadline === this.deadline ? this.fire() : this.arm());
    this.disarm = isAwaited ? this.clock.schedule(deadline, wake, this.holdsProcess) : undefined;
  }

  private fire(): void {
    startSlice();
    this.disarm?.();
    this.disarm = undefined;
    if (this.isDue()) this.waiters.first?.();
    // The waiter may have been a Select that took an earlier case.
    if (!this.disarm) this.arm();
  }
}
