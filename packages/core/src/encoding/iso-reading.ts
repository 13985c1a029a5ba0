import { type GregorianDate, isRealDate } from "../calendar/epoch-day.ts";
import {
  CHAR_COLON,
  CHAR_MINUS,
  CHAR_PLUS,
  DATE_LENGTH,
  HOURS_PER_DAY,
  MAX_YEAR,
  MINUTES_PER_HOUR,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "../units.ts";
import { twoDigits } from "./digits.ts";

/** The field of an offset that is too large, or `shape` for text that is no offset at all. */
export type OffsetFault = "shape" | "hour" | "minute" | "second";

/** The `2006-01-02` that starts `text`, or `undefined` if no such date does. */
export function readIsoDate(text: string): GregorianDate | undefined {
  if (text.length < DATE_LENGTH || text.charCodeAt(4) !== CHAR_MINUS || text.charCodeAt(7) !== CHAR_MINUS)
    return undefined;
  const century = twoDigits(text, 0);
  const yearOfCentury = twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const year = century * 100 + yearOfCentury;
  return (century | yearOfCentury) >= 0 && isRealDate(year, month, day) ? { year, month, day } : undefined;
}

/** The year that a sign (0 for none), a number and perhaps `BC` stand for; `undefined` if they do not go together. */
export function yearOfDigits(sign: number, digits: number, isBc: boolean): number | undefined {
  const count = Math.min(digits, MAX_YEAR);
  if (isBc) return sign === 0 && count > 0 ? 1 - count : undefined;
  return sign < 0 ? 0 - count : count;
}

/** The second of the day of the `15:04` or `15:04:05` from `start` to `end`, or -1 if that is no such time. */
export function readIsoClock(text: string, start: number, end: number): number {
  const hasSecond = end - start === "15:04:05".length;
  if (end > text.length || text.charCodeAt(start + 2) !== CHAR_COLON) return -1;
  if (hasSecond ? text.charCodeAt(start + 5) !== CHAR_COLON : end - start !== "15:04".length) return -1;
  const hour = twoDigits(text, start);
  const minute = twoDigits(text, start + 3);
  const second = hasSecond ? twoDigits(text, start + 6) : 0;
  const isInRange = hour < HOURS_PER_DAY && minute < MINUTES_PER_HOUR && second < SECONDS_PER_MINUTE;
  return isInRange && (hour | minute | second) >= 0
    ? hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second
    : -1;
}

/**
 * The seconds of the offset from `start` to `end`: `+07`, `+07:00` or `+07:00:00`, or the same with no colons.
 * Faults come in Go's order. Its layouts allow 24 hours and 60 minutes, which is a `slack` of 1.
 */
export function readOffset(
  text: string,
  start: number,
  end: number,
  hasColons: boolean,
  slack = 0,
): number | OffsetFault {
  const stride = hasColons ? 3 : 2;
  const minuteAt = start + 1 + stride;
  const secondAt = minuteAt + stride;
  const hasSecond = end === secondAt + 2;
  const hasMinute = hasSecond || end === minuteAt + 2;
  if (end > text.length || !(hasMinute || end === start + 3)) return "shape";
  if (hasColons && hasMinute && text.charCodeAt(minuteAt - 1) !== CHAR_COLON) return "shape";
  if (hasColons && hasSecond && text.charCodeAt(secondAt - 1) !== CHAR_COLON) return "shape";

  const hour = twoDigits(text, start + 1);
  const minute = hasMinute && hour >= 0 ? twoDigits(text, minuteAt) : 0;
  const second = hasSecond && (hour | minute) >= 0 ? twoDigits(text, secondAt) : 0;
  if (second >= SECONDS_PER_MINUTE + slack) return "second";
  if (minute >= MINUTES_PER_HOUR + slack) return "minute";
  if (hour >= HOURS_PER_DAY + slack) return "hour";
  const sign = text.charCodeAt(start);
  if ((sign !== CHAR_PLUS && sign !== CHAR_MINUS) || (hour | minute | second) < 0) return "shape";
  const size = hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second;
  return sign === CHAR_PLUS ? size : 0 - size;
}
