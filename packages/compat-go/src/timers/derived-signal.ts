// Go's derived contexts, as signals. What a signal cannot say of itself is kept beside it.

import type { Time } from "../time/time.ts";
import { checkSignal, onAbort } from "./abort.ts";
import type { Alarm } from "./alarm.ts";

/** When a signal times out, and the alarm that sees to it. */
export interface Deadline {
  readonly time: Time;
  readonly alarm: Alarm;
}

/** Why a signal aborted. */
export interface Ending {
  readonly isTimeout: boolean;
  /** False where the reason only stands for Go's `Canceled` or `DeadlineExceeded`. */
  readonly hasCause: boolean;
}

interface Facts {
  /** The earliest of its own and its parents'. */
  readonly deadline: Deadline | undefined;
  ending?: Ending;
}

/** A signal, and the two ways to abort it. Once it has aborted, neither does anything. */
export interface Derived {
  readonly signal: AbortSignal;
  readonly cancel: (cause?: unknown) => void;
  readonly expire: () => void;
}

const factsOf = /* @__PURE__ */ new WeakMap<AbortSignal, Facts>();

/** The reason of a signal that was cancelled. */
export function canceledError(): Error {
  return new DOMException("context canceled", "AbortError");
}

/** The reason of a signal that timed out. */
export function deadlineError(): Error {
  return new DOMException("context deadline exceeded", "TimeoutError");
}

/** Whether `error` is what gotime, or `AbortSignal.timeout` of any realm, aborts with when time is up. */
export function isTimeoutError(error: unknown): boolean {
  return Object.prototype.toString.call(error) === "[object DOMException]" && (error as Error).name === "TimeoutError";
}

export function deadlineOf(signal: AbortSignal | undefined): Deadline | undefined {
  return signal && factsOf.get(signal)?.deadline;
}

/** `undefined` until it aborts. A signal that gotime did not make is judged by its reason. */
export function endingOf(signal: AbortSignal | undefined): Ending | undefined {
  if (!signal?.aborted) return;
  return factsOf.get(signal)?.ending ?? { isTimeout: isTimeoutError(signal.reason), hasCause: true };
}

/** A signal that aborts with `parent`. However it aborts, it lets go of the parent and stops the alarm of `own`. */
export function deriveSignal(parent: AbortSignal | undefined, own?: Deadline): Derived {
  checkSignal("parent", parent);
  const controller = new AbortController();
  const { signal } = controller;
  const inherited = deadlineOf(parent);
  const facts: Facts = { deadline: own && !inherited?.time.Before(own.time) ? own : inherited };
  factsOf.set(signal, facts);
  const unlisten = onAbort(parent, followParent);

  function abort(ending: Ending, reason: unknown): void {
    facts.ending = ending;
    own?.alarm.stop();
    unlisten?.();
    controller.abort(reason);
  }

  function followParent(): void {
    const ending = endingOf(parent);
    if (ending) abort(ending, parent?.reason);
  }

  function cancel(cause?: unknown): void {
    if (facts.ending) return;
    abort({ isTimeout: false, hasCause: cause !== undefined && cause !== null }, cause ?? canceledError());
  }

  function expire(): void {
    if (!facts.ending) abort({ isTimeout: true, hasCause: false }, deadlineError());
  }

  followParent();
  return { signal, cancel, expire };
}
