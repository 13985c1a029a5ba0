import { daysInMonth, epochDayOfDate, isoWeek, isoWeekdayOf, yearDayOf } from "@gotime/core/internal";
import { MONTH_NAMES, yearOfDigits } from "@gotime/core/internal/encoding";
import { DAYS_PER_WEEK, MONTHS_PER_YEAR, SHORT_NAME_LENGTH } from "@gotime/core/units";
import { WEEKDAY_NAMES } from "../../layout/names.ts";
import type { Scanner } from "./scanner.ts";

export const YEAR_DIGITS = 4;
export const MAX_DAY = 31;
/** A year with a sign has this many digits in ISO 8601's basic form, as Temporal reads it. */
const SIGNED_YEAR_DIGITS = 6;
const MAX_WEEK = 53;
const ORDINAL_DIGITS = 3;
const MONTH_AND_DAY_DIGITS = 4;
/** `20060102150405`, as LDAP and X.509 have it. */
const DATE_AND_CLOCK_DIGITS = 14;

const MONTHS = /* @__PURE__ */ spellings(MONTH_NAMES, ["sept"]);
const WEEKDAYS = /* @__PURE__ */ spellings(WEEKDAY_NAMES, ["tues", "thur", "thurs"]);

/** The place in `names`, from 1, of each name, of its first three letters, and of its `otherShortForms`. */
function spellings(names: readonly string[], otherShortForms: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, name] of names.entries()) {
    const full = name.toLowerCase();
    const others = otherShortForms.filter((form) => full.startsWith(form));
    for (const spelling of [full, full.slice(0, SHORT_NAME_LENGTH), ...others]) places.set(spelling, index + 1);
  }
  return places;
}

/** Steps over a weekday's name, and says whether there was one. As in Go, it is not checked against the date. */
export function skipWeekday(scanner: Scanner): boolean {
  return scanner.lookUp(WEEKDAYS) !== undefined;
}

/** Reads a month's name as its number. */
export function readMonthName(scanner: Scanner): number | undefined {
  return scanner.lookUp(MONTHS);
}

/** Reads the digits of a year, four or more, whose `sign` has been read. 1 BC is the year 0. */
export function readYear(scanner: Scanner, sign: number, maxDigits = Infinity): number {
  const digits = scanner.digits(YEAR_DIGITS, maxDigits);
  if (digits < 0) scanner.fail("expected a year of four digits");
  return yearOfDigits(sign, digits, scanner.isBeforeCommonEra) ?? scanner.fail("a year BC starts at 1 and has no sign");
}

/** The epoch day of a date, whose day must be one of that month's. */
export function checkedEpochDay(scanner: Scanner, year: number, month: number, day: number): number {
  if (day > daysInMonth(year, month)) scanner.fail("day out of range");
  return epochDayOfDate(year, month, day);
}

/**
 * Reads a date that starts with its year. `mark` is what parts its fields: nothing in ISO 8601's basic form.
 *
 *     date = year mark (month | month-name) mark day      2006-01-02, 2006/1/2, 2006-Jan-02
 *          | year "-W" week "-" weekday                   2006-W01-1
 *          | year "-" day-of-year                         2006-002
 *          | basic-date                                   20060102, 2006W011, 2006002
 */
export function readYearFirstDate(scanner: Scanner): { epochDay: number; mark: string } {
  const sign = scanner.sign();
  const digits = scanner.countDigits();
  if (digits < YEAR_DIGITS) scanner.fail("expected a date such as 2006-01-02");
  // After more digits, a point starts a fraction, and a space the time of a basic date.
  if (!scanner.isAt(digits === YEAR_DIGITS ? "-/.: " : "-/", digits))
    return { epochDay: readBasicDate(scanner, sign, digits), mark: "" };

  const year = readYear(scanner, sign);
  const mark = scanner.oneOf("-/.: ");
  if (mark === "-" && scanner.oneOf("Ww")) return { epochDay: readWeekDate(scanner, year, mark), mark };
  if (mark === "-" && scanner.countDigits() === ORDINAL_DIGITS) return { epochDay: readOrdinal(scanner, year), mark };
  if (mark === " " && scanner.countDigits() > 0) scanner.fail("expected a date such as 2006-01-02");
  const month = readMonthName(scanner) ?? scanner.field("month", 1, 1, MONTHS_PER_YEAR);
  scanner.expect(mark, "day");
  if (mark === " ") scanner.skipSpaces();
  if (scanner.countDigits() > 2) scanner.fail("day out of range");
  return { epochDay: checkedEpochDay(scanner, year, month, scanner.field("day", 1, 1, MAX_DAY)), mark };
}

function readBasicDate(scanner: Scanner, sign: number, digits: number): number {
  const yearDigits = sign === 0 ? YEAR_DIGITS : SIGNED_YEAR_DIGITS;
  const rest = sign === 0 && digits === DATE_AND_CLOCK_DIGITS ? MONTH_AND_DAY_DIGITS : digits - yearDigits;
  const isWeekDate = rest === 0 && scanner.isAt("Ww", digits);
  const isUnixTimeBefore1970 = sign < 0 && !scanner.isAt("0") && scanner.peek(digits) < 0;
  if (isUnixTimeBefore1970 || !(isWeekDate || rest === ORDINAL_DIGITS || rest === MONTH_AND_DAY_DIGITS))
    scanner.fail("expected a date such as 2006-01-02; parseUnix() reads a Unix time");

  const year = readYear(scanner, sign, yearDigits);
  if (isWeekDate && scanner.oneOf("Ww")) return readWeekDate(scanner, year, "");
  if (rest === ORDINAL_DIGITS) return readOrdinal(scanner, year);
  const month = scanner.field("month", 2, 1, MONTHS_PER_YEAR);
  return checkedEpochDay(scanner, year, month, scanner.field("day", 2, 1, MAX_DAY));
}

function readWeekDate(scanner: Scanner, year: number, mark: string): number {
  const week = scanner.field("week", 2, 1, MAX_WEEK);
  // 4 January is always in the first week.
  const inFirstWeek = epochDayOfDate(year, 1, 4);
  const sundayBefore = inFirstWeek - isoWeekdayOf(inFirstWeek) + (week - 1) * DAYS_PER_WEEK;
  if (isoWeek(sundayBefore + 1)[1] !== week) scanner.fail("week out of range");
  scanner.expect(mark, "weekday");
  return sundayBefore + scanner.field("weekday", 1, 1, DAYS_PER_WEEK);
}

function readOrdinal(scanner: Scanner, year: number): number {
  return epochDayOfDate(
    year,
    1,
    scanner.field("day of the year", ORDINAL_DIGITS, 1, yearDayOf({ year, month: 12, day: 31 })),
  );
}
