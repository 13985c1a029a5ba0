// Each `put` function writes character codes from an index on, and returns the index after them.

import { splitSeconds } from "@gotime/core/internal";
import {
  CHAR_COLON,
  CHAR_MINUS,
  CHAR_PLUS,
  CHAR_ZERO,
  FRACTION_DIGITS,
  SECONDS_PER_MINUTE,
  SHORT_NAME_LENGTH,
} from "@gotime/core/units";
import type { Element } from "../layout/layout.ts";

/** A call with more arguments than this could overflow the stack. */
const MAX_ARGUMENTS = 4096;

export function putText(codes: number[], end: number, text: string, length = text.length): number {
  for (let index = 0; index < length; index++) codes[end++] = text.charCodeAt(index);
  return end;
}

export function putName(codes: number[], end: number, name: string, width: number): number {
  return putText(codes, end, name, width === SHORT_NAME_LENGTH ? width : name.length);
}

export function putNumber(codes: number[], end: number, value: number, width: number, fill: number): number {
  if (width !== 2 || value >= 100) return putDigits(codes, end, value, width, fill);
  const tens = ((value | 0) / 10) | 0;
  codes[end] = tens === 0 ? fill : CHAR_ZERO + tens;
  codes[end + 1] = CHAR_ZERO + (value | 0) - tens * 10;
  return end + 2;
}

function putDigits(codes: number[], start: number, value: number, width: number, fill: number): number {
  let digits = 1;
  for (let limit = 10; value >= limit; limit *= 10) digits++;
  const end = start + Math.max(digits, width);
  for (let index = start; index < end; index++) codes[index] = fill;
  for (let index = end - 1; index >= end - digits; index--) {
    const rest = Math.floor(value / 10);
    codes[index] = (CHAR_ZERO + value - rest * 10) | 0;
    value = rest;
  }
  return end;
}

export function putOffset(codes: number[], end: number, offset: number, parts: number, hasColons: boolean): number {
  const { hour, minute, second } = splitSeconds(Math.abs(offset));
  // Where its seconds are not shown, an offset just under zero prints as zero does.
  codes[end++] = offset <= -SECONDS_PER_MINUTE || (offset < 0 && parts === 3) ? CHAR_MINUS : CHAR_PLUS;
  end = putNumber(codes, end, hour, 2, CHAR_ZERO);
  for (let part = 2; part <= parts; part++) {
    if (hasColons) codes[end++] = CHAR_COLON;
    end = putNumber(codes, end, part === 2 ? minute : second, 2, CHAR_ZERO);
  }
  return end;
}

export function putFraction(
  codes: number[],
  start: number,
  nanosecond: number,
  { lead, width, isTrimmed }: Pick<Element, "lead" | "width" | "isTrimmed">,
): number {
  // Writing past its end would give the array holes, which are slow.
  while (codes.length <= start + FRACTION_DIGITS) codes.push(CHAR_ZERO);
  codes[start] = lead;
  for (let index = start + FRACTION_DIGITS, rest = nanosecond | 0; index > start; index--, rest = (rest / 10) | 0) {
    codes[index] = CHAR_ZERO + (rest % 10);
  }
  let end = start + 1 + Math.min(width, FRACTION_DIGITS);
  if (!isTrimmed) return end;
  while (codes[end - 1] === CHAR_ZERO) end--;
  return end === start + 1 ? start : end;
}

export function textOf(codes: number[], length: number): string {
  // Codes left from a longer text are cut off the string, since shortening the array is slow.
  if (length <= MAX_ARGUMENTS) return String.fromCharCode.apply(null, codes).slice(0, length);
  return codes
    .splice(0)
    .slice(0, length)
    .map((code) => String.fromCharCode(code))
    .join("");
}
