import type { Due } from "../waiting/operation.ts";

/** Why a signal aborted. */
export interface Ending {
  readonly isTimeout: boolean;
  /** False where the reason only stands for Go's `Canceled` or `DeadlineExceeded`. */
  readonly hasCause: boolean;
  readonly reason: unknown;
  /** When it fell due, if one of gotime's deadlines ended it. */
  readonly due?: Due | undefined;
}

/**
 * The objects that gotime's deadlines have aborted with. A reason is all that `AbortSignal.any` and the errors of Node's APIs
 * pass on. One that is used again to cancel leaves this.
 */
const timeouts = /* @__PURE__ */ new WeakMap<object, Due>();
/** So a signal's ending does not change once it has been seen. */
const foreignEndings = /* @__PURE__ */ new WeakMap<AbortSignal, Ending>();

/** Stands in for `DOMException` where there is none, as in React Native. */
class ContextError extends Error {
  constructor(message: string, name: string) {
    super(message);
    this.name = name;
  }
}

function hostError(message: string, name: string): Error {
  return new (typeof DOMException === "function" ? DOMException : ContextError)(message, name);
}

/** The reason of a signal that was cancelled. */
export function canceledError(): Error {
  return hostError("context canceled", "AbortError");
}

/** The reason of a signal that timed out. */
export function deadlineError(): Error {
  return hostError("context deadline exceeded", "TimeoutError");
}

/** Whether `error` is what gotime, or `AbortSignal.timeout` of any realm, aborts with when time is up. */
export function isTimeoutError(error: unknown): boolean {
  const isHosts = error instanceof ContextError || Object.prototype.toString.call(error) === "[object DOMException]";
  return isHosts && (error as Error).name === "TimeoutError";
}

/** Whether `reason` is such an error, or the cause with which one of gotime's deadlines has aborted. */
export function isTimeoutReason(reason: unknown): boolean {
  return isTimeoutError(reason) || timeouts.has(reason as object);
}

/** The ending by a cancel. `undefined` and `null` are no cause. */
export function endingByCancel(cause: unknown): Ending {
  timeouts.delete(cause as object);
  return { isTimeout: false, hasCause: cause !== undefined && cause !== null, reason: cause ?? canceledError() };
}

/** The ending by a deadline. */
export function endingByTimeout(cause: unknown, { clock, deadline }: Due): Ending {
  const reason = cause ?? deadlineError();
  const due = { clock, deadline };
  // The constant `Canceled` is an object too, and must keep its meaning.
  if (Object(reason) === reason && Object(reason).name !== "AbortError") timeouts.set(reason, due);
  return { isTimeout: true, hasCause: reason === cause, reason, due };
}

/** A signal that gotime did not make is judged by its reason. React Native's have none. */
export function foreignEnding(signal: AbortSignal): Ending {
  const { reason } = signal;
  const ending =
    foreignEndings.get(signal) ?? (reason === undefined ? endingByCancel(undefined) : endingByReason(signal));
  foreignEndings.set(signal, ending);
  return ending;
}

function endingByReason(signal: AbortSignal): Ending {
  const { reason } = signal;
  // A program may abort a controller of its own with an error that is also the cause of some deadline.
  const due = isTimeoutError(reason) || mayFollowOthers(signal) ? timeouts.get(reason) : undefined;
  return { isTimeout: isTimeoutError(reason) || due !== undefined, hasCause: true, reason, due };
}

/** Whether `AbortSignal.any` may have made it. Only Node says, and only by a private key. */
function mayFollowOthers(signal: AbortSignal): boolean {
  const key = Object.getOwnPropertySymbols(signal).find((symbol) => symbol.description === "kComposite");
  return !key || Reflect.get(signal, key) === true;
}
