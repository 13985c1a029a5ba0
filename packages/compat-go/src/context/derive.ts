import { goError } from "../builtins/go-error.ts";
import type { Time } from "../time/time.ts";
import { checkSignal } from "../waiting/abort.ts";
import { Context, deadlineOf, endlessSignal, twinOf } from "./context.ts";
import { addValue, findValue, inheritValues } from "./values.ts";

/**
 * A signal that never aborts. Each call gives a new one, so what listens to it can be collected with it.
 *
 * @example
 * context.Err(context.Background()); // undefined
 */
export function Background(): AbortSignal {
  return endlessSignal();
}

/** The same as `Background`. As in Go, it marks a place that is still to be given a real context. */
export function TODO(): AbortSignal {
  return Background();
}

/**
 * A signal that never aborts and has no deadline, whatever becomes of `parent`, but has its values. It is for work that
 * must finish.
 *
 * @example
 * const [ctx, cancel] = context.WithCancel(context.Background());
 * cancel();
 * context.WithoutCancel(ctx).aborted; // false
 */
export function WithoutCancel(parent: AbortSignal | undefined): AbortSignal {
  checkSignal("parent", parent);
  const signal = Background();
  inheritValues(signal, parent);
  return signal;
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
 *
 * @example
 * const [ctx, cancel] = context.WithCancelCause(context.Background());
 * cancel("shutting down");
 * context.Cause(ctx); // "shutting down"
 */
export function WithCancelCause(
  parent: AbortSignal | undefined,
): [signal: AbortSignal, cancel: (cause?: unknown) => void] {
  const context = new Context(parent);
  return [context.signal, (cause) => context.cancel(cause)];
}

/**
 * Go's `ctx.Deadline()`: the earliest of the signal's own deadline and its parents', or `undefined`. A signal that
 * gotime did not make has none, since `AbortSignal.timeout` and `AbortSignal.any` do not tell theirs.
 *
 * @example
 * const [ctx, cancel] = context.WithDeadline(context.Background(), time.ZeroTime);
 * cancel();
 * context.Deadline(ctx); // time.ZeroTime
 */
export function Deadline(signal: AbortSignal | undefined): Time | undefined {
  checkSignal("signal", signal);
  return deadlineOf(signal)?.time;
}

/**
 * A signal that aborts with `parent`, and also carries `value` under `key`. Every context derived from it has that too.
 * There is nothing to cancel. As in Go, a key of `null` or `undefined` is an error, and a key of your own, such as a symbol,
 * cannot clash with another package's.
 *
 * @example
 * const user = Symbol("user");
 * const ctx = context.WithValue(context.Background(), user, "ana");
 * context.Value(context.WithoutCancel(ctx), user); // "ana"
 */
export function WithValue(parent: AbortSignal | undefined, key: unknown, value: unknown): AbortSignal {
  if (key === undefined || key === null) throw goError("nil key", undefined, TypeError);
  const signal = twinOf(parent);
  addValue(signal, parent, key, value);
  return signal;
}

/**
 * Go's `ctx.Value(key)`: the value that the nearest `WithValue` gave `key`, or `undefined`. Keys compare as a Map's do. A
 * signal that gotime did not make, such as one from `AbortSignal.any`, has no values.
 *
 * @example
 * context.Value(context.Background(), "user"); // undefined
 */
export function Value(signal: AbortSignal | undefined, key: unknown): unknown {
  checkSignal("signal", signal);
  return findValue(signal, key);
}
