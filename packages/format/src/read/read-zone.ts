import { readOffset } from "@gotime/core/internal/encoding";
import { CHAR_Z, HOURS_PER_DAY } from "@gotime/core/units";
import type { Element } from "../layout/layout.ts";
import { Cursor } from "./cursor.ts";
import { type Mismatch, mismatch, type Reading } from "./reading.ts";

/** Reads an offset element into `reading`. Like Go, it allows 24 hours and 60 minutes. */
export function readOffsetElement(cursor: Cursor, element: Element, reading: Reading): Mismatch | undefined {
  const { text, index: start } = cursor;
  if (element.lead === CHAR_Z && cursor.skip(CHAR_Z)) {
    reading.isUtc = true;
    return undefined;
  }
  const end = start + element.text.length;
  const offset = readOffset(text, start, end, element.hasColons, 1);
  if (offset === "shape") return mismatch(element.text, start);
  if (typeof offset === "string") return mismatch(element.text, end, `time zone offset ${offset} out of range`);
  cursor.index = end;
  reading.offset = offset;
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
