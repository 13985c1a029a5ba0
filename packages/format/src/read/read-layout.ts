import { GREGORIAN_MONTHS } from "@gotime/core/internal";
import { checkText } from "@gotime/core/internal/arguments";
import { MONTH_NAMES } from "@gotime/core/internal/encoding";
import {
  CHAR_SPACE,
  CHAR_ZERO,
  FRACTION_DIGITS,
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  MONTHS_PER_YEAR,
  NOON,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
  SHORT_NAME_LENGTH,
} from "@gotime/core/units";
import { goQuote, splitIntoBytes } from "../go-strings.ts";
import * as kinds from "../layout/element-kinds.ts";
import { compileLayout, type Element, morningOf } from "../layout/layout.ts";
import { WEEKDAY_NAMES, yearOfTwoDigits } from "../layout/names.ts";
import { Cursor } from "./cursor.ts";
import { readCommonLayout } from "./read-common-form.ts";
import { readAbbreviation, readOffsetElement } from "./read-zone.ts";
import { ABSENT, type Dialect, emptyReading, type Mismatch, mismatch, type Reading } from "./reading.ts";
import { settleDate } from "./settle-date.ts";

const LONGEST_NAME = 9;

/** Reads `text` by a Go layout, or finds the fault that Go would report. */
export function readByGoRules(layout: string, text: string): Reading | Mismatch {
  checkText("text", text);
  return readCommonLayout(layout, text) ?? readLayout(layout, text);
}

/** The general path. Text that has no year is in `defaultYear`. */
export function readLayout(layout: string, text: string, dialect?: Dialect, defaultYear = 0): Reading | Mismatch {
  const { elements, hasClock } = compileLayout(layout);
  const cursor = new Cursor(text);
  const reading = emptyReading();
  reading.hasClock = hasClock;
  let year = defaultYear;
  let month = ABSENT;
  let day = ABSENT;
  let yearDay = ABSENT;
  let hour = 0;
  let minute = 0;
  let second = 0;
  let isAm = false;
  let isPm = false;

  for (let place = 0; place < elements.length; place++) {
    const element = elements[place] as Element;
    if (dialect?.takes(element)) {
      const fault = dialect.read(elements, place, cursor);
      if (fault) return fault;
      continue;
    }
    const { width } = element;
    const start = cursor.index;
    // Each kind leaves a negative number here if the text is not of its form.
    let value = 0;
    switch (element.kind) {
      case kinds.LITERAL:
        if (!skipLiteral(cursor, element)) return mismatch(element.text, cursor.index);
        break;
      case kinds.YEAR:
        year = value = cursor.digits(width, width);
        break;
      case kinds.SHORT_YEAR: {
        // Go lets a sign stand for the first digit.
        const sign = cursor.sign();
        value = sign ? cursor.digits(1, 1) : cursor.digits(2, 2);
        year = sign < 0 ? 2000 - value : yearOfTwoDigits(value);
        break;
      }
      case kinds.MONTH:
        month = value = cursor.digits(width, 2);
        if (month === 0 || month > MONTHS_PER_YEAR) return outOfRange("month", element, cursor);
        break;
      case kinds.MONTH_NAME:
        value = cursor.name(MONTH_NAMES, width === SHORT_NAME_LENGTH ? width : LONGEST_NAME);
        month = value + 1;
        break;
      case kinds.WEEKDAY:
        value = cursor.name(WEEKDAY_NAMES, width === SHORT_NAME_LENGTH ? width : LONGEST_NAME);
        break;
      case kinds.DAY:
        day = value = readPadded(cursor, element, 2);
        break;
      case kinds.YEAR_DAY:
        yearDay = value = readPadded(cursor, element, 3);
        break;
      case kinds.HOUR:
        hour = value = cursor.digits(1, 2);
        if (hour >= HOURS_PER_DAY) return outOfRange("hour", element, cursor);
        break;
      case kinds.HOUR_12:
        hour = value = cursor.digits(width, 2);
        if (hour > NOON) return outOfRange("hour", element, cursor);
        break;
      case kinds.MINUTE:
        minute = value = cursor.digits(width, 2);
        if (minute >= MINUTES_PER_HOUR) return outOfRange("minute", element, cursor);
        break;
      case kinds.SECOND:
        second = value = cursor.digits(width, 2);
        if (second >= SECONDS_PER_MINUTE) return outOfRange("second", element, cursor);
        if (element.takesFraction) readOptionalFraction(cursor, reading);
        break;
      case kinds.FRACTION: {
        const fault = element.isTrimmed
          ? readOptionalFraction(cursor, reading)
          : readFixedFraction(cursor, element, reading);
        if (fault) return fault;
        break;
      }
      case kinds.MERIDIEM:
        if (cursor.skipWord(element.text)) isPm = true;
        else if (cursor.skipWord(morningOf(element))) isAm = true;
        else value = -1;
        break;
      case kinds.OFFSET: {
        const fault = readOffsetElement(cursor, element, reading);
        if (fault) return fault;
        break;
      }
      case kinds.ZONE_NAME:
        if (!readAbbreviation(cursor, reading)) value = -1;
    }
    if (value < 0) return mismatch(element.text, start);
  }
  if (!cursor.isAtEnd()) return mismatch("", cursor.index, `extra text: ${goQuote(text.slice(cursor.index))}`);

  if (isPm && hour < NOON) hour += NOON;
  else if (isAm && hour === NOON) hour = 0;
  reading.secondOfDay = hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second;
  const problem = dialect
    ? dialect.settle(reading, year, month, day, yearDay)
    : settleDate(GREGORIAN_MONTHS, reading, year, month, day, yearDay);
  return problem ? mismatch("", text.length, problem) : reading;
}

function outOfRange(field: string, element: Element, cursor: Cursor): Mismatch {
  return mismatch(element.text, cursor.index, `${field} out of range`);
}

/** A run of spaces in a layout stands for any run of spaces, or for the end of the text. */
function skipLiteral(cursor: Cursor, { text, lead, width }: Element): boolean {
  for (let index = 0, previous = -1; index < width; index++) {
    const code = index === 0 ? lead : text.charCodeAt(index);
    if (code !== CHAR_SPACE) {
      if (!cursor.skip(code)) return false;
    } else if (previous !== CHAR_SPACE && !cursor.skipSpaces() && !cursor.isAtEnd()) {
      return false;
    }
    previous = code;
  }
  return true;
}

function readPadded(cursor: Cursor, { width, fill }: Element, maxDigits: number): number {
  if (fill === CHAR_ZERO) return cursor.digits(width, maxDigits);
  for (let spaces = 1; spaces < width; spaces++) cursor.skip(CHAR_SPACE);
  return cursor.digits(1, maxDigits);
}

function readOptionalFraction(cursor: Cursor, reading: Reading): undefined {
  const nanosecond = cursor.fraction();
  if (nanosecond >= 0) reading.nanosecond = nanosecond;
}

/** Go lets a sign stand for the first digit, and does not look at what stands after the ninth. */
function readFixedFraction(cursor: Cursor, element: Element, reading: Reading): Mismatch | undefined {
  const start = cursor.index;
  const end = start + 1 + element.width;
  if (end > cursor.text.length || !cursor.isAtSeparator()) return mismatch(element.text, start);
  cursor.index++;
  const places = Math.min(element.width, FRACTION_DIGITS);
  const sign = places > 0 ? cursor.sign() : 0;
  const digits = places - Math.abs(sign);
  const value = cursor.digits(digits, digits);
  // What it steps over it counts in bytes, so wider characters must be split first.
  const skipped = cursor.index < end && cursor.text.slice(cursor.index, end);
  if (value < 0 || (skipped && splitIntoBytes(skipped) !== skipped)) return mismatch(element.text, start);
  cursor.index = end;
  if (sign * value < 0) return outOfRange("fractional second", element, cursor);
  reading.nanosecond = value * 10 ** (FRACTION_DIGITS - places);
  return undefined;
}
