import type { CivilOptions, Instant, Overflow } from "@gotime/core";
import { checkChoice, checkCivilOptions, checkInstant, checkRange, wallDay, zoneOf } from "@gotime/core/internal";
import { DAYS_PER_WEEK, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { clockUnitEnd, clockUnitStart } from "./clock-units.ts";
import { firstDay, nextFirstDay } from "./date-units.ts";
import { dayStart, dayStartFrom } from "./day-start.ts";

/** A unit of the calendar or the clock. A quarter is three months by their places; the fourth takes any thirteenth. */
export type CivilUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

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
  checkArguments(instant, unit, options);
  const zone = zoneOf(options);
  const weekStart = weekStartOf(options);
  if (!instant.isFinite) return instant;
  if (isClockUnit(unit)) return clockUnitStart(instant, secondsIn(unit), zone, options.overflow);
  const period = zone.periodAt(instant);
  const epochDay = firstDay(wallDay(instant, period.offset), unit, weekStart, options.calendar);
  return dayStart(epochDay, zone, period, options.overflow);
}

/**
 * The end of the unit that holds `instant`, which is the first instant of the next: `startOf(t) <= t < startOfNext(t)`.
 * Where clocks go back across midnight, it is the first midnight after `instant`. A bound is returned as it is.
 *
 * @example
 * startOfNext(Instant.fromUnix(1700000000), "quarter").toString(); // "2024-01-01T00:00:00Z"
 */
export function startOfNext<R = never>(instant: Instant, unit: CivilUnit, options: StartOptions<R> = {}): Instant | R {
  checkArguments(instant, unit, options);
  const zone = zoneOf(options);
  const weekStart = weekStartOf(options);
  if (!instant.isFinite) return instant;
  if (isClockUnit(unit)) return clockUnitEnd(instant, secondsIn(unit), zone, options.overflow);
  const period = zone.periodAt(instant);
  const epochDay = nextFirstDay(wallDay(instant, period.offset), unit, weekStart, options.calendar);
  return dayStartFrom(epochDay, zone, period, options.overflow);
}

function checkArguments(instant: Instant, unit: CivilUnit, options: StartOptions<unknown>): void {
  checkInstant("instant", instant);
  checkChoice("unit", unit, UNITS);
  checkCivilOptions(options);
}

function weekStartOf({ weekStart }: StartOptions<unknown>): number {
  return weekStart === undefined ? MONDAY : checkRange("weekStart", weekStart, MONDAY, DAYS_PER_WEEK);
}

function isClockUnit(unit: CivilUnit): unit is "hour" | "minute" | "second" {
  return unit === "hour" || unit === "minute" || unit === "second";
}

function secondsIn(unit: "hour" | "minute" | "second"): number {
  if (unit === "hour") return SECONDS_PER_HOUR;
  return unit === "minute" ? SECONDS_PER_MINUTE : 1;
}
