import { daysInMonth, epochDayOfDate } from "@gotime/core/internal";
import {
  CHAR_COLON,
  CHAR_DOT,
  CHAR_MINUS,
  CHAR_PLUS,
  CHAR_T,
  CHAR_Z,
  CHAR_ZERO,
  FRACTION_DIGITS,
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  MONTHS_PER_YEAR,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import { DATE_TIME_LENGTH } from "../layout/layout.ts";
import type { Reading } from "./reading.ts";

/** The length of `-07:00`. */
const OFFSET_LENGTH = 6;

/** The fast path for the two RFC 3339 layouts. For anything unusual it gives `undefined`, and the general path decides. */
export function readRfc3339(text: string): Reading | undefined {
  if (text.length <= DATE_TIME_LENGTH || text.charCodeAt(4) !== CHAR_MINUS || text.charCodeAt(7) !== CHAR_MINUS)
    return undefined;
  if (text.charCodeAt(10) !== CHAR_T || text.charCodeAt(13) !== CHAR_COLON || text.charCodeAt(16) !== CHAR_COLON)
    return undefined;
  const century = twoDigits(text, 0);
  const yearOfCentury = twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  const year = century * 100 + yearOfCentury;
  if ((century | yearOfCentury | (month - 1) | (day - 1) | hour | minute | second) < 0) return undefined;
  if (month > MONTHS_PER_YEAR || (day > 28 && day > daysInMonth(year, month))) return undefined;
  if (hour >= HOURS_PER_DAY || minute >= MINUTES_PER_HOUR || second >= SECONDS_PER_MINUTE) return undefined;

  const isUtc = text.charCodeAt(text.length - 1) === CHAR_Z;
  const zoneStart = text.length - (isUtc ? 1 : OFFSET_LENGTH);
  const nanosecond = zoneStart === DATE_TIME_LENGTH ? 0 : readFraction(text, zoneStart);
  const offset = isUtc ? undefined : readOffset(text, zoneStart);
  if (nanosecond < 0 || (!isUtc && offset === undefined)) return undefined;
  return {
    epochDay: epochDayOfDate(year, month, day),
    secondOfDay: hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second,
    nanosecond,
    offset,
    abbreviation: "",
    isUtc,
  };
}

/** The value of two digits that lie within the text, or -1. */
export function twoDigits(text: string, index: number): number {
  // This leaves a digit its value, and makes all else more than 9.
  const tens = text.charCodeAt(index) ^ CHAR_ZERO;
  const ones = text.charCodeAt(index + 1) ^ CHAR_ZERO;
  return tens > 9 || ones > 9 ? -1 : tens * 10 + ones;
}

function readFraction(text: string, end: number): number {
  const digits = end - DATE_TIME_LENGTH - 1;
  if (digits < 1 || digits > FRACTION_DIGITS || text.charCodeAt(DATE_TIME_LENGTH) !== CHAR_DOT) return -1;
  let value = 0;
  for (let index = DATE_TIME_LENGTH + 1; index < end; index++) {
    const digit = text.charCodeAt(index) ^ CHAR_ZERO;
    if (digit > 9) return -1;
    value = (value * 10 + digit) | 0;
  }
  for (let missing = digits; missing < FRACTION_DIGITS; missing++) value *= 10;
  return value;
}

function readOffset(text: string, start: number): number | undefined {
  const sign = text.charCodeAt(start);
  const hours = twoDigits(text, start + 1);
  const minutes = twoDigits(text, start + 4);
  if ((sign !== CHAR_PLUS && sign !== CHAR_MINUS) || text.charCodeAt(start + 3) !== CHAR_COLON) return undefined;
  if ((hours | minutes) < 0 || hours >= HOURS_PER_DAY || minutes >= MINUTES_PER_HOUR) return undefined;
  const size = hours * SECONDS_PER_HOUR + minutes * SECONDS_PER_MINUTE;
  return sign === CHAR_PLUS ? size : 0 - size;
}
