import type { SpanLike } from "@gotime/civil";
import type { Integer } from "@gotime/core";
import { checkChoice, checkCivilOptions, checkRange } from "@gotime/core/internal/arguments";
import { HOURS_PER_DAY } from "@gotime/core/units";
import { Duration } from "@gotime/duration";
import { elapsedOfSpan, readSpanOrDuration, unitCounts } from "@gotime/duration/internal";
import { cached } from "./intl/formatter-cache.ts";

/** How much of a length to write, and how fully. */
export interface UnitsOptions {
  /** The most units to write, from the largest that is not zero. The rest is cut off. All by default. */
  maxUnits?: number;
  /** `long` by default: "2 days, 3 hours". `short` is "2 days, 3 hr", and `narrow` "2d 3h". */
  style?: "long" | "short" | "narrow";
}

const UNITS = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond", "microsecond", "nanosecond"];

/**
 * A Duration or a span in words, as `Intl.DurationFormat` writes it, on runtimes without that too. Units that are zero
 * are left out, and no time at all is "0 seconds".
 *
 * A Duration's days are 24 hours. A span's parts stay as they are, so its time can be "36 hours". A negative value has
 * one minus, in front. If a span's parts differ in sign, each shows its own.
 *
 * @example
 * formatUnits(Duration.hours(51), "en"); // "2 days, 3 hours"
 * formatUnits({ years: 18, months: 11, days: 28 }, "de", { maxUnits: 1 }); // "18 Jahre"
 */
export function formatUnits(
  value: Duration | SpanLike,
  locale: Intl.LocalesArgument,
  options: UnitsOptions = {},
): string {
  checkCivilOptions(options as object);
  const { list, write, maxUnits } = cached(unitFormatters, locale, options);
  const counts = countsOf(value);
  const shown: [unit: string, count: number][] = [];
  counts.forEach((count, place) => {
    if (count !== 0 && shown.length < maxUnits) shown.push([UNITS[place] as string, count]);
  });
  if (shown.length === 0) shown.push(["second", 0]);
  const isMixed = shown.some(([, count]) => count < 0) && shown.some(([, count]) => count > 0);
  const words = shown.map(([unit, count], place) =>
    write(unit, isMixed || place === 0 ? count : Math.abs(count), isMixed),
  );
  return words.length > 1 ? list.format(words) : (words[0] as string);
}

function unitFormatters(locale: Intl.LocalesArgument, { maxUnits = Infinity, style = "long" }: UnitsOptions) {
  checkChoice("style", style, ["long", "short", "narrow"]);
  const tag = new Intl.NumberFormat(locale).resolvedOptions().locale;
  const hasLists = Intl.ListFormat.supportedLocalesOf(tag).length > 0;
  const signs = new Intl.NumberFormat(tag, { signDisplay: "always", numberingSystem: "latn" });
  const plain: Record<string, Intl.NumberFormat> = {};
  const signed: Record<string, Intl.NumberFormat> = {};
  return {
    maxUnits: checkRange("maxUnits", maxUnits, 1, Infinity),
    // Some languages have numbers but no lists. They get plain commas, and not the words of the host's language.
    list: new Intl.ListFormat([tag, "en"], { type: "unit", style: hasLists ? style : "short" }),
    write(unit: string, count: number, showsPlus: boolean): string {
      const formatters = showsPlus ? signed : plain;
      const signDisplay = showsPlus ? "always" : "auto";
      formatters[unit] ??= new Intl.NumberFormat(tag, { style: "unit", unit, unitDisplay: style, signDisplay });
      const text = formatters[unit].format(count);
      if ((count > 0 && !showsPlus) || count === 0 || text !== formatters[unit].format(-count)) return text;
      // Hebrew and Arabic have words for one or two of a unit, which leave out the number and its sign.
      return signs.format(Math.sign(count)).replace(/\p{N}+/u, text);
    },
  };
}

/** The count of each of `UNITS`. */
function countsOf(value: Duration | SpanLike): number[] {
  if (value instanceof Duration) {
    const [hours = 0, ...smaller] = unitCounts(value);
    return [0, 0, 0, Math.trunc(hours / HOURS_PER_DAY), hours % HOURS_PER_DAY, ...smaller];
  }
  const parts = readSpanOrDuration("value", value, true);
  const time = elapsedOfSpan(parts);
  checkRange("the seconds of the time", time.wholeSeconds, -(2 ** 53), Number.MAX_SAFE_INTEGER);
  return [
    datePart("years", parts.years),
    datePart("months", parts.months),
    datePart("weeks", parts.weeks),
    datePart("days", parts.days),
    ...unitCounts(time),
  ];
}

function datePart(name: string, count: Integer): number {
  return checkRange(name, count, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}
