import { CHAR_NINE, CHAR_ZERO, FRACTION_DIGITS } from "../units.ts";

/** A non-negative integer with leading zeros. */
export function pad(value: number, width = 2): string {
  return `${value}`.padStart(width, "0");
}

/** A point and the `width` decimals of `fraction` less their trailing zeros; nothing for 0. */
export function fractionText(fraction: number, width = FRACTION_DIGITS): string {
  if (fraction === 0) return "";
  let digits = fraction | 0;
  let places = width;
  for (; digits % 10 === 0; places--) digits = (digits / 10) | 0;
  return `.${pad(digits, places)}`;
}

/** Whether a character code is an ASCII digit. NaN, which `charCodeAt` gives past the end, is not. */
export function isDigit(code: number): boolean {
  return code >= CHAR_ZERO && code <= CHAR_NINE;
}

/** The value of two digits that lie within the text, or -1. */
export function twoDigits(text: string, index: number): number {
  // This leaves a digit its value, and makes all else more than 9.
  const tens = text.charCodeAt(index) ^ CHAR_ZERO;
  const ones = text.charCodeAt(index + 1) ^ CHAR_ZERO;
  return tens > 9 || ones > 9 ? -1 : tens * 10 + ones;
}

/** Reads up to nine decimals from `start` as nanoseconds, and gives the index after them: `start` if there are none. */
export function readFraction(text: string, start: number): { fractionNanos: number; end: number } {
  const limit = start + FRACTION_DIGITS;
  let nanos = 0;
  let end = start;
  for (; end < limit && end < text.length; end++) {
    const digit = text.charCodeAt(end) ^ CHAR_ZERO;
    if (digit > 9) break;
    nanos = (nanos * 10 + digit) | 0;
  }
  for (let place = end; place < limit; place++) nanos = (nanos * 10) | 0;
  // V8 shares a shape between literals that start alike. With a common key, a program's own float would slow this fivefold.
  return { fractionNanos: nanos, end };
}
