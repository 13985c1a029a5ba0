import type { Time } from "../time/time.ts";
import { checkSignal } from "../timers/abort.ts";
import { Context, deadlineOf } from "../timers/context.ts";

/** A signal that never aborts. Each call gives a new one, so what listens to it can be collected with it. */
export function Background(): AbortSignal {
  return new Context(undefined).signal;
}

/** The same as `Background`. As in Go, it marks a place that is still to be given a real context. */
export function TODO(): AbortSignal {
  return Background();
}

/** A signal that never aborts and has no deadline, whatever becomes of `parent`. Use it for work that must finish. */
export function WithoutCancel(parent: AbortSignal | undefined): AbortSignal {
  checkSignal("parent", parent);
  return Background();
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
  const context = new Context(parent);
  return [context.signal, () => context.cancel()];
}

/**
 * `WithCancel`, but what is given to `cancel` becomes the signal's reason and its `Cause`. `Err` is still `Canceled`.
 * `undefined` and `null` are no cause.
 */
export function WithCancelCause(
  parent: AbortSignal | undefined,
): [signal: AbortSignal, cancel: (cause?: unknown) => void] {
  const context = new Context(parent);
  return [context.signal, (cause) => context.cancel(cause)];
}

/**
 * Go's `ctx.Deadline()`: the earliest of the signal's own deadline and its parents', or `undefined`. A signal that gotime
 * did not make has none, since `AbortSignal.timeout` and `AbortSignal.any` do not tell theirs.
 */
export function Deadline(signal: AbortSignal | undefined): Time | undefined {
  checkSignal("signal", signal);
  return deadlineOf(signal)?.time;
}
