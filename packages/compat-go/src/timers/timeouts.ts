import { Now, Until } from "../clock/now.ts";
import { checkDuration, type Duration, isPositive } from "../duration/duration.ts";
import type { Time } from "../time/time.ts";
import { checkSignal } from "./abort.ts";
import { Alarm } from "./alarm.ts";
import { deriveSignal } from "./derived-signal.ts";

/**
 * Go's `context.WithTimeout`: a signal that aborts after `d`, with `parent`, or on `cancel()`, whichever is first. Its
 * reason is a `TimeoutError` "context deadline exceeded", the parent's reason, or an `AbortError` "context canceled".
 * If `d` is not positive, it has aborted already. Until it aborts it holds the process, so always call `cancel`.
 *
 * @example
 * time.WithTimeout(undefined, time.Second.Neg())[0].reason.message; // "context deadline exceeded"
 */
export function WithTimeout(parent: AbortSignal | undefined, d: Duration): [signal: AbortSignal, cancel: () => void] {
  checkSignal("parent", parent);
  return expiring(parent, checkDuration("d", d), Now().Add(d));
}

/**
 * `WithTimeout(parent, Until(t))`. As in Go, neither a later step of the system clock nor the time that the machine
 * sleeps brings the abort nearer.
 */
export function WithDeadline(parent: AbortSignal | undefined, t: Time): [signal: AbortSignal, cancel: () => void] {
  return expiring(parent, Until(t), t);
}

function expiring(parent: AbortSignal | undefined, d: Duration, time: Time): [AbortSignal, () => void] {
  const alarm = new Alarm();
  const { signal, cancel, expire } = deriveSignal(parent, { time, alarm });
  if (!isPositive("d", d)) expire();
  if (!signal.aborted) {
    alarm.callInstead(expire);
    alarm.start(d);
  }
  return [signal, () => cancel()];
}
