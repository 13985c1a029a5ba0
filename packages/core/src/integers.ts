import { CHAR_NINE, CHAR_ZERO, FRACTION_DIGITS } from "./units.ts";

/** A non-negative integer with leading zeros. */
export function pad(value: number, width = 2): string {
  return `${value}`.padStart(width, "0");
}

/** A point and the `width` decimals of `fraction` less their trailing zeros; nothing for 0. */
export function fractionText(fraction: number, width = FRACTION_DIGITS): string {
  if (fraction === 0) return "";
  return fraction % 10 === 0 ? fractionText(fraction / 10, width - 1) : `.${pad(fraction, width)}`;
}

/** Whether a character code is an ASCII digit. NaN, which `charCodeAt` gives past the end, is not. */
export function isDigit(code: number): boolean {
  return code >= CHAR_ZERO && code <= CHAR_NINE;
}

/** The remainder that goes with `Math.floor(dividend / divisor)`: from 0 up to the positive divisor, and never -0. */
export function floorMod(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}
