// Date.now() follows the system clock, but in whole milliseconds; performance.now() is finer, but ignores steps.
// So the time is what the second has counted, added to an origin taken from the first, and taken anew when they part.

import { type Instant, instantAt } from "../instant/instant.ts";
import { MILLIS_PER_SECOND, NANOS_PER_MILLI, SECONDS_PER_DAY } from "../units.ts";

/** The wall time at which the host's monotonic clock read zero, as of the last `systemNow()`. */
export let systemOrigin: Instant = /* @__PURE__ */ instantAt(0, 0, 0);

/** The host's monotonic clock, in whole nanoseconds. */
export function monotonicNanos(): number {
  return Math.round(performance.now() * NANOS_PER_MILLI);
}

/** The system's time, finer than a millisecond. */
export function systemNow(): Instant {
  const earliest = Date.now();
  const nanos = monotonicNanos();
  const latest = Date.now();
  const now = (): Instant =>
    instantAt(systemOrigin.epochDay, systemOrigin.secondOfDay, systemOrigin.nanosecond + nanos);
  const guess = now();
  const millis =
    (guess.epochDay * SECONDS_PER_DAY + guess.secondOfDay) * MILLIS_PER_SECOND +
    Math.floor(guess.nanosecond / NANOS_PER_MILLI);
  if (millis >= earliest && millis <= latest) return guess;
  // A browser's coarse timer can run just ahead: wait at the end of the millisecond rather than go back.
  const wait = millis === latest + 1 ? NANOS_PER_MILLI - 1 : 0;
  systemOrigin = instantAt(
    0,
    Math.trunc(earliest / MILLIS_PER_SECOND),
    (earliest % MILLIS_PER_SECOND) * NANOS_PER_MILLI + wait - nanos,
  );
  return now();
}
