import { boundToward } from "../arguments/overflow.ts";
import type { CalendarDate } from "../calendar/calendar.ts";
import { isoWeekdayOf } from "../calendar/epoch-day.ts";
import { gregorian } from "../calendar/gregorian.ts";
import { offsetText } from "../encoding/iso-writing.ts";
import { checkInstant, Instant, instantAt } from "../instant/instant.ts";
import { splitSeconds } from "../integers.ts";
import { periodAt } from "../zone/periods.ts";
import { resolveOffset, wallDay, wallSecond } from "../zone/wall-time.ts";
import { fixedZone, UTC } from "../zone/zone.ts";
import { type CivilFieldsLike, isCivilBound, readDateFields, readOffsetField, readTimeFields } from "./fields.ts";
import { type CivilOptions, checkCivilOptions, type FromCivilOptions, zoneOf } from "./options.ts";

/** What a calendar and a wall clock show at some instant. */
export interface CivilTime extends CalendarDate {
  /** From 0 to 23. */
  hour: number;
  /** From 0 to 59. */
  minute: number;
  /** From 0 to 59: there are no leap seconds. */
  second: number;
  /** From 0 to 999,999,999. */
  nanosecond: number;
  /** As in ISO 8601: Monday is 1 and Sunday is 7. */
  weekday: number;
  /** The day of the calendar's year, from 1. */
  yearDay: number;
  /** Seconds east of UTC. */
  offset: number;
}

/**
 * The date and time of day of `instant`. The bounds have fields too. It is in UTC and the Gregorian calendar unless the
 * options say otherwise. Months count from 1, and weekdays from Monday as 1.
 *
 * @example
 * toCivil(Instant.fromUnix(0), { zone: fixedZone(-3600) }).hour; // 23
 */
export function toCivil(instant: Instant, options: CivilOptions = {}): CivilTime {
  checkInstant("instant", instant);
  checkCivilOptions(options);
  const { calendar = gregorian } = options;
  const { offset } = periodAt(zoneOf(options), instant);
  const epochDay = wallDay(instant, offset);
  const { hour, minute, second } = splitSeconds(wallSecond(instant, offset));
  const date = calendar.fromEpochDay(epochDay);
  const civil: CivilTime = {
    year: date.year,
    month: date.month,
    day: date.day,
    hour,
    minute,
    second,
    nanosecond: instant.nanosecond,
    weekday: isoWeekdayOf(epochDay),
    yearDay: epochDay - calendar.toEpochDay(date.year, 1, 1) + 1,
    offset,
  };
  if (date.monthCode !== undefined) civil.monthCode = date.monthCode;
  if (date.era !== undefined) civil.era = date.era;
  if (date.eraYear !== undefined) civil.eraYear = date.eraYear;
  return civil;
}

/**
 * The instant at which a wall clock shows `fields`. A field out of range, such as 30 February, is a `RangeError`.
 *
 * A CivilDate, a CivilDateTime or a Temporal value keeps its own date, and `calendar` is ignored. `MIN` and `MAX` give
 * the bounds of Instant in every zone. `fields.offset` picks the side of a fold, so
 * `fromCivil(toCivil(t, options), options)` is `t`. An offset that the zone does not have at that time is ignored, or
 * refused under `reject`. Without a zone, the offset alone gives the instant.
 *
 * A wall time that `zone` skips or repeats follows `disambiguation`. By default a skipped time moves forward by the
 * length of the gap, and a repeated time is its first pass. `overflow` decides past a bound.
 *
 * @example
 * fromCivil({ year: 2024, month: 2, day: 29, hour: 12 }).toString(); // "2024-02-29T12:00:00Z"
 */
export function fromCivil<R = never>(fields: CivilFieldsLike, options: FromCivilOptions<R> = {}): Instant | R {
  checkCivilOptions(options);
  const epochDay = readDateFields("fields", fields, options.calendar);
  const { secondOfDay, nanosecond } = readTimeFields(fields);
  const given = readOffsetField(fields);
  const zone = given === undefined ? zoneOf(options) : (options.zone ?? (given === 0 ? UTC : fixedZone(given)));
  const { disambiguation = "compatible" } = options;
  if (isCivilBound(fields)) return boundToward(epochDay, Instant.MIN, Instant.MAX);
  if (!Number.isFinite(epochDay)) return instantAt(epochDay, 0, 0, options.overflow);

  const offset = resolveOffset(zone, epochDay, secondOfDay, disambiguation, given);
  if (disambiguation === "reject" && given !== undefined && given !== offset) {
    throw new RangeError(`${zone.name} is at ${offsetText(offset)} at that time, not ${offsetText(given)}`);
  }
  return instantAt(epochDay, secondOfDay - offset, nanosecond, options.overflow);
}
