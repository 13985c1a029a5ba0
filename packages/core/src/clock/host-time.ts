// Date.now() follows the system clock, but in whole milliseconds; the monotonic clock is finer, but ignores steps.
// So the time is what the second has counted, added to an origin taken from the first, and taken anew when they part.

import { type Instant, instantAt } from "../instant/instant.ts";
import { MILLIS_PER_SECOND, NANOS_PER_MILLI, SECONDS_PER_DAY } from "../units.ts";
import { timeoutClockMillis } from "./timeout-clock.ts";

export const UNIX_EPOCH: Instant = /* @__PURE__ */ instantAt(0, 0, 0);

/** The wall time at which the monotonic clock read zero, as of the last `systemNow()`. */
export let systemOrigin = UNIX_EPOCH;
let lastNow = UNIX_EPOCH;
let skippedMillis = 0;

/** The monotonic clock. */
export function monotonicMillis(): number {
  return timeoutClockMillis() + skippedMillis;
}

/** Moves the monotonic clock on to `millis`, if it is not there yet. */
export function skipTo(millis: number): void {
  skippedMillis += Math.max(0, millis - monotonicMillis());
}

/** The seconds are split off first, since a Unix time in nanoseconds is no safe integer. */
export function afterMillis(start: Instant, millis: number): Instant {
  const seconds = Math.trunc(millis / MILLIS_PER_SECOND);
  const nanos = Math.round((millis - seconds * MILLIS_PER_SECOND) * NANOS_PER_MILLI);
  return instantAt(start.epochDay, start.secondOfDay + seconds, start.nanosecond + nanos);
}

function unixMillis({ epochDay, secondOfDay, nanosecond }: Instant): number {
  return (epochDay * SECONDS_PER_DAY + secondOfDay) * MILLIS_PER_SECOND + Math.floor(nanosecond / NANOS_PER_MILLI);
}

/** The system's time, finer than a millisecond. */
export function systemNow(): Instant {
  const guess = afterMillis(systemOrigin, monotonicMillis());
  const date = Date.now();
  lastNow = unixMillis(guess) === date ? guess : anchoredNow(date);
  return lastNow;
}

/** Reads the monotonic clock between two readings of `Date`, and takes a new origin unless it agrees with them. */
function anchoredNow(earliest: number): Instant {
  const reading = monotonicMillis();
  const latest = Date.now();
  const guess = afterMillis(systemOrigin, reading);
  const millis = unixMillis(guess);
  if (millis >= earliest && millis <= latest) return guess;
  // A coarse timer can run ahead: wait within the millisecond rather than go back.
  let now = afterMillis(UNIX_EPOCH, earliest);
  if (millis === latest + 1) now = instantAt(now.epochDay, now.secondOfDay, now.nanosecond + NANOS_PER_MILLI - 1);
  else if (millis > latest && unixMillis(lastNow) === earliest) now = lastNow;
  const counted = afterMillis(UNIX_EPOCH, reading);
  systemOrigin = instantAt(
    now.epochDay - counted.epochDay,
    now.secondOfDay - counted.secondOfDay,
    now.nanosecond - counted.nanosecond,
  );
  return now;
}
