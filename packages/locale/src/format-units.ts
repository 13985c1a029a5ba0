import type { Span } from "@gotime/civil";
import { checkSpan } from "@gotime/civil/internal";
import { checkChoice, checkCivilOptions, checkRange } from "@gotime/core/internal";
import {
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import { Duration } from "@gotime/duration";
import { magnitude, NO_TIME } from "@gotime/duration/internal";
import { cached } from "./intl/formatter-cache.ts";

/** How much of a length to write, and how fully. */
export interface UnitsOptions {
  /** The most units to write, from the largest that is not zero. The rest is cut off. All by default. */
  maxUnits?: number;
  /** `long` by default: "2 days, 3 hours". `short` is "2 days, 3 hr", and `narrow` "2d 3h". */
  style?: "long" | "short" | "narrow";
}

const UNITS = ["year", "month", "day", "hour", "minute", "second", "millisecond", "microsecond", "nanosecond"];

/**
 * A Duration or a span in words, as `Intl.DurationFormat` writes it, on runtimes without that too. Units that are zero
 * are left out, and no time at all is "0 seconds".
 *
 * A Duration's days are 24 hours. A span's parts stay as they are, so its time can be "36 hours". What is negative
 * throughout has one minus, in front; where the signs differ, each unit has its own.
 *
 * @example
 * formatUnits(Duration.hours(51), "en"); // "2 days, 3 hours"
 * formatUnits({ years: 18, months: 11, days: 28 }, "de", { maxUnits: 1 }); // "18 Jahre"
 */
export function formatUnits(
  value: Duration | Partial<Span>,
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
      return formatters[unit].format(count);
    },
  };
}

/** The count of each of `UNITS`. */
function countsOf(value: Duration | Partial<Span>): number[] {
  const isDuration = value instanceof Duration;
  if (!isDuration) checkSpan(value);
  const time = isDuration ? value : (value.time ?? NO_TIME);
  const sign = time.wholeSeconds < 0 ? -1 : 1;
  const { wholeSeconds, nanos } = magnitude(time);
  const hours = Math.floor(wholeSeconds / SECONDS_PER_HOUR);
  return [
    isDuration ? 0 : datePart("years", value.years),
    isDuration ? 0 : datePart("months", value.months),
    isDuration ? sign * Math.floor(hours / HOURS_PER_DAY) : datePart("days", value.days),
    sign * (isDuration ? hours % HOURS_PER_DAY : hours),
    sign * (Math.floor(wholeSeconds / SECONDS_PER_MINUTE) % MINUTES_PER_HOUR),
    sign * (wholeSeconds % SECONDS_PER_MINUTE),
    sign * Math.floor(nanos / NANOS_PER_MILLI),
    sign * Math.floor((nanos % NANOS_PER_MILLI) / NANOS_PER_MICRO),
    sign * (nanos % NANOS_PER_MICRO),
  ];
}

function datePart(name: string, count = 0): number {
  return checkRange(name, count, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}
