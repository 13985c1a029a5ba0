import { refuse } from "@gotime/core/internal/arguments";
import { promiseOrNothing, timerClock } from "../clock/clock.ts";
import { type Cancel, isSignal, onAbort } from "../waiting/abort.ts";
import { currentEnding } from "./context.ts";

/**
 * Calls `f` once `signal` has aborted: soon after, and never from within the abort or this call. The result stops that,
 * and tells whether it did: it is false once the signal has aborted, or on a second call. What `f` throws is an unhandled
 * rejection, or on the virtual clock the rejection of `Advance` or `Run`.
 *
 * @example
 * const stop = context.AfterFunc(context.Background(), () => console.log("aborted"));
 * stop(); // true
 */
export function AfterFunc(signal: AbortSignal, f: () => void): () => boolean {
  if (!isSignal(signal)) refuse("signal", "an AbortSignal", signal);
  if (typeof f !== "function") refuse("f", "a function", f);
  let isStopped = false;
  let unlisten: Cancel | undefined;
  // A reaction that is added here runs in the caller's AsyncLocalStorage context, whoever aborts.
  const outcome = new Promise<void>((resolve) => {
    if (currentEnding(signal)) resolve();
    else unlisten = onAbort(signal, resolve);
  }).then(() => {
    unlisten?.();
    return promiseOrNothing(f());
  });
  timerClock().scheduler.watch(outcome);
  return () => {
    if (isStopped || currentEnding(signal)) return false;
    isStopped = true;
    unlisten?.();
    return true;
  };
}
