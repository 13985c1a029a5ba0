import { type CivilDate, type CivilDateTime, type CivilUnit, spanBetween } from "@gotime/civil";
import type { Instant, Zone } from "@gotime/core";
import { saturate, UTC } from "@gotime/core";
import type { WallValue } from "@gotime/core/internal";
import { compareMoments, dateOfEpochDay, instantOf, momentOfWall, periodAt, wallDay } from "@gotime/core/internal";
import { brandOf, checkChoice, checkCivilOptions, checkInstant, refuse, zoneOf } from "@gotime/core/internal/arguments";
import {
  DAYS_PER_WEEK,
  MONTHS_PER_YEAR,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import { elapsedBetween, magnitude } from "@gotime/duration/internal";
import { cached } from "./intl/formatter-cache.ts";

/** Intl's options, and how to count. */
export interface RelativeOptions extends Intl.RelativeTimeFormatOptions {
  /** The zone whose dates are counted. UTC by default. */
  zone?: Zone;
  /**
   * `calendar`, the default, counts the dates, months or years that the calendar has turned. `elapsed` counts whole units,
   * as `spanBetween` does, so from 30 January to 1 March is "in 1 month".
   */
  by?: "calendar" | "elapsed";
  /** The unit to count in. By default it is the largest that fits, and never weeks. Weeks are whole runs of seven days. */
  unit?: CivilUnit;
}

/** How far apart two times are, in each unit that does not follow from another. None is negative. */
interface Counts {
  seconds: number;
  days: number;
  /** Of one month, or of the three of a quarter or the twelve of a year. */
  groupsOf(months: number): number;
}

const UNITS: readonly CivilUnit[] = ["second", "minute", "hour", "day", "week", "month", "quarter", "year"];
const WAYS_TO_COUNT = ["calendar", "elapsed"];
const MONTHS_PER_QUARTER = 3;
/** Dates this far apart are never in one month. */
const LONGEST_MONTH = 31;

/**
 * Where `value` lies from `now`, in one unit: "3 hours ago", "tomorrow". Both are Instants, CivilDates or CivilDateTimes.
 * Dates count days at the least, so a shorter `unit` is a `RangeError` for them. So are `MIN` and `MAX`.
 *
 * Under 24 hours it counts whole seconds, minutes or hours. After that it compares the Gregorian dates in `zone`: it
 * counts days up to 30, then months up to 11, then years. So "yesterday" and "last year" match the calendar. The ends
 * of a 25-hour day are "24 hours ago", not "today".
 *
 * By default `numeric` is `auto`, which gives such words, but `always` where they could be untrue: with `by: "elapsed"`,
 * and with a `unit` of minutes, hours or weeks.
 *
 * @example
 * formatRelative(Instant.fromUnix(0), Instant.fromUnix(3 * 3600 + 59), "en"); // "3 hours ago"
 * formatRelative(Instant.fromUnix(86400), Instant.fromUnix(0), "de"); // "morgen"
 * formatRelative(CivilDate.from("2024-03-04"), CivilDate.from("2024-03-25"), "en", { unit: "week" }); // "3 weeks ago"
 */
export function formatRelative<T extends Instant | CivilDate | CivilDateTime>(
  value: T,
  now: T | (T extends Instant ? Instant : never),
  locale: Intl.LocalesArgument,
  options: RelativeOptions = {},
): string {
  const kind = brandOf(value);
  const isCivil = kind === "CivilDate" || kind === "CivilDateTime";
  if (isCivil && brandOf(now) !== kind) refuse("now", `a ${kind}, as the first argument is`, now);
  const to = isCivil
    ? instantOf(momentOfWall(value as WallValue), saturate)
    : checkInstant("instant", value as Instant);
  const from = isCivil ? instantOf(momentOfWall(now as WallValue), saturate) : checkInstant("now", now as Instant);
  checkCivilOptions(options);
  if (!value.isFinite || !now.isFinite)
    throw new RangeError(`${kind}.MIN and ${kind}.MAX are infinitely far away, so they have no relative time`);
  const { by = "calendar", unit: given } = options;
  checkChoice("by", by, WAYS_TO_COUNT);
  if (given !== undefined) checkChoice("unit", given, kind === "CivilDate" ? UNITS.slice(UNITS.indexOf("day")) : UNITS);

  const sign = compareMoments(to, from) < 0 ? -1 : 1;
  const counts = (by === "calendar" ? calendarCounts : elapsedCounts)(from, to, sign, isCivil ? UTC : zoneOf(options));
  const unit = given ?? largestUnit(counts, by, kind === "CivilDate");
  const isNow = counts.seconds === 0 && (given === undefined || unit === "second");
  const hasTrueWords = isNow || (by === "calendar" && given !== "minute" && given !== "hour" && given !== "week");
  return cached(hasTrueWords ? withWords : withNumbers, locale, options).format(sign * countIn(unit, counts), unit);
}

function calendarCounts(from: Instant, to: Instant, sign: number, zone: Zone): Counts {
  const [fromDay, toDay] = [wallDay(from, periodAt(zone, from).offset), wallDay(to, periodAt(zone, to).offset)];
  return {
    seconds: magnitude(elapsedBetween(from, to)).wholeSeconds,
    days: sign * (toDay - fromDay),
    groupsOf: (months) =>
      sign * (Math.floor(monthNumberOf(toDay) / months) - Math.floor(monthNumberOf(fromDay) / months)),
  };
}

/** The months from the start of the year 0. */
function monthNumberOf(epochDay: number): number {
  const { year, month } = dateOfEpochDay(epochDay);
  return year * MONTHS_PER_YEAR + month - 1;
}

function elapsedCounts(from: Instant, to: Instant, _sign: number, zone: Zone): Counts {
  const months = Math.abs(spanBetween(from, to, { zone, largestUnit: "month" }).months);
  return {
    seconds: magnitude(elapsedBetween(from, to)).wholeSeconds,
    days: Math.abs(spanBetween(from, to, { zone, largestUnit: "day" }).days),
    groupsOf: (size) => Math.floor(months / size),
  };
}

function largestUnit({ seconds, days, groupsOf }: Counts, by: string, isDate: boolean): CivilUnit {
  const isUnderADay = days < 1 || (by === "calendar" && seconds < SECONDS_PER_DAY);
  if (isUnderADay && !isDate)
    return seconds < SECONDS_PER_MINUTE ? "second" : seconds < SECONDS_PER_HOUR ? "minute" : "hour";
  if (by === "calendar" ? days < LONGEST_MONTH : groupsOf(1) === 0) return "day";
  return groupsOf(1) < MONTHS_PER_YEAR ? "month" : "year";
}

function countIn(unit: CivilUnit, { seconds, days, groupsOf }: Counts): number {
  if (unit === "second") return seconds;
  if (unit === "minute") return Math.floor(seconds / SECONDS_PER_MINUTE);
  if (unit === "hour") return Math.floor(seconds / SECONDS_PER_HOUR);
  if (unit === "day" || unit === "week") return unit === "day" ? days : Math.trunc(days / DAYS_PER_WEEK);
  return groupsOf(unit === "month" ? 1 : unit === "quarter" ? MONTHS_PER_QUARTER : MONTHS_PER_YEAR);
}

function withWords(locale: Intl.LocalesArgument, options: RelativeOptions): Intl.RelativeTimeFormat {
  return new Intl.RelativeTimeFormat(locale, { ...options, numeric: options.numeric ?? "auto" });
}

function withNumbers(locale: Intl.LocalesArgument, options: RelativeOptions): Intl.RelativeTimeFormat {
  return new Intl.RelativeTimeFormat(locale, options);
}
