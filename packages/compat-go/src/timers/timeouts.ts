import { Until } from "../clock/now.ts";
import { type Duration, isPositive } from "../duration/duration.ts";
import type { Time } from "../time/time.ts";
import { checkSignal, onAbort } from "./abort.ts";
import { AfterFunc } from "./timer.ts";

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
  const controller = new AbortController();
  const timer = AfterFunc(d, expire);
  const unlisten = onAbort(parent, () => abort(parent?.reason));

  function abort(reason: unknown): void {
    timer.Stop();
    unlisten?.();
    controller.abort(reason);
  }

  function expire(): void {
    abort(new DOMException("context deadline exceeded", "TimeoutError"));
  }

  if (parent?.aborted) abort(parent.reason);
  else if (!isPositive("d", d)) expire();
  return [controller.signal, () => abort(new DOMException("context canceled", "AbortError"))];
}

/** `WithTimeout(parent, Until(t))`. As in Go, a later step of the system clock does not move the deadline. */
export function WithDeadline(parent: AbortSignal | undefined, t: Time): [signal: AbortSignal, cancel: () => void] {
  return WithTimeout(parent, Until(t));
}
