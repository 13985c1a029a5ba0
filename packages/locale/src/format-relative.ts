import type { Instant, Zone } from "@gotime/core";
import { dateOfEpochDay, wallDay } from "@gotime/core/internal";
import { checkCivilOptions, checkInstant, zoneOf } from "@gotime/core/internal/arguments";
import { MONTHS_PER_YEAR, SECONDS_PER_DAY, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { elapsedBetween, magnitude } from "@gotime/duration/internal";
import { cached } from "./intl/formatter-cache.ts";

/** Intl's options, and the zone whose dates are counted. Here `numeric` is `auto` by default, which gives "yesterday". */
export interface RelativeOptions extends Intl.RelativeTimeFormatOptions {
  /** UTC by default. */
  zone?: Zone;
}

/** Dates this far apart are never in one month. */
const LONGEST_MONTH = 31;

/**
 * Where `instant` lies from `now`, in one unit: "3 hours ago", "tomorrow".
 *
 * Under 24 hours it counts whole seconds, minutes or hours. After that it compares the Gregorian dates in `zone`: it
 * counts days up to 30, then months up to 11, then years. So "yesterday" and "last year" match the calendar. The ends
 * of a 25-hour day are "24 hours ago", not "today". `Instant.MIN` and `Instant.MAX` are a `RangeError`.
 *
 * @example
 * formatRelative(Instant.fromUnix(0), Instant.fromUnix(3 * 3600 + 59), "en"); // "3 hours ago"
 * formatRelative(Instant.fromUnix(86400), Instant.fromUnix(0), "de"); // "morgen"
 */
export function formatRelative(
  instant: Instant,
  now: Instant,
  locale: Intl.LocalesArgument,
  options: RelativeOptions = {},
): string {
  checkInstant("instant", instant);
  checkInstant("now", now);
  checkCivilOptions(options);
  if (!instant.isFinite || !now.isFinite)
    throw new RangeError("Instant.MIN and Instant.MAX are infinitely far away, so they have no relative time");
  const zone = zoneOf(options);
  const formatter = cached(relativeFormatter, locale, options);

  const elapsed = elapsedBetween(now, instant);
  const sign = elapsed.wholeSeconds < 0 ? -1 : 1;
  const seconds = magnitude(elapsed).wholeSeconds;
  if (seconds < SECONDS_PER_MINUTE) return formatter.format(sign * seconds, "second");
  if (seconds < SECONDS_PER_HOUR) return formatter.format(sign * Math.floor(seconds / SECONDS_PER_MINUTE), "minute");

  const day = wallDay(instant, zone.periodAt(instant).offset);
  const today = wallDay(now, zone.periodAt(now).offset);
  const days = sign * (day - today);
  if (seconds < SECONDS_PER_DAY || days < 1) {
    return formatter.format(sign * Math.floor(seconds / SECONDS_PER_HOUR), "hour");
  }
  if (days < LONGEST_MONTH) return formatter.format(day - today, "day");

  const to = dateOfEpochDay(day);
  const from = dateOfEpochDay(today);
  const years = to.year - from.year;
  const months = years * MONTHS_PER_YEAR + to.month - from.month;
  return sign * months < MONTHS_PER_YEAR ? formatter.format(months, "month") : formatter.format(years, "year");
}

function relativeFormatter(locale: Intl.LocalesArgument, options: RelativeOptions): Intl.RelativeTimeFormat {
  return new Intl.RelativeTimeFormat(locale, { ...options, numeric: options.numeric ?? "auto" });
}
