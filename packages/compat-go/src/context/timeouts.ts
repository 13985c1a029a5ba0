import { Now } from "../clock/now.ts";
import { type Duration, isPositive } from "../duration/duration.ts";
import { checkTime, type Time } from "../time/time.ts";
import { checkSignal } from "../waiting/abort.ts";
import { Alarm } from "../waiting/alarm.ts";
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
 *
 * @example
 * const [ctx, cancel] = context.WithTimeoutCause(context.Background(), time.ZeroDuration, "too slow");
 * cancel();
 * context.Cause(ctx); // "too slow"
 * context.Err(ctx) === context.DeadlineExceeded; // true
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
 *
 * @example
 * const [ctx, cancel] = time.WithDeadline(undefined, time.Now().Add(time.Minute));
 * ctx.aborted; // false
 * cancel();
 */
export function WithDeadline(parent: AbortSignal | undefined, t: Time): [signal: AbortSignal, cancel: () => void] {
  return WithDeadlineCause(parent, t, undefined);
}

/**
 * `WithDeadline`, with a `cause` as in `WithTimeoutCause`.
 *
 * @example
 * const [ctx, cancel] = context.WithDeadlineCause(context.Background(), time.ZeroTime, "lease ended");
 * cancel();
 * context.Cause(ctx); // "lease ended"
 */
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
