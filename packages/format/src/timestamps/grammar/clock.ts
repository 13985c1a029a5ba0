import {
  CHAR_COLON,
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  NOON,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import type { Scanner } from "./scanner.ts";
import type { Stamp } from "./stamp.ts";

/** Not the start of an abbreviation such as `AMT`. */
const MERIDIEM = /[ap](?:m|\.m\.?)(?![a-z])/iy;

/**
 * Reads a time of day into `stamp`, and says whether it was on a 12-hour clock.
 *
 *     clock = hour ":" minute [":" second [fraction]] [meridiem]      15:04:05.5, 3:4 PM
 *           | hour meridiem                                           3pm
 *           | hour [minute [second [fraction]]]                       15, 150405; after an ISO date alone
 *
 * 24:00 ends the day after an ISO date, and is refused after others, where Intl writes it for the day's start.
 */
export function readClock(scanner: Scanner, stamp: Stamp, isIso: boolean): boolean {
  const digits = scanner.countDigits();
  const isBasic = digits > 2;
  if (isBasic && !(isIso && (digits === 4 || digits === 6))) scanner.fail("expected a time such as 15:04:05");
  const hasMore = (): boolean => (isBasic ? scanner.countDigits() > 0 : skipColon(scanner, isIso));

  let hour = scanner.field("hour", 1, 0, isIso ? HOURS_PER_DAY : HOURS_PER_DAY - 1);
  let seconds = 0;
  const hasMinute = hasMore();
  if (hasMinute) seconds = scanner.field("minute", 1, 0, MINUTES_PER_HOUR - 1) * SECONDS_PER_MINUTE;
  if (hasMinute && hasMore()) {
    seconds += scanner.field("second", 1, 0, SECONDS_PER_MINUTE - 1);
    stamp.nanosecond = scanner.exactFraction();
  }
  if (scanner.countDigits() > 0) scanner.fail("expected a time such as 15:04:05");
  if (hour === HOURS_PER_DAY && seconds + stamp.nanosecond > 0) scanner.fail("hour out of range");

  const meridiem = readMeridiem(scanner);
  if (meridiem === undefined && !hasMinute && !(isIso && digits === 2)) scanner.fail('expected ":" and the minute');
  if (meridiem !== undefined) {
    if (hour > NOON) scanner.fail("hour out of range for AM or PM");
    hour = (hour % NOON) + meridiem;
  }
  stamp.hasClock = true;
  stamp.secondOfDay = (hour * SECONDS_PER_HOUR + seconds) % SECONDS_PER_DAY;
  if (hour === HOURS_PER_DAY) stamp.epochDay++;
  return meridiem !== undefined;
}

/** Old mail may have space and comments around a colon. */
function skipColon(scanner: Scanner, isIso: boolean): boolean {
  if (isIso) return scanner.skip(CHAR_COLON);
  const start = scanner.index;
  scanner.skipGap();
  const hasColon = scanner.skip(CHAR_COLON);
  if (hasColon) scanner.skipGap();
  else scanner.index = start;
  return hasColon;
}

/** Reads AM or PM as the hour at which that half of the day starts. */
function readMeridiem(scanner: Scanner): number | undefined {
  const start = scanner.index;
  scanner.skipBlanks();
  const isAfternoon = scanner.isAt("Pp");
  if ((isAfternoon || scanner.isAt("Aa")) && scanner.match(MERIDIEM)) return isAfternoon ? NOON : 0;
  scanner.index = start;
  return undefined;
}
