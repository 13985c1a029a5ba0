import { Instant, type Overflow, UTC } from "@gotime/core";
import { checkCivilOptions, checkText, daysInMonth, epochDayOfDate, isDigit, show } from "@gotime/core/internal";
import {
  CHAR_COLON,
  CHAR_DOT,
  CHAR_MINUS,
  CHAR_SPACE,
  FRACTION_DIGITS,
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  MONTHS_PER_YEAR,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import { Cursor } from "../read/cursor.ts";
import { ParseError } from "../read/parse-error.ts";
import { readRfc3339 } from "../read/read-rfc3339.ts";
import type { Reading } from "../read/reading.ts";
import { type ParseOptions, resolveReading, type ZonedInstant } from "../read/zoned-instant.ts";

/** How `parseTimestamp` reads text that does not give its offset, or lies past a bound. */
export interface ParseTimestampOptions<R = never> extends ParseOptions {
  /** By default a year past the bounds throws. */
  overflow?: Overflow<R>;
}

/** Any later year is past the bounds as surely as this one, which is a leap year and still exact in days. */
const FAR_YEAR = 1e12;

/**
 * Reads the timestamps that programs and databases emit: RFC 3339 in either case or with a space, with or without
 * seconds or a time; Postgres's offsets, `BC`, `infinity` and `-infinity`; Go's `Time.String()`; long and signed years.
 *
 * Text with no offset needs `zone`, and so does an abbreviation such as `EST`. A leap second, or a fraction finer than
 * a nanosecond, is a `ParseError` like any other fault.
 *
 * @example
 * parseTimestamp("2024-01-02 03:04:05 +0330 +0330").instant.toString(); // "2024-01-01T23:34:05Z"
 * parseTimestamp("infinity").instant; // Instant.MAX
 */
export function parseTimestamp<R = never>(text: string, options: ParseTimestampOptions<R> = {}): ZonedInstant<R> {
  checkText("text", text);
  checkCivilOptions(options);
  const reading = readRfc3339(text) ?? readTimestamp(text);
  return reading instanceof Instant
    ? { instant: reading, zone: UTC }
    : resolveReading(text, reading, options, options.overflow);
}

function readTimestamp(text: string): Reading | Instant {
  const trimmed = text.trimEnd();
  const isBeforeCommonEra = trimmed.endsWith(" BC");
  const cursor = new Cursor(isBeforeCommonEra ? trimmed.slice(0, -" BC".length) : trimmed);
  cursor.index = trimmed.length - trimmed.trimStart().length;
  const sign = cursor.sign();
  if (trimmed.slice(cursor.index).toLowerCase() === "infinity") return sign < 0 ? Instant.MIN : Instant.MAX;

  const reading: Reading = {
    epochDay: readDate(cursor, sign, isBeforeCommonEra),
    secondOfDay: 0,
    nanosecond: 0,
    offset: undefined,
    abbreviation: "",
    isUtc: false,
  };
  if (cursor.skipWord("T") || cursor.skipWord("t") || cursor.skipSpaces()) {
    readClock(cursor, reading);
    readZone(cursor, reading);
  }
  if (cursor.peek() >= 0) fail(cursor, `extra text ${show(cursor.text.slice(cursor.index))}`);
  return reading;
}

function readDate(cursor: Cursor, sign: number, isBeforeCommonEra: boolean): number {
  const digits = Math.min(cursor.digits(4, Infinity), FAR_YEAR);
  if (digits < 0) fail(cursor, "expected a date such as 2006-01-02");
  if (isBeforeCommonEra && (sign !== 0 || digits === 0)) fail(cursor, "a year BC starts at 1 and has no sign");
  const year = isBeforeCommonEra ? 1 - digits : (sign || 1) * digits;
  const month = readField(cursor, CHAR_MINUS, "month", 1, MONTHS_PER_YEAR);
  return epochDayOfDate(year, month, readField(cursor, CHAR_MINUS, "day", 1, daysInMonth(year, month)));
}

function readClock(cursor: Cursor, reading: Reading): void {
  reading.secondOfDay =
    readField(cursor, undefined, "hour", 0, HOURS_PER_DAY - 1) * SECONDS_PER_HOUR +
    readField(cursor, CHAR_COLON, "minute", 0, MINUTES_PER_HOUR - 1) * SECONDS_PER_MINUTE;
  if (cursor.peek() !== CHAR_COLON) return;
  reading.secondOfDay += readField(cursor, CHAR_COLON, "second", 0, SECONDS_PER_MINUTE - 1);
  const finer = cursor.index + 1 + FRACTION_DIGITS;
  reading.nanosecond = Math.max(0, cursor.fraction());
  if (Number(cursor.text.slice(finer, cursor.index)) !== 0) fail(cursor, "the fraction is finer than a nanosecond");
}

function readZone(cursor: Cursor, reading: Reading): void {
  const isSpaced = cursor.skipSpaces();
  const sign = cursor.sign();
  if (sign !== 0) {
    let size = readField(cursor, undefined, "offset hour", 0, HOURS_PER_DAY - 1) * SECONDS_PER_HOUR;
    const separator = cursor.peek() === CHAR_COLON ? CHAR_COLON : undefined;
    const hasMore = (): boolean => (separator ? cursor.peek() === separator : isDigit(cursor.peek()));
    if (hasMore()) size += readField(cursor, separator, "offset minute", 0, MINUTES_PER_HOUR - 1) * SECONDS_PER_MINUTE;
    if (hasMore()) size += readField(cursor, separator, "offset second", 0, SECONDS_PER_MINUTE - 1);
    reading.offset = (sign * size) | 0;
    // Only Go's form, with a space before the offset, has a name after it.
    if (!isSpaced || !cursor.skipSpaces()) return;
  } else if (!isSpaced) {
    reading.isUtc = cursor.skipWord("Z") || cursor.skipWord("z");
    return;
  }
  const start = cursor.index;
  while (cursor.peek() > CHAR_SPACE) cursor.index++;
  const name = cursor.text.slice(start, cursor.index);
  if (name === "UTC" || name === "Z" || name === "z") reading.isUtc = true;
  else reading.abbreviation = name;
  skipMonotonicReading(cursor);
}

/** Go's `m=+0.000100001` means nothing outside the process that wrote it. */
function skipMonotonicReading(cursor: Cursor): void {
  if (!cursor.skipWord(" m=")) return;
  const isReading =
    cursor.sign() !== 0 && cursor.digits(1, Infinity) >= 0 && cursor.peek() === CHAR_DOT && cursor.fraction() >= 0;
  if (!isReading) fail(cursor, "expected a monotonic reading such as m=+0.5");
}

function readField(cursor: Cursor, separator: number | undefined, name: string, min: number, max: number): number {
  if (separator !== undefined && !cursor.skip(separator))
    fail(cursor, `expected "${String.fromCharCode(separator)}" and the ${name}`);
  const value = cursor.digits(2, 2);
  if (value < 0) fail(cursor, `expected two digits for the ${name}`);
  if (value < min || value > max) fail(cursor, `${name} out of range`);
  return value;
}

function fail(cursor: Cursor, problem: string): never {
  throw new ParseError(`parsing time ${show(cursor.text)}: ${problem}`, cursor.index);
}
