/** Why a signal aborted. */
export interface Ending {
  readonly isTimeout: boolean;
  /** False where the reason only stands for Go's `Canceled` or `DeadlineExceeded`. */
  readonly hasCause: boolean;
  readonly reason: unknown;
}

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

/** The ending by a timeout or a cancel. `undefined` and `null` are no cause. */
export function endingBy(isTimeout: boolean, cause: unknown): Ending {
  const hasCause = cause !== undefined && cause !== null;
  return { isTimeout, hasCause, reason: cause ?? (isTimeout ? deadlineError() : canceledError()) };
}

/** A signal that gotime did not make is judged by its reason. React Native's have none. */
export function foreignEnding({ reason }: AbortSignal): Ending {
  return reason === undefined
    ? endingBy(false, undefined)
    : { isTimeout: isTimeoutError(reason), hasCause: true, reason };
}
