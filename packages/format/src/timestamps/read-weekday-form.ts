// The fast path for the usual timestamps that start with a weekday. For anything else the grammar decides.
//
//     Mon, 02 Jan 2006 15:04:05 GMT                       HTTP
//     Mon, 2 Jan 2006 15:04:05 -0700 (MST)                mail
//     Mon Jan 02 2006 15:04:05 GMT-0700 (Mountain Time)   JavaScript's Date

import { epochDayOfDate, isRealDate } from "@gotime/core/internal";
import { MONTH_NAMES, readIsoClock, readOffset, twoDigits } from "@gotime/core/internal/encoding";
import { CHAR_COMMA, CHAR_SPACE, CHAR_ZERO, FIRST_NON_ASCII, SHORT_NAME_LENGTH } from "@gotime/core/units";
import { WEEKDAY_NAMES } from "../layout/names.ts";
import type { Reading } from "../read/reading.ts";

const SHORTEST = "Mon, 2 Jan 2006 15:04:05 GMT".length;
const OFFSET_LENGTH = "-0700".length;
const GMT = "GMT";
const PLAIN_COMMENT = / \([^()\\]*\)$/y;

const WEEKDAYS = /* @__PURE__ */ placesByLetters(WEEKDAY_NAMES);
const MONTHS = /* @__PURE__ */ placesByLetters(MONTH_NAMES);

/** Three ASCII letters as one number, which is quicker to look up than a slice. */
function lettersAt(text: string, index: number): number {
  const [first, second, third] = [text.charCodeAt(index), text.charCodeAt(index + 1), text.charCodeAt(index + 2)];
  return (first | second | third) < FIRST_NON_ASCII ? (first << 16) | (second << 8) | third : -1;
}

function placesByLetters(names: readonly string[]): Map<number, number> {
  return new Map(names.map((name, index) => [lettersAt(name, 0), index + 1]));
}

/** The reading of one of the three forms above, or `undefined`. */
export function readWeekdayForm(text: string): Reading | undefined {
  if (text.length < SHORTEST || !WEEKDAYS.has(lettersAt(text, 0))) return undefined;
  const isDayFirst = text.charCodeAt(SHORT_NAME_LENGTH) === CHAR_COMMA;
  const dateAt = isDayFirst ? "Mon, ".length : "Mon ".length;
  const hasShortDay = isDayFirst && text.charCodeAt(dateAt + 1) === CHAR_SPACE;
  const secondFieldAt = dateAt + (isDayFirst ? (hasShortDay ? "2 " : "02 ") : "Jan ").length;
  const yearAt = dateAt + (hasShortDay ? "2 Jan " : "02 Jan ").length;
  const clockAt = yearAt + "2006 ".length;
  const zoneAt = clockAt + "15:04:05 ".length;
  const startsField = (index: number): boolean => text.charCodeAt(index - 1) === CHAR_SPACE;
  if (
    !(
      startsField(dateAt) &&
      startsField(secondFieldAt) &&
      startsField(yearAt) &&
      startsField(clockAt) &&
      startsField(zoneAt)
    )
  )
    return undefined;

  const day = hasShortDay ? text.charCodeAt(dateAt) ^ CHAR_ZERO : twoDigits(text, isDayFirst ? dateAt : secondFieldAt);
  const month = MONTHS.get(lettersAt(text, isDayFirst ? secondFieldAt : dateAt)) ?? 0;
  const [century, yearOfCentury] = [twoDigits(text, yearAt), twoDigits(text, yearAt + 2)];
  const year = century * 100 + yearOfCentury;
  const secondOfDay = readIsoClock(text, clockAt, zoneAt - 1);
  if ((century | yearOfCentury | secondOfDay) < 0 || (hasShortDay && day > 9) || !isRealDate(year, month, day))
    return undefined;
  const epochDay = epochDayOfDate(year, month, day);

  const hasGmt = text.startsWith(GMT, zoneAt);
  const offsetAt = hasGmt ? zoneAt + GMT.length : zoneAt;
  if (hasGmt && offsetAt === text.length)
    return { epochDay, secondOfDay, nanosecond: 0, hasClock: true, offset: undefined, abbreviation: GMT, isUtc: false };
  const offset = readOffset(text, offsetAt, offsetAt + OFFSET_LENGTH, false);
  PLAIN_COMMENT.lastIndex = offsetAt + OFFSET_LENGTH;
  if (typeof offset === "string" || (PLAIN_COMMENT.lastIndex !== text.length && !PLAIN_COMMENT.test(text)))
    return undefined;
  return { epochDay, secondOfDay, nanosecond: 0, hasClock: true, offset, abbreviation: "", isUtc: false };
}
