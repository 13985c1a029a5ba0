// Date.now() follows the system clock, but in whole milliseconds; the monotonic clock is finer, but ignores steps.
// So the time is what the second has counted, added to an origin taken from the first, and taken anew when they part.
// Whole milliseconds and the nanoseconds past them are kept apart, as a Unix time in nanoseconds is no safe integer.

import { type Instant, instantAt, instantOf } from "../instant/instant.ts";
import { momentOfMillis } from "../instant/moment.ts";
import { MILLIS_PER_DAY, MILLIS_PER_SECOND, NANOS_PER_MILLI } from "../units.ts";
import { timeoutClockMillis } from "./timeout-clock.ts";

/** The wall time at which the monotonic clock read zero, as of the last `systemNow()`. */
export let systemOrigin: Instant = /* @__PURE__ */ instantAt(0, 0, 0);

/** The same origin, and the last time given out. Fields, unlike variables, take a large number without allocating. */
const origin = { millis: 0, nanos: 0 };
const last = { millis: 0, nanos: 0 };

let skippedMillis = 0;

/** The monotonic clock, now or at a `reading` of `timeoutClockMillis`. */
export function monotonicMillis(reading: number = timeoutClockMillis()): number {
  return reading + skippedMillis;
}

/** The milliseconds from a `reading` of `timeoutClockMillis` to a deadline on the monotonic clock, rounded up. */
export function millisUntil(deadline: Instant, reading: number): number {
  const { epochDay, secondOfDay, nanosecond } = deadline;
  const now = monotonicMillis(reading);
  const wholeMillis = epochDay * MILLIS_PER_DAY + secondOfDay * MILLIS_PER_SECOND - Math.floor(now);
  return wholeMillis + Math.ceil((nanosecond - fractionNanos(now)) / NANOS_PER_MILLI);
}

/** Moves the monotonic clock on to `millis`, if it is not there yet. */
export function skipTo(millis: number): void {
  skippedMillis += Math.max(0, millis - monotonicMillis());
}

/** The monotonic clock, as an Instant. */
export function systemMonotonic(): Instant {
  const reading = monotonicMillis();
  return instantOfMillis(Math.floor(reading), fractionNanos(reading));
}

/** The system's time, finer than a millisecond. */
export function systemNow(): Instant {
  const date = Date.now();
  const reading = monotonicMillis();
  const nanos = (origin.millis + Math.floor(reading) - date) * NANOS_PER_MILLI + origin.nanos + fractionNanos(reading);
  return nanos >= 0 && nanos < NANOS_PER_MILLI ? giveOut(date, nanos) : settle(date, reading, nanos);
}

/** For a reading that puts the time `nanos` after `date`, outside its millisecond. */
function settle(date: number, reading: number, nanos: number): Instant {
  const millis = date + Math.floor(nanos / NANOS_PER_MILLI);
  const latest = Date.now();
  if (millis > date && millis <= latest) return giveOut(millis, nanos % NANOS_PER_MILLI);
  // A coarse timer can run ahead: wait within the millisecond rather than go back.
  let wait = 0;
  if (millis === latest + 1) wait = NANOS_PER_MILLI - 1;
  else if (millis > latest && last.millis === date) wait = last.nanos;
  origin.millis = date - Math.floor(reading);
  origin.nanos = wait - fractionNanos(reading);
  systemOrigin = instantOfMillis(origin.millis, origin.nanos);
  return giveOut(date, wait);
}

function giveOut(millis: number, nanos: number): Instant {
  last.millis = millis;
  last.nanos = nanos;
  return instantOfMillis(millis, nanos);
}

function fractionNanos(millis: number): number {
  return Math.round((millis - Math.floor(millis)) * NANOS_PER_MILLI);
}

function instantOfMillis(millis: number, nanos: number): Instant {
  const { epochDay, secondOfDay, nanosecond } = momentOfMillis(millis);
  return nanos >= 0 && nanos < NANOS_PER_MILLI
    ? instantOf({ epochDay, secondOfDay, nanosecond: (nanosecond + nanos) | 0 })
    : instantAt(epochDay, secondOfDay, nanosecond + nanos);
}
