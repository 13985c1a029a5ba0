import { Instant, type Overflow } from "@gotime/core";
import { instantOf, momentOfMillis } from "@gotime/core/internal";
import { checkInstant } from "@gotime/core/internal/arguments";
import type { Duration as ModularDuration } from "@gotime/duration";
import { checkDuration as checkModularDuration, durationOf } from "@gotime/duration/internal";
import { checkDuration, type Duration, newDuration } from "../duration/duration.ts";
import { checkLocation, Local, type Location } from "../location/location.ts";
import { checkTime, type Time, timeInRange } from "./time.ts";

/**
 * The Time of a modular Instant, in `loc`.
 *
 * @example
 * time.FromInstant(Instant.fromUnix(60), time.UTC).Format(time.TimeOnly); // "00:01:00"
 */
export function FromInstant(instant: Instant, loc: Location = Local): Time {
  checkInstant("instant", instant);
  checkLocation(loc);
  return timeInRange(instant, loc);
}

/**
 * The modular Instant of a Time. `MinTime` and `MaxTime` give its bounds.
 *
 * @example
 * time.ToInstant(time.ZeroTime).toString(); // "0001-01-01T00:00:00Z"
 */
export function ToInstant(t: Time): Instant {
  checkTime("t", t);
  return instantOf(t);
}

/**
 * The Time of a JavaScript `Date`, in `loc`. An Invalid Date is a `RangeError`.
 *
 * @example
 * time.FromDate(new Date(1500), time.UTC).Format(time.RFC3339Nano); // "1970-01-01T00:00:01.5Z"
 */
export function FromDate(date: Date, loc: Location = Local): Time {
  const millis = date?.getTime?.();
  if (!Number.isSafeInteger(millis)) return FromInstant(Instant.fromDate(date), loc);
  checkLocation(loc);
  return timeInRange(momentOfMillis(millis), loc);
}

/**
 * A JavaScript `Date`, rounded down to the millisecond. Past the year 275760 `overflow` decides, and by default it
 * throws.
 *
 * @example
 * time.ToDate(time.Unix(0, 1_999_999)).getTime(); // 1
 * time.ToDate(time.MaxTime); // throws OverflowError
 */
export function ToDate<R = never>(t: Time, overflow?: Overflow<R>): Date | R {
  return ToInstant(t).toDate(overflow);
}

/**
 * The Duration of a modular one. They have the same range.
 *
 * @example
 * time.FromDuration(parseDuration("90s")).Seconds(); // 90
 */
export function FromDuration(duration: ModularDuration): Duration {
  checkModularDuration("duration", duration);
  return newDuration(duration);
}

/**
 * The modular form of a Duration. They have the same range.
 *
 * @example
 * time.ToDuration(time.Minute).toSeconds(); // 60
 */
export function ToDuration(d: Duration): ModularDuration {
  return durationOf(checkDuration("d", d));
}
