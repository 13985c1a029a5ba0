import type { Clock, Instant } from "../instant/instant.ts";
import { millisUntil, monotonicMillis, skipTo, systemMonotonic, systemNow } from "./host-time.ts";
import { timeoutClockMillis } from "./timeout-clock.ts";

/** Hosts run a longer timeout at once. */
const MAX_TIMEOUT_MILLIS = 0x7fff_ffff;
/** A browser's clock may tick only each 100 ms. One that stands still for longer than this is frozen. */
const MAX_STILL_MILLIS = 250;

/** The reading at which the host's clock was last found frozen. */
let frozenAt: number | undefined;

/** Node and Bun have a method for it, older Deno a function, and a browser has no process to hold. */
function unref(timeout: unknown): void {
  const { Deno } = globalThis as { Deno?: { unrefTimer(id: number): void } };
  if (typeof timeout === "number") Deno?.unrefTimer(timeout);
  else (timeout as { unref?(): void }).unref?.();
}

/**
 * `systemClock.schedule`, with a choice of whether the wait keeps the process alive. `whenDue` may offer a quicker way
 * than a timeout to call back for a deadline that has passed.
 */
export function systemSchedule(
  deadline: Instant,
  callback: () => void,
  holdsProcess = true,
  whenDue?: (callback: () => void) => (() => void) | undefined,
): () => void {
  let armedAt = timeoutClockMillis();
  const cancel = millisUntil(deadline, armedAt) <= 0 ? whenDue?.(callback) : undefined;
  if (cancel) return cancel;
  // Fake timers may come or go before the cancel, and a timeout yields only to the `clearTimeout` of its own kind.
  let clear: typeof clearTimeout;
  let timeout: ReturnType<typeof setTimeout>;
  let timeoutEnd: number;
  let stillMillis: number;

  function wakeAfter(millis: number): void {
    clear = clearTimeout;
    timeout = setTimeout(wake, millis);
    if (!holdsProcess) unref(timeout);
  }

  function arm(): void {
    const millis = Math.max(0, Math.min(millisUntil(deadline, armedAt), MAX_TIMEOUT_MILLIS));
    timeoutEnd = monotonicMillis(armedAt) + millis;
    stillMillis = 0;
    wakeAfter(millis);
  }

  function wake(): void {
    const reading = timeoutClockMillis();
    const isStill = reading === armedAt;
    if (isStill && ++stillMillis > MAX_STILL_MILLIS) frozenAt = armedAt;
    // On a frozen clock, only the timeouts tell that time has passed.
    const isFrozen = isStill && armedAt === frozenAt;
    if (isFrozen) skipTo(timeoutEnd);

    if (millisUntil(deadline, reading) <= 0) callback();
    else if (isStill && !isFrozen) wakeAfter(1);
    else {
      // A host's timeout can fire early, and a long wait takes several.
      armedAt = reading;
      arm();
    }
  }

  arm();
  return () => clear(timeout);
}

/**
 * The host's clock. Its time is finer than a millisecond, and follows changes to the system clock. Its callbacks are
 * never early, however long the wait. It looks up the host's functions at each call, so it obeys fake timers.
 */
export const systemClock: Clock = {
  now: systemNow,
  monotonic: systemMonotonic,
  schedule: (deadline, callback) => systemSchedule(deadline, callback),
};
