import { twoDigits } from "@gotime/core/internal";
import {
  CHAR_COLON,
  CHAR_Z,
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import type { Element } from "../layout/layout.ts";
import { Cursor } from "./cursor.ts";
import { type Mismatch, mismatch, type Reading } from "./reading.ts";

/** Reads an offset element into `reading`. Like Go, it allows 24 hours and 60 minutes, and checks the sign last. */
export function readOffset(cursor: Cursor, element: Element, reading: Reading): Mismatch | undefined {
  const { text, index: start } = cursor;
  if (element.lead === CHAR_Z && cursor.skip(CHAR_Z)) {
    reading.isUtc = true;
    return undefined;
  }
  const { width: parts, hasColons } = element;
  const stride = hasColons ? 3 : 2;
  const end = start + element.text.length;
  let isShaped = end <= text.length;
  for (let part = 1; hasColons && part < parts; part++) isShaped &&= cursor.peek(part * stride) === CHAR_COLON;
  if (!isShaped) return mismatch(element.text, start);

  const hours = twoDigits(text, start + 1);
  const minutes = parts > 1 && hours >= 0 ? twoDigits(text, start + 1 + stride) : 0;
  const seconds = parts > 2 && (hours | minutes) >= 0 ? twoDigits(text, start + 1 + 2 * stride) : 0;
  const tooLarge =
    seconds > SECONDS_PER_MINUTE
      ? "second"
      : minutes > MINUTES_PER_HOUR
        ? "minute"
        : hours > HOURS_PER_DAY
          ? "hour"
          : "";
  if (tooLarge) return mismatch(element.text, end, `time zone offset ${tooLarge} out of range`);
  const sign = cursor.sign();
  if (sign === 0 || (hours | minutes | seconds) < 0) return mismatch(element.text, start);
  cursor.index = end;
  reading.offset = (sign * (hours * SECONDS_PER_HOUR + minutes * SECONDS_PER_MINUTE + seconds)) | 0;
  return undefined;
}

/** Reads the `MST` element into `reading`, and says whether the text has what Go takes for an abbreviation. */
export function readAbbreviation(cursor: Cursor, reading: Reading): boolean {
  if (cursor.skipWord("UTC")) {
    reading.isUtc = true;
    return true;
  }
  const { text, index: start } = cursor;
  cursor.index += abbreviationLength(text, start);
  reading.abbreviation = text.slice(start, cursor.index);
  return cursor.index > start;
}

function abbreviationLength(text: string, start: number): number {
  const head = text.slice(start, start + 6);
  if (head.length < 3) return 0;
  if (head.startsWith("ChST") || head.startsWith("MeST")) return 4;
  if (head.startsWith("GMT")) return 3 + signedHoursLength(text, start + 3);
  let capitals = 0;
  while (head.charAt(capitals) >= "A" && head.charAt(capitals) <= "Z") capitals++;
  if (capitals === 0) return signedHoursLength(text, start);
  const isLong = (capitals === 4 || capitals === 5) && head[capitals - 1] === "T";
  return capitals === 3 || isLong || (capitals === 4 && head.startsWith("WITA")) ? capitals : 0;
}

/** The length of a sign and a number of hours below 24, or 0. */
function signedHoursLength(text: string, start: number): number {
  const cursor = new Cursor(text);
  cursor.index = start;
  const hours = cursor.sign() ? cursor.digits(1, Infinity) : -1;
  return hours >= 0 && hours < HOURS_PER_DAY ? cursor.index - start : 0;
}
