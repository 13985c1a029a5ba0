import { checkText } from "@gotime/core/internal/arguments";
import { DAYS_PER_WEEK, NANOS_PER_DAY } from "@gotime/core/units";
import { checkDuration, type Duration, durationOf } from "../checked/duration.ts";
import { elapsedOfNanos, exactNanos, isInRange, magnitude } from "../elapsed/elapsed.ts";
import { scanDuration } from "../elapsed/scan-duration.ts";
import { refuseDuration } from "./parse-duration.ts";
import { withUnitSymbols } from "./unit-words.ts";

/** A number, from its first digit or point, with a unit that Go lacks. */
const LONG_PART = /(?<![\d.])(?=\.?\d)(\d*)(?:\.(\d*))?([dwy])(?![^\d.])/g;
const NOT_COMPACT = /[^-+.\ddwyhmsunµμ]/;
const DAYS_PER_UNIT = { d: 1, w: DAYS_PER_WEEK, y: 365 };
/** Any larger count of days is past the bounds as surely as this one. */
const DAYS_PAST_BOUNDS = 1e6;
/** Each with its nanoseconds. */
const WRITTEN_UNITS = { d: 864e11, h: 36e11, m: 6e10, s: 1e9, ms: 1e6, µs: 1e3, ns: 1 };
const UNIT_LIST = "ns, us, ms, s, m, h, d, w and y";

/**
 * Reads what `parseDuration` does, and Prometheus's units too: `d` is 24 hours, `w` 7 days and `y` 365 days, whatever
 * the calendar says. It also reads English, as `formatUnits` writes it: spaces, commas and `and` between the parts, words
 * such as `hours` or `mins`, and `1,000`. A sign in front covers all the parts. Months have no fixed length, and are refused.
 * Bad text is a `RangeError`, and a value past the bounds an `OverflowError`.
 *
 * @example
 * parseLongDuration("2d3h").toHours(); // 51
 * parseLongDuration("1 hour, 20 minutes").toString(); // "1h20m0s"
 */
export function parseLongDuration(text: string): Duration {
  checkText("text", text);
  const compact = NOT_COMPACT.test(text) ? withUnitSymbols(text) : text;
  let longNanos = 0n;
  const goText = compact.replace(LONG_PART, (_, whole: string, decimals = "", unit: keyof typeof DAYS_PER_UNIT) => {
    longNanos += nanosOf(whole, decimals, BigInt(DAYS_PER_UNIT[unit]) * BigInt(NANOS_PER_DAY));
    return "0s";
  });
  const rest = scanDuration(goText);
  if ("fault" in rest) return refuseDuration(text, rest, UNIT_LIST);
  const total = elapsedOfNanos(exactNanos(rest) + (text.startsWith("-") ? -longNanos : longNanos));
  return isInRange(total) ? durationOf(total) : refuseDuration(text, { fault: "range" }, UNIT_LIST);
}

/** What is finer than a nanosecond is cut off. Taking the decimals one by one from the last is exact and linear. */
function nanosOf(whole: string, decimals: string, unit: bigint): bigint {
  const fraction = [...decimals].reduceRight((carry, digit) => (BigInt(digit) * unit + carry) / 10n, 0n);
  return BigInt(Math.min(Number(whole), DAYS_PAST_BOUNDS)) * unit + fraction;
}

/**
 * Writes days of 24 hours and the units below, with no zeros and no fraction; zero is `0s`. `parseLongDuration` reads it
 * back, and so does Prometheus if it is whole milliseconds and not negative.
 *
 * @example
 * formatLongDuration(Duration.hours(51)); // "2d3h"
 * formatLongDuration(Duration.seconds(90.25)); // "1m30s250ms"
 */
export function formatLongDuration(duration: Duration): string {
  checkDuration("duration", duration);
  let rest = exactNanos(magnitude(duration));
  let text = "";
  for (const [name, nanos] of Object.entries(WRITTEN_UNITS)) {
    const count = rest / BigInt(nanos);
    if (count > 0n) text += `${count}${name}`;
    rest %= BigInt(nanos);
  }
  return `${duration.wholeSeconds < 0 ? "-" : ""}${text || "0s"}`;
}
