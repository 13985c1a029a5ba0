import type { Calendar, CivilOptions, Instant, Overflow } from "@gotime/core";
import { saturate } from "@gotime/core";
import {
  dayStart,
  dayStartFrom,
  instantOf,
  type Moment,
  momentOfWall,
  periodAt,
  wallDay,
  wallValueAt,
} from "@gotime/core/internal";
import {
  brandOf,
  checkChoice,
  checkCivilOptions,
  checkInstant,
  checkInteger,
  checkRange,
  refuse,
  zoneOf,
} from "@gotime/core/internal/arguments";
import {
  DAYS_PER_WEEK,
  HOURS_PER_DAY,
  MINUTES_PER_HOUR,
  MONTHS_PER_YEAR,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import type { Point, SameClass } from "../date/point.ts";
import { isCivilPoint } from "../date/point.ts";
import { clockUnitEnd, clockUnitStart } from "./clock-units.ts";
import { type CivilUnit, firstDayAfterMonths, firstDayOfMonths, firstDayOfWeek } from "./date-units.ts";

/** Where, and by which calendar, a unit starts. */
export interface StartOptions<R = never> extends CivilOptions {
  /**
   * The first day of a week, as in ISO 8601: from Monday (1), the default, to Sunday (7). Go's `time.Sunday` is 0, not
   * 7.
   */
  weekStart?: number;
  /**
   * Groups seconds, minutes, hours or months, and must divide 60, 60, 24 or 12. Other units take only 1, the default.
   * Groups of months count from the first month, and a thirteenth month joins the last group.
   */
  step?: number;
  /** By default a result past a bound throws. */
  overflow?: Overflow<R>;
}

const UNITS: readonly CivilUnit[] = ["year", "quarter", "month", "week", "day", "hour", "minute", "second"];
const MONDAY = 1;
const MONTHS_PER_QUARTER = 3;
/** What a step must divide. */
const UNITS_PER_NEXT: Partial<Record<CivilUnit, number>> = {
  second: SECONDS_PER_MINUTE,
  minute: MINUTES_PER_HOUR,
  hour: HOURS_PER_DAY,
  month: MONTHS_PER_YEAR,
};

/**
 * The first instant of the unit that contains `value`. It is never after `value`. `MIN` and `MAX` are returned unchanged.
 * A CivilDate or a CivilDateTime gives the same type, and `zone` is ignored. For a CivilDate, a unit shorter than a day
 * is a `RangeError`.
 *
 * A day starts at its first instant, even where midnight is skipped or repeated. An hour starts whenever the clock
 * shows a whole hour or jumps into another hour, so a repeated hour is two hours. A `step` follows the same rule, so a
 * step of six hours can last five or seven.
 *
 * @example
 * startOf(Instant.fromUnix(1700000000), "month").toString(); // "2023-11-01T00:00:00Z"
 * startOf(Instant.fromUnix(1700000000), "day", { zone: fixedZone(7200) }).toString(); // "2023-11-14T22:00:00Z"
 * startOf(CivilDate.from("2024-03-07"), "week").toString(); // "2024-03-04"
 */
export function startOf<R = never, T extends Point = Instant>(
  value: T,
  unit: CivilUnit,
  options: StartOptions<R> = {},
): SameClass<T> | R {
  return edgeOfPoint<R, StartOptions<R>>(value, unit, options, startOfUnit) as SameClass<T> | R;
}

/**
 * The end of the unit that holds `value`, which is the first instant of the next: `startOf(t) <= t < startOfNext(t)`.
 * Where clocks go back across midnight, it is the first midnight after `value`. It takes the same types and options
 * as `startOf`, and returns `MIN` and `MAX` unchanged.
 *
 * @example
 * startOfNext(Instant.fromUnix(1700000000), "quarter").toString(); // "2024-01-01T00:00:00Z"
 * startOfNext(CivilDate.from("2024-02-29"), "month").toString(); // "2024-03-01"
 */
export function startOfNext<R = never, T extends Point = Instant>(
  value: T,
  unit: CivilUnit,
  options: StartOptions<R> = {},
): SameClass<T> | R {
  return edgeOfPoint<R, StartOptions<R>>(value, unit, options, endOfUnit) as SameClass<T> | R;
}

type FindEdge<Options> = (instant: Instant, unit: CivilUnit, options: Options) => Moment;

const startOfUnit: FindEdge<StartOptions<unknown>> = (instant, unit, options) => edgeOf(instant, unit, options, false);
const endOfUnit: FindEdge<StartOptions<unknown>> = (instant, unit, options) => edgeOf(instant, unit, options, true);

/** What `find` gives for an instant, as the type of `value`. A value with no zone is taken as a time in UTC. */
export function edgeOfPoint<R, Options extends StartOptions<R>>(
  value: Point,
  unit: CivilUnit,
  options: Options,
  find: FindEdge<Options>,
): Point | R {
  if (!isCivilPoint(value)) return instantOf(find(value, unit, options), options.overflow);
  checkCivilOptions(options);
  if (clockSecondsOf(unit) !== 0 && brandOf(value) === "CivilDate")
    throw new RangeError(`a CivilDate has no ${unit}: use a day or a longer unit, or date.atTime(time)`);
  // They are read by name, since a spread would miss those that are inherited.
  const { calendar, weekStart, step, direction } = options as Options & { direction?: unknown };
  const inUtc: StartOptions<R> & { direction?: unknown } = { calendar, weekStart, step, direction };
  const edge = find(instantOf(momentOfWall(value), saturate), unit, inUtc as Options);
  return value.isFinite ? wallValueAt(edge, value, options.overflow) : value;
}

/** The start or the end of the unit, which may lie past the bounds. It checks the arguments. */
export function edgeOf(instant: Instant, unit: CivilUnit, options: StartOptions<unknown>, isEnd: boolean): Moment {
  checkInstant("instant", instant);
  const seconds = clockSecondsOf(unit);
  checkCivilOptions(options);
  const zone = zoneOf(options);
  const step = options.step === undefined ? 1 : checkStep(unit, options.step);
  const weekStart = weekStartOf(options);
  if (!instant.isFinite) return instant;
  if (seconds !== 0) return (isEnd ? clockUnitEnd : clockUnitStart)(instant, seconds * step, zone);
  const period = periodAt(zone, instant);
  const day = wallDay(instant, period.offset);
  const edge = unit === "day" ? day + Number(isEnd) : edgeDay(day, unit, step, weekStart, options.calendar, isEnd);
  return isEnd ? dayStartFrom(edge, zone, period) : dayStart(edge, zone, period);
}

function edgeDay(
  day: number,
  unit: CivilUnit,
  step: number,
  weekStart: number,
  calendar: Calendar | undefined,
  isEnd: boolean,
): number {
  if (unit === "week") return firstDayOfWeek(day, weekStart) + (isEnd ? DAYS_PER_WEEK : 0);
  const months = unit === "year" ? MONTHS_PER_YEAR : unit === "quarter" ? MONTHS_PER_QUARTER : step;
  return (isEnd ? firstDayAfterMonths : firstDayOfMonths)(day, months, calendar);
}

function checkStep(unit: CivilUnit, given: number): number {
  const step = checkInteger("step", given);
  const whole = UNITS_PER_NEXT[unit] ?? 1;
  if (step > 0 && whole % step === 0) return step;
  return refuse(
    "step",
    whole === 1 ? `1 for the unit ${unit}` : `a divisor of ${whole} for the unit ${unit}`,
    step,
    RangeError,
  );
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
