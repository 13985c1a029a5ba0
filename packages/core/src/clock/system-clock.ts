import type { Clock, Instant } from "../instant/instant.ts";
import { MILLIS_PER_SECOND, NANOS_PER_MILLI, SECONDS_PER_DAY } from "../units.ts";
import { monotonicMillis, skipTo, systemMonotonic, systemNow } from "./host-time.ts";
import { timeoutClockMillis } from "./timeout-clock.ts";

/** Hosts run a longer timeout at once. */
const MAX_TIMEOUT_MILLIS = 0x7fff_ffff;
/** A browser's clock may tick only each 100 ms. One that stands still for longer than this is frozen. */
const MAX_STILL_MILLIS = 250;

/** The reading at which the host's clock was last found frozen. */
let frozenAt: number | undefined;

function millisUntil(deadline: Instant): number {
  const now = systemMonotonic();
  const seconds = (deadline.epochDay - now.epochDay) * SECONDS_PER_DAY + deadline.secondOfDay - now.secondOfDay;
  return seconds * MILLIS_PER_SECOND + Math.ceil((deadline.nanosecond - now.nanosecond) / NANOS_PER_MILLI);
}

/** Node and Bun have a method for it, older Deno a function, and a browser has no process to hold. */
function unref(timeout: unknown): void {
  const { Deno } = globalThis as { Deno?: { unrefTimer(id: number): void } };
  if (typeof timeout === "number") Deno?.unrefTimer(timeout);
  else (timeout as { unref?(): void }).unref?.();
}

/** `systemClock.schedule`, with a choice of whether the wait keeps the process alive. */
export function systemSchedule(deadline: Instant, callback: () => void, holdsProcess = true): () => void {
  // Fake timers may come or go before the cancel, and a timeout yields only to the `clearTimeout` of its own kind.
  let clear: typeof clearTimeout;
  let timeout: ReturnType<typeof setTimeout>;
  let armedAt: number;
  let timeoutEnd: number;
  let stillMillis: number;

  function wakeAfter(millis: number): void {
    clear = clearTimeout;
    timeout = setTimeout(wake, millis);
    if (!holdsProcess) unref(timeout);
  }

  function arm(): void {
    const millis = Math.max(0, Math.min(millisUntil(deadline), MAX_TIMEOUT_MILLIS));
    armedAt = timeoutClockMillis();
    timeoutEnd = monotonicMillis() + millis;
    stillMillis = 0;
    wakeAfter(millis);
  }

  function wake(): void {
    const isStill = timeoutClockMillis() === armedAt;
    if (isStill && ++stillMillis > MAX_STILL_MILLIS) frozenAt = armedAt;
    // On a frozen clock, only the timeouts tell that time has passed.
    const isFrozen = isStill && armedAt === frozenAt;
    if (isFrozen) skipTo(timeoutEnd);

    if (millisUntil(deadline) <= 0) callback();
    else if (isStill && !isFrozen) wakeAfter(1);
    // A host's timeout can fire early, and a long wait takes several.
    else arm();
  }

  arm();
  return () => clear(timeout);
}

/**
 * The host's clock. Its time is finer than a millisecond, and follows the system's when that is stepped. Its callbacks
 * are never early, however long the wait. It looks up the host's functions at each call, so it obeys fake timers.
 */
export const systemClock: Clock = {
  now: systemNow,
  monotonic: systemMonotonic,
  schedule: (deadline, callback) => systemSchedule(deadline, callback),
};
