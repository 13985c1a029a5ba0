import { refuse } from "@gotime/core/internal/arguments";
import { isSignal, onAbort } from "../timers/abort.ts";

/**
 * Calls `f` once `signal` has aborted: soon after, and never from within the abort or this call. The result stops that,
 * and tells whether it did: it is false once the signal has aborted, or on a second call. What `f` throws is an unhandled
 * rejection.
 *
 * @example
 * const stop = context.AfterFunc(context.Background(), () => console.log("aborted"));
 * stop(); // true
 */
export function AfterFunc(signal: AbortSignal, f: () => void): () => boolean {
  if (!isSignal(signal)) refuse("signal", "an AbortSignal", signal);
  if (typeof f !== "function") refuse("f", "a function", f);
  let isStopped = false;
  let unlisten: (() => void) | undefined;
  // A reaction that is added here runs in the caller's AsyncLocalStorage context, whoever aborts.
  new Promise<void>((resolve) => {
    if (signal.aborted) resolve();
    else unlisten = onAbort(signal, resolve);
  }).then(() => {
    unlisten?.();
    f();
  });
  return () => {
    if (isStopped || signal.aborted) return false;
    isStopped = true;
    unlisten?.();
    return true;
  };
}
