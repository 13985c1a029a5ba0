import { Now } from "../clock/now.ts";
import { type Duration, isPositive } from "../duration/duration.ts";
import type { Time } from "../time/time.ts";
import { checkTime } from "../time/time.ts";
import { checkSignal } from "./abort.ts";
import { Alarm } from "./alarm.ts";
import { Context } from "./context.ts";

/**
 * Go's `context.WithTimeout`: a signal that aborts after `d`, with `parent`, or on `cancel()`, whichever is first. Its
 * reason is a `TimeoutError` "context deadline exceeded", the parent's reason, or an `AbortError` "context canceled".
 * If `d` is not positive, it has aborted already. It keeps the process alive until it aborts, so always call `cancel`.
 *
 * @example
 * time.WithTimeout(undefined, time.Second.Neg())[0].reason.message; // "context deadline exceeded"
 */
export function WithTimeout(parent: AbortSignal | undefined, d: Duration): [signal: AbortSignal, cancel: () => void] {
  return WithTimeoutCause(parent, d, undefined);
}

/**
 * `WithTimeout`, but if the time runs out, `cause` becomes the signal's reason and its `Cause`. `Err` is still
 * `DeadlineExceeded`. `cancel()` sets no cause. `undefined` and `null` are no cause.
 */
export function WithTimeoutCause(
  parent: AbortSignal | undefined,
  d: Duration,
  cause: unknown,
): [signal: AbortSignal, cancel: () => void] {
  checkSignal("parent", parent);
  const now = Now();
  return expiring(parent, now, now.Add(d), d, cause);
}

/**
 * `WithTimeout(parent, Until(t))`. As in Go, it counts on the monotonic clock, so changes to the system clock and time
 * spent asleep do not count.
 */
export function WithDeadline(parent: AbortSignal | undefined, t: Time): [signal: AbortSignal, cancel: () => void] {
  return WithDeadlineCause(parent, t, undefined);
}

/** `WithDeadline`, with a `cause` as in `WithTimeoutCause`. */
export function WithDeadlineCause(
  parent: AbortSignal | undefined,
  t: Time,
  cause: unknown,
): [signal: AbortSignal, cancel: () => void] {
  checkTime("t", t);
  const now = Now();
  return expiring(parent, now, t, t.Sub(now), cause);
}

function expiring(
  parent: AbortSignal | undefined,
  now: Time,
  time: Time,
  d: Duration,
  cause: unknown,
): [AbortSignal, () => void] {
  const alarm = new Alarm();
  const context = new Context(parent, { time, alarm, cause });
  if (!isPositive("d", d)) context.expire();
  if (!context.ending) {
    alarm.callInstead(() => context.expire());
    alarm.start(d, undefined, now);
  }
  return [context.signal, () => context.cancel()];
}
