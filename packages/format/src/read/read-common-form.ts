import { daysInMonth, epochDayOfDate, twoDigits } from "@gotime/core/internal";
import {
  CHAR_COLON,
  CHAR_DOT,
  CHAR_MINUS,
  CHAR_PLUS,
  CHAR_SPACE,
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
import { DateTime, RFC3339, RFC3339Nano } from "../layout/layout-constants.ts";
import type { Reading } from "./reading.ts";

/** The fast path for the two RFC 3339 layouts and `DateTime`. For anything unusual it gives `undefined`. */
export function readCommonLayout(layout: string, text: string): Reading | undefined {
  const isRfc3339 = layout === RFC3339Nano || layout === RFC3339;
  const reading = isRfc3339 || layout === DateTime ? readCommonForm(text) : undefined;
  if (reading === undefined || text.charCodeAt(10) !== layout.charCodeAt(10)) return undefined;
  if (reading.offset === undefined) return reading.isUtc === isRfc3339 ? reading : undefined;
  return isRfc3339 && text.charCodeAt(text.length - 3) === CHAR_COLON ? reading : undefined;
}

/**
 * The fast path for what programs emit most: RFC 3339, and SQL's text with a space and with `+07`, `+0700` or no offset.
 * For anything else it gives `undefined`, and a general path decides.
 */
export function readCommonForm(text: string): Reading | undefined {
  const { length } = text;
  if (length < DATE_TIME_LENGTH || text.charCodeAt(4) !== CHAR_MINUS || text.charCodeAt(7) !== CHAR_MINUS)
    return undefined;
  const separator = text.charCodeAt(10);
  if (separator !== CHAR_T && separator !== CHAR_SPACE) return undefined;
  if (text.charCodeAt(13) !== CHAR_COLON || text.charCodeAt(16) !== CHAR_COLON) return undefined;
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

  let index = DATE_TIME_LENGTH;
  let nanosecond = 0;
  if (index < length && text.charCodeAt(index) === CHAR_DOT) {
    const end = ++index + FRACTION_DIGITS;
    for (; index < end && index < length; index++) {
      const digit = text.charCodeAt(index) ^ CHAR_ZERO;
      if (digit > 9) break;
      nanosecond = (nanosecond * 10 + digit) | 0;
    }
    if (index === DATE_TIME_LENGTH + 1) return undefined;
    for (let place = index; place < end; place++) nanosecond = (nanosecond * 10) | 0;
  }

  const isUtc = index === length - 1 && text.charCodeAt(index) === CHAR_Z;
  const hasOffset = !isUtc && index < length;
  const offset = hasOffset ? readLastOffset(text, index) : undefined;
  if (hasOffset && offset === undefined) return undefined;
  return {
    epochDay: epochDayOfDate(year, month, day),
    secondOfDay: hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second,
    nanosecond,
    offset,
    abbreviation: "",
    isUtc,
  };
}

/** The offset that is all the text from `start` on. */
function readLastOffset(text: string, start: number): number | undefined {
  const length = text.length - start;
  const hasMinutes =
    length === "+0700".length || (length === "+07:00".length && text.charCodeAt(start + 3) === CHAR_COLON);
  if (!hasMinutes && length !== "+07".length) return undefined;
  const sign = text.charCodeAt(start);
  const hours = twoDigits(text, start + 1);
  const minutes = hasMinutes ? twoDigits(text, text.length - 2) : 0;
  if (sign !== CHAR_PLUS && sign !== CHAR_MINUS) return undefined;
  if ((hours | minutes) < 0 || hours >= HOURS_PER_DAY || minutes >= MINUTES_PER_HOUR) return undefined;
  const size = hours * SECONDS_PER_HOUR + minutes * SECONDS_PER_MINUTE;
  return sign === CHAR_PLUS ? size : 0 - size;
}
