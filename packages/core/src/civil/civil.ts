import { checkInteger, checkOptions, checkRange, type Integer, refuse, show } from "../arguments/checks.ts";
import { checkOverflow, type Overflow } from "../arguments/overflow.ts";
import { type Calendar, type CalendarDate, checkCalendar, MAX_YEAR } from "../calendar/calendar.ts";
import { weekdayOfEpochDay } from "../calendar/epoch-day.ts";
import { gregorian } from "../calendar/gregorian.ts";
import { checkInstant, type Instant, instantAt } from "../instant/instant.ts";
import { offsetText } from "../instant/iso-text.ts";
import {
  DAYS_PER_WEEK,
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  NANOS_PER_SECOND,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "../units.ts";
import { checkDisambiguation, type Disambiguation, resolveOffset, wallDay, wallSecond } from "../zone/wall-time.ts";
import { checkZone, fixedZone, UTC, type Zone } from "../zone/zone.ts";

/** What Intl takes for UTC. */
const UTC_NAME = /^((Etc\/)?(UTC|UCT|GMT([+-]?0)?|Greenwich|Universal|Zulu)|Z|[+-]00(:?00)?)$/i;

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

/** What `fromCivil` reads, numbered as in `CivilTime`. The time of day is midnight by default. */
export interface CivilFields {
  /** The calendar's arithmetic year, of any size. */
  year: Integer;
  /** The month's place in its year, from 1. */
  month: Integer;
  /** The day of the month, from 1. */
  day: Integer;
  /** From 0 to 23. */
  hour?: Integer;
  /** From 0 to 59. */
  minute?: Integer;
  /** From 0 to 59. */
  second?: Integer;
  /** From 0 to 999,999,999. */
  nanosecond?: Integer;
  /** Seconds east of UTC, to pick the side of a fold. */
  offset?: Integer;
}

/** Where, and by which calendar, an instant is read. */
export interface CivilOptions {
  /** UTC by default. */
  zone?: Zone;
  /** Gregorian by default. */
  calendar?: Calendar;
}

/** How a wall time becomes an instant. */
export interface FromCivilOptions<R = never> extends CivilOptions {
  /** `compatible` by default. */
  disambiguation?: Disambiguation;
  /** By default a result past a bound throws. */
  overflow?: Overflow<R>;
}

/** Checks the options that `toCivil`, `fromCivil`, `addDate` and `format` share. */
export function checkCivilOptions(options: FromCivilOptions<unknown>): void {
  checkOptions(options, "{ zone, calendar }");
  if (options.zone !== undefined) checkZone("zone", options.zone);
  if (options.calendar !== undefined) checkCalendar(options.calendar);
  if (options.disambiguation !== undefined) checkDisambiguation(options.disambiguation);
  checkOverflow(options.overflow);
}

/** The zone of checked options. Intl's `timeZone` in its place is refused, where UTC would be a silent wrong answer. */
export function zoneOf(options: CivilOptions): Zone {
  if (options.zone !== undefined) return options.zone;
  const { timeZone } = options as { timeZone?: Zone | string };
  if (timeZone !== undefined && timeZone !== null) checkMeansUtc(timeZone);
  return UTC;
}

function checkMeansUtc(timeZone: Zone | string): void {
  const name = typeof timeZone === "string" ? timeZone : timeZone.name;
  if (UTC_NAME.test(name)) return;
  throw new TypeError(`the option is zone, not timeZone: write { zone: loadZone(${show(name)}) }`);
}

/**
 * The date and time of day of `instant`. The bounds have fields too.
 *
 * @example
 * toCivil(Instant.fromUnix(0), { zone: fixedZone(-3600) }).hour; // 23
 */
export function toCivil(instant: Instant, options: CivilOptions = {}): CivilTime {
  checkInstant("instant", instant);
  checkCivilOptions(options);
  const { calendar = gregorian } = options;
  const { offset } = zoneOf(options).periodAt(instant);
  const epochDay = wallDay(instant, offset);
  const second = wallSecond(instant, offset);
  const date = calendar.fromEpochDay(epochDay);
  const civil: CivilTime = {
    year: date.year,
    month: date.month,
    day: date.day,
    hour: Math.floor(second / SECONDS_PER_HOUR),
    minute: Math.floor(second / SECONDS_PER_MINUTE) % MINUTES_PER_HOUR,
    second: second % SECONDS_PER_MINUTE,
    nanosecond: instant.nanosecond,
    weekday: weekdayOfEpochDay(epochDay) || DAYS_PER_WEEK,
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
 * `fields.offset` picks the side of a fold, so `fromCivil(toCivil(t, options), options)` is `t`. An offset that the
 * zone does not have at that time is passed over, or refused under `reject`. With no zone, the offset is the zone.
 *
 * @example
 * fromCivil({ year: 2024, month: 2, day: 29, hour: 12 }).toString(); // "2024-02-29T12:00:00Z"
 */
export function fromCivil<R = never>(fields: CivilFields, options: FromCivilOptions<R> = {}): Instant | R {
  if (typeof fields !== "object" || fields === null) refuse("fields", "an object such as { year, month, day }", fields);
  checkCivilOptions(options);
  const given = fields.offset === undefined ? undefined : checkInteger("offset", fields.offset);
  const zone = given === undefined ? zoneOf(options) : (options.zone ?? offsetZone(given));
  const { calendar = gregorian, disambiguation = "compatible" } = options;

  const { hour = 0, minute = 0, second = 0, nanosecond = 0 } = fields;
  const secondOfDay =
    checkRange("hour", hour, 0, HOURS_PER_DAY - 1) * SECONDS_PER_HOUR +
    checkRange("minute", minute, 0, MINUTES_PER_HOUR - 1) * SECONDS_PER_MINUTE +
    checkRange("second", second, 0, SECONDS_PER_MINUTE - 1);
  const nanos = checkRange("nanosecond", nanosecond, 0, NANOS_PER_SECOND - 1);
  const epochDay = epochDayOfFields(fields, calendar);
  if (!Number.isFinite(epochDay)) return instantAt(epochDay, 0, 0, options.overflow);

  const offset = resolveOffset(zone, epochDay, secondOfDay, disambiguation, given);
  if (disambiguation === "reject" && given !== undefined && given !== offset) {
    throw new RangeError(`${zone.name} is at ${offsetText(offset)} at that time, not ${offsetText(given)}`);
  }
  return instantAt(epochDay, secondOfDay - offset, nanos, options.overflow);
}

function offsetZone(offset: number): Zone {
  return offset === 0 ? UTC : fixedZone(offset);
}

/** The epoch day of a date, or ±Infinity for a year that no calendar is asked about. */
export function epochDayOfFields(fields: CivilFields, calendar: Calendar): number {
  const year = checkInteger("year", fields.year);
  if (Math.abs(year) > MAX_YEAR) {
    checkRange("month", fields.month, 1, Infinity);
    checkRange("day", fields.day, 1, Infinity);
    return year * Infinity;
  }
  const month = checkRange("month", fields.month, 1, calendar.monthsInYear(year));
  return calendar.toEpochDay(year, month, checkRange("day", fields.day, 1, calendar.daysInMonth(year, month)));
}
