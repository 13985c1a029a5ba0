import { epochDayOfDate } from "@gotime/core/internal";
import { readFraction, readIsoClock, readIsoDate, readOffset } from "@gotime/core/internal/encoding";
import { CHAR_COLON, CHAR_DOT, CHAR_SPACE, CHAR_T, CHAR_Z, DATE_LENGTH, DATE_TIME_LENGTH } from "@gotime/core/units";
import { DateTime, RFC3339, RFC3339Nano } from "../layout/layout-constants.ts";
import type { Reading } from "./reading.ts";

/** The length of `2006-01-02T15:04`. */
const MINUTES_END = 16;

/** The fast path for a timestamp that starts with a digit, and may have no seconds. */
export function readYearFirstCommonForm(text: string): Reading | undefined {
  const hasSeconds = text.length > MINUTES_END && text.charCodeAt(MINUTES_END) === CHAR_COLON;
  return readCommonForm(text, hasSeconds ? DATE_TIME_LENGTH : MINUTES_END);
}

/** The fast path for the two RFC 3339 layouts and `DateTime`. For anything unusual it gives `undefined`. */
export function readCommonLayout(layout: string, text: string): Reading | undefined {
  const isRfc3339 = layout === RFC3339Nano || layout === RFC3339;
  const reading = isRfc3339 || layout === DateTime ? readCommonForm(text, DATE_TIME_LENGTH) : undefined;
  if (reading === undefined || text.charCodeAt(DATE_LENGTH) !== layout.charCodeAt(DATE_LENGTH)) return undefined;
  if (reading.offset === undefined) return reading.isUtc === isRfc3339 ? reading : undefined;
  return isRfc3339 && text.charCodeAt(text.length - 3) === CHAR_COLON ? reading : undefined;
}

/**
 * The fast path for what programs emit most: RFC 3339, and SQL's text with a space and with `+07`, `+0700` or no offset.
 * The time ends at `clockEnd`, but for a fraction. For anything else it gives `undefined`, and a general path decides.
 */
function readCommonForm(text: string, clockEnd: number): Reading | undefined {
  const { length } = text;
  const date = length < clockEnd ? undefined : readIsoDate(text);
  if (date === undefined) return undefined;
  const epochDay = epochDayOfDate(date.year, date.month, date.day);
  const separator = text.charCodeAt(DATE_LENGTH);
  const secondOfDay = readIsoClock(text, DATE_LENGTH + 1, clockEnd);
  if ((separator !== CHAR_T && separator !== CHAR_SPACE) || secondOfDay < 0) return undefined;

  let index = clockEnd;
  let nanosecond = 0;
  if (index === DATE_TIME_LENGTH && index < length && text.charCodeAt(index) === CHAR_DOT) {
    ({ fractionNanos: nanosecond, end: index } = readFraction(text, index + 1));
    if (index === DATE_TIME_LENGTH + 1) return undefined;
  }

  const isUtc = index === length - 1 && text.charCodeAt(index) === CHAR_Z;
  if (isUtc || index === length)
    return { epochDay, secondOfDay, nanosecond, hasClock: true, offset: undefined, abbreviation: "", isUtc };
  const offsetLength = length - index;
  const offset =
    offsetLength > "+07:00".length ? "shape" : readOffset(text, index, length, offsetLength === "+07:00".length);
  return typeof offset === "string"
    ? undefined
    : { epochDay, secondOfDay, nanosecond, hasClock: true, offset, abbreviation: "", isUtc };
}
