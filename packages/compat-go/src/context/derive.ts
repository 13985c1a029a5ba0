import type { Time } from "../time/time.ts";
import { checkSignal } from "../timers/abort.ts";
import { deadlineOf, deriveSignal } from "../timers/derived-signal.ts";

/** A signal that never aborts. Each call gives a new one, so what listens to it can be collected with it. */
export function Background(): AbortSignal {
  return new AbortController().signal;
}

/**
 * A signal that aborts with `parent` or on `cancel()`, whichever is first. Until then the parent refers to it, so always
 * call `cancel`. Its reason is the parent's, or an `AbortError` "context canceled".
 *
 * @example
 * const [ctx, cancel] = context.WithCancel(context.Background());
 * cancel();
 * context.Err(ctx) === context.Canceled; // true
 */
export function WithCancel(parent: AbortSignal | undefined): [signal: AbortSignal, cancel: () => void] {
  const { signal, cancel } = deriveSignal(parent);
  return [signal, () => cancel()];
}

/**
 * `WithCancel`, but what is given to `cancel` becomes the signal's reason and its `Cause`. `Err` is still `Canceled`.
 * `undefined` and `null` are no cause.
 */
export function WithCancelCause(
  parent: AbortSignal | undefined,
): [signal: AbortSignal, cancel: (cause?: unknown) => void] {
  const { signal, cancel } = deriveSignal(parent);
  return [signal, cancel];
}

/**
 * Go's `ctx.Deadline()`: the earliest of the signal's own deadline and its parents', or `undefined`. A signal that gotime
 * did not make has none, since `AbortSignal.timeout` and `AbortSignal.any` do not tell theirs.
 */
export function Deadline(signal: AbortSignal | undefined): Time | undefined {
  checkSignal("signal", signal);
  return deadlineOf(signal)?.time;
}
