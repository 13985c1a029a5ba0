// English durations as people and Intl write them, turned into the compact form: "1 hour, 20 mins" is "1h20m".

import { show } from "@gotime/core/internal/arguments";
import { withPlainSpaces } from "@gotime/core/internal/encoding";

/** Each word may also end in an `s`, and then in a dot. */
// biome-ignore format: one unit a line
const SYMBOLS: Readonly<Record<string, string>> = {
  year: "y", yr: "y",
  week: "w", wk: "w",
  day: "d",
  hour: "h", hr: "h",
  minute: "m", min: "m",
  second: "s", sec: "s",
  millisecond: "ms", millisec: "ms", msec: "ms",
  microsecond: "us", microsec: "us", usec: "us", µsec: "us", μsec: "us",
  nanosecond: "ns", nanosec: "ns", nsec: "ns",
};

/** In `1 hr.30 min` the dot could end the word or start the number, so that word is left to be refused. */
const WORD = /(?<![a-zµμ])([a-zµμ]+)(?![a-zµμ]|\.\d)\.?/gi;
/** Thousands, and India's lakhs. Some countries write a no-break space or an apostrophe for the comma. */
const GROUPED_NUMBER =
  /(?<![\d.,'’\u00a0\u202f])[1-9]\d{0,2}(?:([,'’\u00a0\u202f])\d{2,3})*[,'’\u00a0\u202f]\d{3}(?!\d)/g;
/** English in parts of Europe writes a thousand so. `formatUnits` has that many only of days and of a span's hours. */
const DOT_OR_THOUSANDS = /(?<![\d.])[1-9]\d{0,2}\.\d{3} (?:day|hour|hr)/i;
const BETWEEN_PARTS = /(?<=[a-zµμ])(?:,? +and +|, *)(?=[\d.])/g;
/** Between a number and its unit, or a unit and the next number. */
const SPACES_BESIDE_UNIT = /(?<=[\d.]) +(?=[a-zµμ])|(?<=[a-zµμ]) +(?=[\d.])/g;
const MONTH_WORD = /(?<![a-z])(?:month|mon|mth|mo)s?(?![a-z])/i;
/** Intl writes a month as `m` too, and then it stands after years, or before weeks or days. */
const MONTH_AS_M = /y(?:ears?|rs?)?\.?[, ]+\d+ *m(?![a-z])|\dm[, ]+\d+ *[wd]/;

/** The text with a symbol for each unit, and nothing between its parts. What it does not know stays, to be refused later. */
export function withUnitSymbols(text: string): string {
  const spaced = withPlainSpaces(text.replace(GROUPED_NUMBER, (number) => number.replace(/\D/g, "")));
  const fail = (reason: string): never => {
    throw new RangeError(`invalid duration ${show(text)}: ${reason}`);
  };
  const advice = "months have no fixed length: use a span, such as { months: 1 } or parseSpan()";
  if (MONTH_WORD.test(spaced)) fail(advice);
  if (MONTH_AS_M.test(spaced)) fail(`"m" means minutes, and ${advice}`);
  if (DOT_OR_THOUSANDS.test(spaced)) fail("the dot could mark thousands or a fraction");
  return spaced.replace(WORD, symbolOf).replace(BETWEEN_PARTS, "").replace(SPACES_BESIDE_UNIT, "");
}

function symbolOf(written: string, word: string): string {
  const singular = word.toLowerCase().replace(/s$/, "");
  return Object.hasOwn(SYMBOLS, singular) ? (SYMBOLS[singular] as string) : written;
}
