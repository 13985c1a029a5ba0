import { dateOfEpochDay, type Moment, wallDay, wallSecond } from "@gotime/core/internal";
import {
  CHAR_COLON,
  CHAR_DOT,
  CHAR_MINUS,
  CHAR_Z,
  CHAR_ZERO,
  DATE_LENGTH,
  DATE_TIME_LENGTH,
  FRACTION_DIGITS,
  MINUTES_PER_HOUR,
  SECONDS_PER_DAY,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import { DateTime, RFC3339, RFC3339Nano } from "../layout/layout-constants.ts";
import { putFraction, putOffset } from "./char-codes.ts";

type Tail = number[] & Record<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15, number>;

/** The fraction and the offset, whose lengths vary. */
const sharedTail = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] as Tail;
const FRACTION = { lead: CHAR_DOT, width: FRACTION_DIGITS, isTrimmed: true };

const tens = (value: number): number => CHAR_ZERO + ((value / 10) | 0);
const ones = (value: number): number => CHAR_ZERO + (value % 10);

/** The fast path for the two RFC 3339 layouts and `DateTime`. For others, and for long years and offsets, it gives `undefined`. */
export function writeCommonLayout(layout: string, instant: Moment, offset: number): string | undefined {
  const isRfc3339 = layout === RFC3339Nano || layout === RFC3339;
  if (!isRfc3339 && layout !== DateTime) return undefined;
  const { year, month, day } = dateOfEpochDay(wallDay(instant, offset));
  if (year < 0 || year > 9999 || Math.abs(offset) >= SECONDS_PER_DAY) return undefined;
  const century = ((year | 0) / 100) | 0;
  const yearOfCentury = (year | 0) - century * 100;
  const secondOfDay = wallSecond(instant, offset);
  const minuteOfDay = (secondOfDay / SECONDS_PER_MINUTE) | 0;
  const hour = (minuteOfDay / MINUTES_PER_HOUR) | 0;
  const minute = minuteOfDay - hour * MINUTES_PER_HOUR;
  const second = secondOfDay - minuteOfDay * SECONDS_PER_MINUTE;

  const tail = sharedTail;
  let end = layout === RFC3339Nano ? putFraction(tail, 0, instant.nanosecond, FRACTION) : 0;
  if (isRfc3339 && offset === 0) tail[end++] = CHAR_Z;
  else if (isRfc3339) end = putOffset(tail, end, offset, 2, true);
  // One call with plain arguments is the quickest way to a flat string.
  // biome-ignore format: one field a line
  return String.fromCharCode(
    tens(century), ones(century), tens(yearOfCentury), ones(yearOfCentury), CHAR_MINUS,
    tens(month), ones(month), CHAR_MINUS,
    tens(day), ones(day), layout.charCodeAt(DATE_LENGTH),
    tens(hour), ones(hour), CHAR_COLON,
    tens(minute), ones(minute), CHAR_COLON,
    tens(second), ones(second),
    tail[0], tail[1], tail[2], tail[3], tail[4], tail[5], tail[6], tail[7],
    tail[8], tail[9], tail[10], tail[11], tail[12], tail[13], tail[14], tail[15],
  ).slice(0, DATE_TIME_LENGTH + end);
}
