import type { Clock } from "../instant/instant.ts";
import { type Instant, instantAt } from "../instant/instant.ts";
import { MILLIS_PER_SECOND, NANOS_PER_MILLI, SECONDS_PER_DAY } from "../units.ts";
import { monotonicNanos, systemNow } from "./host-time.ts";

/** Hosts run a longer timeout at once. */
const MAX_TIMEOUT_MILLIS = 0x7fff_ffff;

function monotonic(): Instant {
  return instantAt(0, 0, monotonicNanos());
}

function schedule(deadline: Instant, callback: () => void): () => void {
  let timeout = arm();

  function arm(): ReturnType<typeof setTimeout> {
    const now = monotonic();
    const seconds = (deadline.epochDay - now.epochDay) * SECONDS_PER_DAY + deadline.secondOfDay - now.secondOfDay;
    const millis = seconds * MILLIS_PER_SECOND + Math.ceil((deadline.nanosecond - now.nanosecond) / NANOS_PER_MILLI);
    return setTimeout(wake, Math.max(0, Math.min(millis, MAX_TIMEOUT_MILLIS)));
  }

  // A host's timeout can fire early, and a long wait takes several.
  function wake(): void {
    if (monotonic().isBefore(deadline)) timeout = arm();
    else callback();
  }

  return () => clearTimeout(timeout);
}

/**
 * The host's clock. Its time is finer than a millisecond, and follows the system's when that is stepped. Its callbacks
 * are never early, however long the wait. It looks up the host's functions at each call, so it obeys fake timers.
 */
export const systemClock: Clock = { now: systemNow, monotonic, schedule };
