import { Instant, type Integer, saturate } from "@gotime/core";
import { momentAt, momentOfCount, momentOfMillis } from "@gotime/core/internal";
import { MICROS_PER_SECOND } from "@gotime/core/units";
import { isInt64 } from "../builtins/int64.ts";
import { checkLocation, Local, type Location } from "../location/location.ts";
import { momentOfInt64Nanos } from "./int64-nanos.ts";
import type { Month } from "./month-weekday.ts";
import { newTime, type Time, timeInRange } from "./time.ts";
import { momentOfFields } from "./wall-clock.ts";

/** Two counts below this add up to a safe integer. */
const HALF_SAFE_INTEGER = 4e15;

/**
 * The Time at which a wall clock in `loc` shows these fields. A field that is out of range carries into the next, and
 * the result saturates.
 *
 * A wall time that `loc` skips or repeats is no error, and gives what Go gives. That depends on the zone. West of UTC, a
 * skipped time moves back, and a repeated time is its first pass. Elsewhere, they move forward and are the second pass.
 *
 * @example
 * time.Date(2026, time.October, 32, 0, 0, 0, 0, time.UTC).Format(time.DateOnly); // "2026-11-01"
 * time.Date(2026, 3, 8, 2, 30, 0, 0, time.LoadLocation("America/New_York")).Format("15:04 MST"); // "01:30 EST"
 * time.Date(2026, 3, 29, 2, 30, 0, 0, time.LoadLocation("Europe/Berlin")).Format("15:04 MST"); // "03:30 CEST"
 * time.Date(2026, 11, 1, 1, 30, 0, 0, time.LoadLocation("America/New_York")).Format("15:04 MST"); // "01:30 EDT"
 * time.Date(2026, 10, 25, 2, 30, 0, 0, time.LoadLocation("Europe/Berlin")).Format("15:04 MST"); // "02:30 CET"
 */
export function Date(
  year: Integer,
  month: Month | bigint,
  day: Integer,
  hour: Integer,
  min: Integer,
  sec: Integer,
  nsec: Integer,
  loc: Location,
): Time {
  checkLocation(loc, "Date");
  return newTime(momentOfFields(loc.zone, year, month, day, hour, min, sec, nsec), loc);
}

/**
 * The Time `sec` plus `nsec` after 1970, in `Local`, saturated. `nsec` past 2^53 must be a bigint: as a number it has
 * already lost digits. Either may be negative or huge, but a fraction is a `RangeError`.
 *
 * @example
 * time.Unix(9223371974719179008n, 0).After(time.Now()); // true
 */
export function Unix(sec: Integer, nsec: Integer): Time {
  if (isSmallCount(sec) && isSmallCount(nsec)) return timeInRange(momentAt(0, sec, nsec), Local);
  if (sec === 0 && typeof nsec === "bigint" && isInt64(nsec)) return timeInRange(momentOfInt64Nanos(nsec), Local);
  return newTime(Instant.fromUnix(sec, nsec, saturate), Local);
}

/**
 * The Time of a count of Unix milliseconds, in `Local`, saturated. A fraction is a `RangeError`.
 *
 * @example
 * time.UnixMilli(1500).UTC().Format(time.RFC3339Nano); // "1970-01-01T00:00:01.5Z"
 */
export function UnixMilli(msec: Integer): Time {
  if (isSmallCount(msec)) return timeInRange(momentOfMillis(msec), Local);
  return newTime(Instant.fromUnixMilli(msec, saturate), Local);
}

/**
 * The Time of a count of Unix microseconds, in `Local`, saturated. A fraction is a `RangeError`.
 *
 * @example
 * time.UnixMicro(-1n).UTC().Format(time.RFC3339Nano); // "1969-12-31T23:59:59.999999Z"
 */
export function UnixMicro(usec: Integer): Time {
  if (isSmallCount(usec)) return timeInRange(momentOfCount(usec, MICROS_PER_SECOND, 0), Local);
  return newTime(Instant.fromUnixMicro(usec, saturate), Local);
}

/** Whether a count needs no checks and no bigint. */
function isSmallCount(count: Integer): count is number {
  return Number.isInteger(count) && Math.abs(count as number) < HALF_SAFE_INTEGER;
}
