import { type Calendar, gregorian } from "@gotime/core";
import { daysInMonth, epochDayOfDate, type GregorianDate, type Moment } from "@gotime/core/internal";
import { checkText, show } from "@gotime/core/internal/arguments";
import { readAnnotations, readFraction, readIsoClock, readIsoDate, yearOfDigits } from "@gotime/core/internal/encoding";
import { DATE_LENGTH, MONTHS_PER_YEAR } from "@gotime/core/units";

/** ISO 8601 signs a long year, and Postgres does not. */
const LONG_DATE = /^([+-]?)(\d{4,})-(\d\d)-(\d\d)( BC)?$/;
const DATE_TIME = /^([+-]?\d{4,}-\d\d-\d\d)(?:[Tt ](\d.*?))?( BC)?$/s;
const ENDS_IN_ZONE = /:\d\d(?:[.,]\d+)? ?(?:[Zz]|[+-]\d|UTC|GMT)/;

type Fail = (reason: string) => never;

function failing(what: string, text: string): Fail {
  return (reason) => {
    throw new RangeError(`invalid ${what} ${show(text)}: ${reason}`);
  };
}

/** Checks the text for a `from`, and that the caller does not take it to be in another calendar. */
export function checkGregorianText(text: string, calendar: Calendar | undefined): void {
  checkText("text", text);
  if (calendar !== undefined && calendar.id !== gregorian.id) {
    throw new TypeError(`text is Gregorian: for a date of ${calendar.id}, pass its fields or use parseInCalendar()`);
  }
}

/** The text less its annotations, such as the `[u-ca=hebrew]` that Temporal writes after an ISO date. */
function withoutAnnotations(text: string, fail: Fail, className: string): string {
  const start = text.indexOf("[");
  if (start < 0) return text;
  const { zone, end } = readAnnotations(text, start, fail);
  if (zone) refuseZone(fail, className);
  return end === text.length ? text.slice(0, start) : fail(`extra text ${show(text.slice(end))}`);
}

function refuseZone(fail: Fail, className: string): never {
  return fail(
    `its offset or zone would be lost: read a whole timestamp with parseTimestamp(), then use ${className}.at()`,
  );
}

/** A date as ISO 8601 or Postgres writes it, which may be past the bounds. */
export function readDateText(text: string): GregorianDate {
  const usual = text.length === DATE_LENGTH ? readIsoDate(text) : undefined;
  if (usual) return usual;
  const fail = failing("date", text);
  return readAnyDate(withoutAnnotations(text, fail, "CivilDate"), fail);
}

/** The epoch day of a Gregorian date. */
export function epochDayOf({ year, month, day }: GregorianDate): number {
  return epochDayOfDate(year, month, day);
}

/** The time of `15:04`, `15:04:05` or `15:04:05.999999999`, on the epoch day 0. */
export function readTimeText(text: string): Moment {
  const usual = readClock(text, 0, 0);
  if (usual) return usual;
  const fail = failing("time of day", text);
  const clock = withoutAnnotations(text, fail, "TimeOfDay");
  return readClock(clock, 0, 0) ?? refuseClock(clock, fail, "TimeOfDay");
}

/** A date and such a time, with a `T` or a space between them. A date alone is at midnight. */
export function readDateTimeText(text: string): Moment {
  const usualDate = readIsoDate(text);
  const isUsual = usualDate !== undefined && (text[DATE_LENGTH] === "T" || text[DATE_LENGTH] === " ");
  const usual = isUsual ? readClock(text, DATE_LENGTH + 1, epochDayOf(usualDate)) : undefined;
  if (usual) return usual;
  const fail = failing("date and time", text);
  const [, date, clock = "00:00", era = ""] =
    DATE_TIME.exec(withoutAnnotations(text, fail, "CivilDateTime")) ?? fail('write it like "2024-03-04T05:06:07"');
  return readClock(clock, 0, epochDayOf(readAnyDate(date + era, fail))) ?? refuseClock(clock, fail, "CivilDateTime");
}

/** Reads from `start` to the end of the text. */
function readClock(text: string, start: number, epochDay: number): Moment | undefined {
  const end = Math.min(text.length, start + "15:04:05".length);
  const secondOfDay = readIsoClock(text, start, end);
  if (secondOfDay < 0) return undefined;
  if (end === text.length) return { epochDay, secondOfDay, nanosecond: 0 };
  if (text[end] !== "." && text[end] !== ",") return undefined;
  const { fractionNanos: nanos, end: last } = readFraction(text, end + 1);
  // Decimals past the ninth may only be zeros.
  const isExact = last > end + 1 && (last === text.length || /^0+$/.test(text.slice(last)));
  return isExact ? { epochDay, secondOfDay, nanosecond: nanos } : undefined;
}

function refuseClock(clock: string, fail: Fail, className: string): never {
  if (ENDS_IN_ZONE.test(clock)) refuseZone(fail, className);
  if (/^\d\d:\d\d:\d\d[.,]\d{10,}$/.test(clock)) fail("the fraction is finer than a nanosecond");
  if (/^-?\d{2,3}:\d\d(?::\d\d(?:[.,]\d+)?)?$/.test(clock)) fail("a time of day runs from 00:00:00 to 23:59:59");
  return fail('write the time like "13:40" or "13:40:05.25"');
}

function readAnyDate(text: string, fail: Fail): GregorianDate {
  const [, sign, digits, monthText, dayText, era] = LONG_DATE.exec(text) ?? fail('write it like "1990-03-10"');
  const [month, day] = [Number(monthText), Number(dayText)];
  if (era && sign) fail("a year BC has no sign");
  const year = yearOfDigits(sign === "-" ? -1 : 0, Number(digits), era !== undefined);
  if (year === undefined || (year === 0 && sign === "-")) return fail("there is no such year");
  if (month < 1 || month > MONTHS_PER_YEAR) fail(`there is no month ${month}`);
  if (day < 1 || day > daysInMonth(year, month)) fail(`the month has ${daysInMonth(year, month)} days`);
  return { year, month, day };
}
