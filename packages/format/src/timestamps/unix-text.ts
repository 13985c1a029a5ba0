import { Instant, type Overflow } from "@gotime/core";
import { instantOf, type Moment, momentAt, momentOfCount } from "@gotime/core/internal";
import { checkChoice, checkInstant, checkOverflowOrIndex, checkText, show } from "@gotime/core/internal/arguments";
import { fractionText } from "@gotime/core/internal/encoding";
import { CHAR_DOT, FRACTION_DIGITS, SECONDS_PER_DAY } from "@gotime/core/units";
import { Cursor } from "../read/cursor.ts";
import { ParseError } from "../read/parse-error.ts";

/** What a Unix time counts. */
export type UnixUnit = "seconds" | "milliseconds" | "microseconds" | "nanoseconds";

const UNITS: readonly UnixUnit[] = ["seconds", "milliseconds", "microseconds", "nanoseconds"];
const DECIMAL = /^([+-]?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
/** A count of nanoseconds with more digits than this is past the bounds. */
const MAX_DIGITS = 29;
/** A number holds this many digits exactly. */
const EXACT_DIGITS = 15;

/** The decimal places from `unit` down to nanoseconds. */
function placesOf(unit: UnixUnit): number {
  if (unit === "seconds") return FRACTION_DIGITS;
  checkChoice("unit", unit, UNITS);
  return FRACTION_DIGITS - 3 * UNITS.indexOf(unit);
}

/**
 * The time since 1970 as an exact decimal, with no exponent and no trailing zeros. The unit is seconds by default.
 * `MIN` and `MAX` are written as their counts, which `parseUnix` reads back.
 *
 * @example
 * formatUnix(Instant.fromUnix(-2, 5e8)); // "-1.5"
 * formatUnix(Instant.fromUnix(1700000000, 123456789), "milliseconds"); // "1700000000123.456789"
 */
export function formatUnix(instant: Instant, unit: UnixUnit = "seconds"): string {
  checkInstant("instant", instant);
  const places = placesOf(unit);
  const seconds = instant.epochDay * SECONDS_PER_DAY + instant.secondOfDay;
  if (unit === "seconds" && seconds >= 0 && Number.isSafeInteger(seconds))
    return `${seconds}${fractionText(instant.nanosecond)}`;
  const nanos = instant.unixNano;
  const size = nanos < 0n ? -nanos : nanos;
  const perUnit = 10n ** BigInt(places);
  return `${nanos < 0n ? "-" : ""}${size / perUnit}${fractionText(Number(size % perUnit), places)}`;
}

/**
 * Reads a decimal Unix time, which may have a sign, a fraction and an exponent. It never passes through a float. Other
 * text, or a value finer than a nanosecond, is a `ParseError`. The unit is seconds by default, and `overflow` decides
 * past a bound.
 *
 * @example
 * parseUnix("1700000000.123456789").nanosecond; // 123456789
 */
export function parseUnix<R = never>(text: string, unit: UnixUnit = "seconds", overflow?: Overflow<R>): Instant | R {
  checkText("text", text);
  checkOverflowOrIndex(overflow);
  const places = placesOf(unit);
  const plain = readPlainCount(text, places);
  if (plain) return instantOf(plain, overflow);
  const match = DECIMAL.exec(text);
  if (!match) throw new ParseError(`parsing Unix time ${show(text)}: expected a decimal such as 1700000000.5`, 0);
  const [, sign = "", whole, decimals = "", exponent = 0] = match;

  // The value in nanoseconds is `digits` times a power of ten. Both stay small, however long the text is.
  const all = whole + decimals;
  let end = all.length;
  while (all[end - 1] === "0") end--;
  if (end === 0) return Instant.fromUnix(0);
  const digits = all.slice(all.search(/[1-9]/), end);
  const power = Number(exponent) + places - decimals.length + (all.length - end);
  if (digits.length + power > MAX_DIGITS) return Instant.fromUnix(sign === "-" ? -Infinity : Infinity, 0, overflow);
  if (power < 0) throw new ParseError(`parsing Unix time ${show(text)}: it is finer than a nanosecond`, text.length);
  return Instant.fromUnixNano(BigInt(sign + digits) * 10n ** BigInt(power), overflow);
}

/** The fast path: a count that a number holds, with no sign, and with a fraction only if it counts seconds. */
function readPlainCount(text: string, places: number): Moment | undefined {
  const cursor = new Cursor(text);
  const count = cursor.digits(1, EXACT_DIGITS);
  const hasFraction =
    places === FRACTION_DIGITS && cursor.peek() === CHAR_DOT && text.length - cursor.index <= 1 + FRACTION_DIGITS;
  const nanos = hasFraction ? cursor.fraction() : 0;
  if (count < 0 || nanos < 0 || !cursor.isAtEnd()) return undefined;
  return places === FRACTION_DIGITS
    ? momentAt(0, count, nanos)
    : momentOfCount(count, 10 ** (FRACTION_DIGITS - places), 0);
}
