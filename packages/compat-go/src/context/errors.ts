import { checkSignal } from "../waiting/abort.ts";
import { currentEnding } from "./context.ts";
import { canceledError, deadlineError, isTimeoutError, isTimeoutReason } from "./endings.ts";

/** What `Err` gives for a signal that was cancelled. To test an error that you caught, use `Is`. */
export const Canceled: Error = /* @__PURE__ */ canceledError();

/** What `Err` gives for a signal that timed out. To test an error that you caught, use `Is`. */
export const DeadlineExceeded: Error = /* @__PURE__ */ deadlineError();

/**
 * Go's `ctx.Err()`: `undefined` until the signal aborts, then `Canceled` or `DeadlineExceeded`. A deadline that has
 * passed counts at once, even in a loop that never awaits. A signal that gotime did not make has timed out if its
 * reason is a `DOMException` named `TimeoutError`, as that of `AbortSignal.timeout` is, or is the object with which one
 * of gotime's deadlines aborted, as in `AbortSignal.any([ctx])`.
 *
 * @example
 * context.Err(AbortSignal.abort()) === context.Canceled; // true
 */
export function Err(signal: AbortSignal | undefined): Error | undefined {
  checkSignal("signal", signal);
  const ending = currentEnding(signal);
  return ending && (ending.isTimeout ? DeadlineExceeded : Canceled);
}

/**
 * Why the signal aborted: the cause given to its `cancel` or its timeout, or to a parent's, or the reason of a signal
 * that gotime did not make. Where there is none it is `Err(signal)`.
 *
 * @example
 * context.Cause(AbortSignal.abort("no quota")); // "no quota"
 */
export function Cause(signal: AbortSignal | undefined): unknown {
  checkSignal("signal", signal);
  const ending = currentEnding(signal);
  return ending?.hasCause ? ending.reason : Err(signal);
}

/**
 * Go's `errors.Is`: whether `error` is `target`, or has it as a `cause` or in an `AggregateError`, at any depth. The host's
 * timeouts count as `DeadlineExceeded`. An `AbortError` counts as `Canceled`, unless a timeout is its cause, or the
 * object that was a deadline's cause: then it counts as `DeadlineExceeded`.
 *
 * @example
 * const [ctx, cancel] = context.WithTimeout(context.Background(), time.ZeroDuration);
 * cancel();
 * context.Is(new Error("no reply", { cause: ctx.reason }), context.DeadlineExceeded); // true
 */
export function Is(error: unknown, target: unknown): boolean {
  const errors = unwrap(error);
  if (target === DeadlineExceeded) return errors.some((each) => isTimeoutError(each) || wrapsTimeout(each));
  return target === Canceled ? errors.some(isCancellation) : errors.includes(target);
}

function isCancellation(error: unknown): boolean {
  return Object(error).name === "AbortError" && !wrapsTimeout(error);
}

/** Node's APIs wrap any reason in an `AbortError`. */
function wrapsTimeout(error: unknown): boolean {
  return Object(error).name === "AbortError" && unwrap(error).some(isTimeoutReason);
}

/** `error` and all that it wraps, each once, since causes can form a circle. */
function unwrap(error: unknown): unknown[] {
  const found = new Set([error]);
  for (const each of found) {
    const { cause, errors } = Object(each);
    if (cause !== undefined) found.add(cause);
    if (Array.isArray(errors)) for (const joined of errors) found.add(joined);
  }
  return [...found];
}
