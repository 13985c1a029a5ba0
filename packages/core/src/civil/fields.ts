// The one reader of fields, for `fromCivil` and each `from`.

import { checkInteger, checkRange, type Integer, show } from "../arguments/checks.ts";
import { brandOf, kindOf, refuseValue, type ValueKind } from "../arguments/values.ts";
import type { Calendar } from "../calendar/calendar.ts";
import { gregorian } from "../calendar/gregorian.ts";
import type { Moment } from "../instant/moment.ts";
import {
  HOURS_PER_DAY,
  MAX_YEAR,
  MINUTES_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "../units.ts";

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
  /** From 0 to 999, as Temporal and Luxon have it. */
  millisecond?: Integer;
  /** From 0 to 999, as Temporal has it. */
  microsecond?: Integer;
  /** From 0 to 999,999,999; or to 999 beside `millisecond` or `microsecond`, to which it is then added. */
  nanosecond?: Integer;
  /** Seconds east of UTC, to pick the side of a fold. */
  offset?: Integer;
}

/** What `fromCivil` accepts. Only a `Temporal.ZonedDateTime` may have its `offset` as text. */
export interface CivilFieldsLike extends Omit<CivilFields, "offset"> {
  offset?: Integer | string;
}

/** What other libraries' values, and the fields made for them, say about themselves. */
interface ForeignFields extends Partial<CivilFieldsLike> {
  calendar?: unknown;
  calendarId?: unknown;
  era?: unknown;
  isFinite?: boolean;
  spanUntil?: unknown;
  withCalendar?: unknown;
  offsetNanoseconds?: number;
  isLuxonDateTime?: boolean;
}

interface TemporalDate extends ForeignFields {
  withCalendar(id: string): ForeignFields;
}

const KIND: ValueKind = {
  title: "an object such as { year, month, day }",
  advice: {
    Instant: "toCivil(instant, { zone })",
    Date: "toCivil(Instant.fromDate(date), { zone })",
    "time.Time": "toCivil(time.ToInstant(t), { zone })",
    "Temporal.Instant": "toCivil(fromTemporalInstant(value), { zone })",
    TimeOfDay: "date.atTime(time)",
    string: "CivilDate.from(text)",
    otherwise: "a number for each",
  },
};

const ISO_CALENDAR = "iso8601";
const HAS_GREGORIAN_NUMBERS = /^(?:iso8601|gregory|japanese)$/;
const OTHER_CALENDAR =
  /^(?:buddhist|chinese|coptic|dangi|ethioaa|ethiopian|ethiopic(?:-amete-alem|AmeteAlem)?|hebrew|indian|islamic(?:c|[-_]?(?:[Cc]ivil|rgsa|[Tt]abular|tbla|[Uu]m-?al-?qura))?|julian|persian(?:-arithmetic)?|roc)$/;
const ERA_OF_OTHER_CALENDAR = /^(?:aa|ah|am|ap|be|bh|b?roc|shaka)$/;

/**
 * The epoch day of some fields of `calendar`, or ±Infinity for a year that no calendar is asked about. A date of
 * gotime's or Temporal's keeps its own date, and `calendar` is ignored. `kind` has the advice for any other value.
 */
export function readDateFields(
  name: string,
  fields: ForeignFields,
  calendar: Calendar = gregorian,
  kind = KIND,
): number {
  if (fields?.year === undefined && fields?.constructor !== Object) refuseValue(name, kind, fields);
  if (fields.constructor !== Object) {
    if (isCivilValue(fields)) return epochDayOfFields(fields, gregorian);
    if (isTemporalDate(fields)) return epochDayOfFields(fields.withCalendar(ISO_CALENDAR), gregorian);
  }
  const named = fields.calendarId ?? fields.calendar;
  if (named !== undefined) checkSameCalendar(Object(named).id ?? named, calendar);
  const { era } = fields;
  if (calendar === gregorian && era !== undefined && era !== "ce" && ERA_OF_OTHER_CALENDAR.test(`${era}`)) {
    throw new TypeError(
      `the fields are of the era ${show(era)}, which is not Gregorian: pass their calendar in the options`,
    );
  }
  return epochDayOfFields(fields, calendar);
}

/** Before 0.3.0 the classes had no brand, and a second copy of the package may be that old. */
function isCivilValue(value: ForeignFields): boolean {
  const name = brandOf(value) ?? (typeof value.spanUntil === "function" ? value.constructor?.name : undefined);
  return name === "CivilDate" || name === "CivilDateTime";
}

/** Whether it is one of Temporal's dates, or a wrapper around one, which has no tag. */
function isTemporalDate(value: ForeignFields): value is TemporalDate {
  const hasCalendar = typeof value.calendarId === "string" || kindOf(value).startsWith("Temporal.");
  return hasCalendar && typeof value.withCalendar === "function";
}

/** Whether some fields are the `MIN` or `MAX` of a CivilDate or a CivilDateTime, which are infinite in every zone. */
export function isCivilBound(fields: ForeignFields): boolean {
  return fields.isFinite === false && isCivilValue(fields);
}

/** A `calendar` that names none, such as that of an event, is a key meant for something else. */
function checkSameCalendar(id: unknown, calendar: Calendar): void {
  if (typeof id !== "string" || id === calendar.id) return;
  if (HAS_GREGORIAN_NUMBERS.test(id) ? !HAS_GREGORIAN_NUMBERS.test(calendar.id) : OTHER_CALENDAR.test(id)) {
    throw new TypeError(
      `the fields are of calendar ${show(id)}, not ${calendar.id}: pass their calendar in the options`,
    );
  }
}

function epochDayOfFields(fields: ForeignFields, calendar: Calendar): number {
  const { year: givenYear, month: givenMonth, day } = fields as CivilFields;
  const year = checkInteger("year", givenYear);
  if (Math.abs(year) > MAX_YEAR) {
    checkRange("month", givenMonth, 1, Infinity);
    checkRange("day", day, 1, Infinity);
    return year * Infinity;
  }
  const month = checkRange("month", givenMonth, 1, calendar.monthsInYear(year));
  return calendar.toEpochDay(year, month, checkRange("day", day, 1, calendar.daysInMonth(year, month)));
}

/** The time of day of some fields. What they leave out is zero. */
export function readTimeFields(fields: ForeignFields): Omit<Moment, "epochDay"> {
  const { hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0 } = fields;
  const secondOfDay =
    checkRange("hour", hour, 0, HOURS_PER_DAY - 1) * SECONDS_PER_HOUR +
    checkRange("minute", minute, 0, MINUTES_PER_HOUR - 1) * SECONDS_PER_MINUTE +
    checkRange("second", second, 0, SECONDS_PER_MINUTE - 1);
  const nanos = checkRange("nanosecond", nanosecond, 0, NANOS_PER_SECOND - 1);
  const hasLargerUnits = millisecond !== 0 || microsecond !== 0;
  return { secondOfDay, nanosecond: hasLargerUnits ? withLargerUnits(millisecond, microsecond, nanos) : nanos };
}

function withLargerUnits(millisecond: Integer, microsecond: Integer, nanos: number): number {
  const micros = checkRange("microsecond", microsecond, 0, 999);
  const larger = checkRange("millisecond", millisecond, 0, 999) * NANOS_PER_MILLI + micros * NANOS_PER_MICRO;
  // Some programs write the same fraction in two units.
  const isRepeated = larger === 0 || nanos - (nanos % (micros === 0 ? NANOS_PER_MILLI : NANOS_PER_MICRO)) === larger;
  return isRepeated ? nanos : larger + checkRange("nanosecond beside millisecond or microsecond", nanos, 0, 999);
}

/** The offset of some fields in seconds, if they have one. Luxon's values count it in minutes. */
export function readOffsetField({ offset, offsetNanoseconds, isLuxonDateTime }: ForeignFields): number | undefined {
  if (offset === undefined) return undefined;
  if (typeof offset === "string" && offsetNanoseconds !== undefined) return offsetNanoseconds / NANOS_PER_SECOND;
  return checkInteger(
    "offset",
    isLuxonDateTime ? Math.round(Number(offset) * SECONDS_PER_MINUTE) : (offset as Integer),
  );
}
