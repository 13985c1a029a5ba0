import { isDigit } from "@gotime/core/internal/encoding";
import { CHAR_COLON, SHORT_NAME_LENGTH } from "@gotime/core/units";
import { yearOfTwoDigits } from "../../layout/names.ts";
import { readClock } from "./clock.ts";
import { checkedEpochDay, MAX_DAY, readMonthName, readYear, YEAR_DIGITS } from "./date.ts";
import type { Scanner } from "./scanner.ts";
import { hasZone, type Stamp } from "./stamp.ts";
import { readZone } from "./zone.ts";

const ORDINAL_SUFFIX = /st|nd|rd|th/iy;
const AT = /at\b/iy;

/** What comes before the date: nothing, `Mon` or `Mon,`. */
export type Lead = "none" | "weekday" | "weekday and comma";

interface DayAndMonth {
  day: number;
  month: number;
  /** The `-` or `/` that joins them; nothing where they stand apart. */
  mark: string;
  /** Whether they are like `2 Jan` or `02-Jan`, as in mail and HTTP. */
  isDayThenShortName: boolean;
}

/**
 * Reads a timestamp that starts with a month's name or a day, and says whether it is in mail's form.
 *
 *     worded-form   = day-and-month year [[":" | "," | "at"] clock [zone]]      mail, HTTP, Date, access logs
 *                   | day-and-month clock (zone year | year [zone])             date(1), Ruby, asctime, git
 *     day-and-month = day month-name | month-name day                           2 Jan, 02/Jan, January 2nd
 */
export function readWordedForm(scanner: Scanner, stamp: Stamp, lead: Lead): boolean {
  const { day, month, mark, isDayThenShortName } = readDayAndMonth(scanner);
  if (mark) scanner.expect(mark, "year");
  else skipComma(scanner);
  const digits = scanner.countDigits();
  if (!mark && digits <= 2 && scanner.isAt(":", digits)) {
    stamp.epochDay = checkedEpochDay(scanner, readClockThenYear(scanner, stamp), month, day);
    return false;
  }

  const isYearShort = digits > 1 && digits < YEAR_DIGITS && !scanner.isBeforeCommonEra;
  // JavaScript writes a minus before the year 0. With no time after it, that could be an offset.
  const sign = !mark && scanner.isAt(" ", -1) && scanner.skipWord("-") ? -1 : 0;
  const year = isYearShort ? readShortYear(scanner, digits) : readYear(scanner, sign);
  const isPlainClock = readClockAfterYear(scanner, stamp) && hasZone(stamp);
  if (sign !== 0 && !stamp.hasClock) scanner.fail("expected a year of four digits");

  const isMail = isDayThenShortName && isPlainClock && !mark && lead !== "weekday";
  const isOldHttp = isDayThenShortName && isPlainClock && mark === "-" && lead !== "none" && digits === 2;
  if (isYearShort && !isMail && !isOldHttp)
    scanner.fail("a short year is ambiguous outside mail and HTTP: use parse() with a layout");
  stamp.epochDay = checkedEpochDay(scanner, year, month, day);
  return isMail;
}

function readDayAndMonth(scanner: Scanner): DayAndMonth {
  if (!isDigit(scanner.peek())) {
    const month = readMonthName(scanner) ?? scanner.fail("expected a date such as 2006-01-02 or 2 Jan 2006");
    scanner.skipWord(".");
    const mark = readMark(scanner);
    return { day: readDay(scanner), month, mark, isDayThenShortName: false };
  }
  const digits = scanner.countDigits();
  if (scanner.isAt("-/.", digits) && isDigit(scanner.peek(digits + 1))) {
    scanner.fail(
      "the order of day, month and year is ambiguous: expected a date that starts with a four-digit year; " +
        "use parse() with a layout such as 01/02/2006 or 02/01/2006",
    );
  }
  if (scanner.isAt(":", digits) || digits > 2) scanner.fail("expected a date such as 2006-01-02 or 2 Jan 2006");
  const day = readDay(scanner);
  const mark = readMark(scanner);
  const start = scanner.index;
  const month = readMonthName(scanner) ?? scanner.fail("expected a month's name in English");
  scanner.skipWord(".");
  return { day, month, mark, isDayThenShortName: scanner.index - start === SHORT_NAME_LENGTH };
}

function readDay(scanner: Scanner): number {
  if (scanner.countDigits() > 2) scanner.fail("expected the day");
  const day = scanner.field("day", 1, 1, MAX_DAY);
  scanner.match(ORDINAL_SUFFIX);
  return day;
}

function readMark(scanner: Scanner): string {
  return scanner.skipGap() ? "" : scanner.oneOf("-/");
}

/** Steps over a gap that may hold a comma, and says whether it did. */
export function skipComma(scanner: Scanner): boolean {
  scanner.skipGap();
  const hasComma = scanner.skipWord(",");
  scanner.skipGap();
  return hasComma;
}

/** RFC 5322 counts three digits from 1900. */
function readShortYear(scanner: Scanner, digits: number): number {
  const year = scanner.digits(digits, digits);
  return digits === 2 ? yearOfTwoDigits(year) : 1900 + year;
}

/** Reads any time and zone, and says whether the time is as in mail: on a 24-hour clock, with only a gap before it. */
function readClockAfterYear(scanner: Scanner, stamp: Stamp): boolean {
  const hasPunctuation = scanner.skip(CHAR_COLON) || skipComma(scanner);
  const hasAt = scanner.match(AT) !== "";
  scanner.skipGap();
  if (scanner.isAtEnd() && !hasPunctuation && !hasAt) return false;
  const hasMeridiem = readClock(scanner, stamp, false);
  scanner.skipGap();
  readZone(scanner, stamp);
  return !hasPunctuation && !hasAt && !hasMeridiem;
}

function readClockThenYear(scanner: Scanner, stamp: Stamp): number {
  readClock(scanner, stamp, false);
  scanner.skipGap();
  readZone(scanner, stamp);
  scanner.skipGap();
  const year = readYear(scanner, 0);
  if (!hasZone(stamp) && scanner.skipGap()) readZone(scanner, stamp);
  return year;
}
