import type { CivilOptions, Instant, Overflow } from "@gotime/core";
import { wallDay } from "@gotime/core/internal";
import { checkChoice, checkCivilOptions, checkInstant, checkRange, zoneOf } from "@gotime/core/internal/arguments";
import { DAYS_PER_WEEK, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { clockUnitEnd, clockUnitStart } from "./clock-units.ts";
import { type CivilUnit, firstDay, nextFirstDay } from "./date-units.ts";
import { dayStart, dayStartFrom } from "./day-start.ts";

/** Where, and by which calendar, a unit starts. */
export interface StartOptions<R = never> extends CivilOptions {
  /** The first day of a week, as in ISO 8601: from Monday (1), the default, to Sunday (7). */
  weekStart?: number;
  /** By default a result past a bound throws. */
  overflow?: Overflow<R>;
}

const UNITS: readonly CivilUnit[] = ["year", "quarter", "month", "week", "day", "hour", "minute", "second"];
const MONDAY = 1;

/**
 * The first instant of the unit that holds `instant`, and so never a later one. A bound is returned as it is.
 *
 * A day starts at its first instant, even where midnight is skipped or repeated. An hour starts whenever the clock
 * shows a whole hour or jumps into another hour, so a repeated hour is two hours.
 *
 * @example
 * startOf(Instant.fromUnix(1700000000), "month").toString(); // "2023-11-01T00:00:00Z"
 * startOf(Instant.fromUnix(1700000000), "day", { zone: fixedZone(7200) }).toString(); // "2023-11-14T22:00:00Z"
 */
export function startOf<R = never>(instant: Instant, unit: CivilUnit, options: StartOptions<R> = {}): Instant | R {
  return edgeOf(instant, unit, options, false);
}

/**
 * The end of the unit that holds `instant`, which is the first instant of the next: `startOf(t) <= t < startOfNext(t)`.
 * Where clocks go back across midnight, it is the first midnight after `instant`. A bound is returned as it is.
 *
 * @example
 * startOfNext(Instant.fromUnix(1700000000), "quarter").toString(); // "2024-01-01T00:00:00Z"
 */
export function startOfNext<R = never>(instant: Instant, unit: CivilUnit, options: StartOptions<R> = {}): Instant | R {
  return edgeOf(instant, unit, options, true);
}

function edgeOf<R>(instant: Instant, unit: CivilUnit, options: StartOptions<R>, isEnd: boolean): Instant | R {
  checkInstant("instant", instant);
  const length = clockSecondsOf(unit);
  checkCivilOptions(options);
  const zone = zoneOf(options);
  const { calendar, overflow } = options;
  const weekStart = weekStartOf(options);
  if (!instant.isFinite) return instant;
  if (length !== 0) return (isEnd ? clockUnitEnd : clockUnitStart)(instant, length, zone, overflow);
  const period = zone.periodAt(instant);
  const day = wallDay(instant, period.offset);
  if (isEnd) return dayStartFrom(nextFirstDay(day, unit, weekStart, calendar), zone, period, overflow);
  return dayStart(firstDay(day, unit, weekStart, calendar), zone, period, overflow);
}

function weekStartOf({ weekStart }: StartOptions<unknown>): number {
  return weekStart === undefined ? MONDAY : checkRange("weekStart", weekStart, MONDAY, DAYS_PER_WEEK);
}

/** Checks a unit, and gives its seconds on the clock: 0 for a day or more. */
function clockSecondsOf(unit: CivilUnit): number {
  if (unit === "day" || unit === "week" || unit === "month" || unit === "quarter" || unit === "year") return 0;
  if (unit === "hour") return SECONDS_PER_HOUR;
  if (unit === "minute") return SECONDS_PER_MINUTE;
  checkChoice("unit", unit, UNITS);
  return 1;
}
