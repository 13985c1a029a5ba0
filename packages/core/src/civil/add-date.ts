import { checkChoice, checkInteger, type Integer, infiniteSum, refuse, show } from "../arguments/checks.ts";
import type { Calendar } from "../calendar/calendar.ts";
import { foldCycles, type SmallSpan } from "../calendar/cycles.ts";
import { gregorian } from "../calendar/gregorian.ts";
import { fallbackMonthIn, sameMonthIn, stepMonths } from "../calendar/month-stepping.ts";
import { checkInstant, type Instant, instantOf } from "../instant/instant.ts";
import { type Moment, momentAt } from "../instant/moment.ts";
import { MONTHS_PER_YEAR } from "../units.ts";
import { resolveOffset, wallDay, wallSecond } from "../zone/wall-time.ts";
import { checkCivilOptions, type FromCivilOptions, zoneOf } from "./civil.ts";

/** From anywhere in the range of Instant, this many years cross all of it and yet stay within MAX_YEAR. */
const MAX_SPAN_YEARS = 6.5e11;
/** A part of this size cannot bring back into range a span of over MAX_SPAN_YEARS. */
const MAX_SLIGHT_PART = 1e9;

/** A distance on a calendar. The parts may differ in sign, and are 0 by default. */
export interface DateSpan {
  /** Added first. */
  years?: Integer;
  /** Added after the years. A leap month counts as one. */
  months?: Integer;
  /** Added last. They keep the wall time, so one may be 23 or 25 hours. */
  days?: Integer;
}

/** What 31 January plus a month is: 28 February (`constrain`), 3 March as in Go (`carry`), or a `RangeError`. */
export type MonthEnd = "constrain" | "carry" | "reject";

/** How `addDate` reads the calendar and the clock. */
export interface AddDateOptions<R = never> extends FromCivilOptions<R> {
  /** `constrain` by default. */
  monthEnd?: MonthEnd;
}

/**
 * Moves `instant` on the calendar and keeps its time of day: years first, then months, then days.
 *
 * Adding years keeps the month's identity; a leap month that the new year lacks becomes the one that the calendar's
 * `leapMonthFallback` names, or a `RangeError` under `reject`. Adding nothing returns `instant`, even in a fold, and so
 * does adding to a bound.
 *
 * @example
 * addDate(fromCivil({ year: 2026, month: 1, day: 31 }), { months: 1 }).toString(); // "2026-02-28T00:00:00Z"
 */
export function addDate<R = never>(instant: Instant, span: DateSpan, options: AddDateOptions<R> = {}): Instant | R {
  const moment = momentAfterDates(instant, span, options);
  return moment === instant ? instant : instantOf(moment, options.overflow);
}

/** The exact result of `addDate`, which may lie past the bounds. Where nothing moves, it is `instant` itself. */
export function momentAfterDates(instant: Instant, span: DateSpan, options: AddDateOptions<unknown>): Moment {
  checkInstant("instant", instant);
  checkCivilOptions(options);
  const zone = zoneOf(options);
  const { calendar = gregorian, disambiguation = "compatible" } = options;
  const monthEnd = monthEndOf(options);
  const [years, months, days] = readSpan(span, calendar);
  if (!instant.isFinite || (years === 0 && months === 0 && days === 0)) return instant;

  const { offset } = zone.periodAt(instant);
  const second = wallSecond(instant, offset);
  const epochDay = addMonths(calendar, wallDay(instant, offset), years, months, monthEnd) + days;
  if (!Number.isSafeInteger(epochDay)) return momentAt(epochDay, 0, 0);
  const newOffset = resolveOffset(zone, epochDay, second, disambiguation);
  return momentAt(epochDay, second - newOffset, instant.nanosecond);
}

/** The checked `monthEnd` of some options. */
export function monthEndOf({ monthEnd }: AddDateOptions<unknown>): MonthEnd {
  if (monthEnd === undefined) return "constrain";
  checkChoice("monthEnd", monthEnd, ["constrain", "carry", "reject"]);
  return monthEnd;
}

/** Checks a span, and makes its parts small enough for `addMonths`. */
export function readSpan(span: DateSpan, calendar: Calendar): SmallSpan {
  // A Date or a Temporal.Duration has no keys to refuse, and would lose its hours in silence.
  if (typeof span !== "object" || span === null || span instanceof Date || Symbol.toStringTag in span)
    refuse("span", "an object such as { months: 1 }", span);
  for (const key in span) {
    if (key !== "years" && key !== "months" && key !== "days") {
      throw new TypeError(
        `span takes years, months and days, got ${show(key)}: use add() with a Duration for hours and below`,
      );
    }
  }
  const { years = 0, months = 0, days = 0 } = span;
  const small: SmallSpan = [checkInteger("years", years), checkInteger("months", months), checkInteger("days", days)];
  if (Math.abs(small[0]) + Math.abs(small[1]) / MONTHS_PER_YEAR <= MAX_SPAN_YEARS) return small;
  if (calendar.cycle) return foldFarCycles(calendar.cycle, years, months, days);
  if (small.every((part) => part >= -MAX_SLIGHT_PART)) return [0, 0, Infinity];
  if (small.every((part) => part <= MAX_SLIGHT_PART)) return [0, 0, -Infinity];
  throw new RangeError(`calendar ${calendar.id} needs a cycle to add huge parts of opposite signs`);
}

/** Turns into days only the cycles past MAX_SPAN_YEARS: nearer years may depart from the cycle, as Persian ones do. */
function foldFarCycles(
  cycle: NonNullable<Calendar["cycle"]>,
  years: Integer,
  months: Integer,
  days: Integer,
): SmallSpan {
  if (infiniteSum(years, months, days) !== 0) return foldCycles(cycle, years, months, days);
  const cycles = Number(BigInt(years) / BigInt(cycle.years) + BigInt(months) / BigInt(cycle.months));
  const maxCycles = Math.floor(MAX_SPAN_YEARS / cycle.years);
  const keptYears = Math.max(-maxCycles, Math.min(cycles, maxCycles)) * cycle.years;
  const folded = foldCycles(cycle, BigInt(years) - BigInt(keptYears), months, days);
  return [folded[0] + keptYears, folded[1], folded[2]];
}

/** The epoch day that lies some years and then some months after another. */
export function addMonths(
  calendar: Calendar,
  epochDay: number,
  years: number,
  months: number,
  monthEnd: MonthEnd,
): number {
  if (years === 0 && months === 0) return epochDay;
  const date = calendar.fromEpochDay(epochDay);
  const landingYear = date.year + years;
  const sameMonth = years === 0 ? date.month : sameMonthIn(calendar, date, landingYear);
  if (sameMonth === undefined && monthEnd === "reject") {
    throw new RangeError(`year ${landingYear} has no month ${date.monthCode ?? date.month} in calendar ${calendar.id}`);
  }
  const landingMonth = sameMonth ?? fallbackMonthIn(calendar, date, landingYear);
  const [year, month] = stepMonths(calendar, landingYear, landingMonth, months);
  const lastDay = calendar.daysInMonth(year, month);
  if (date.day > lastDay && monthEnd === "reject") {
    throw new RangeError(`month ${month} of year ${year} has no day ${date.day}: it ends on day ${lastDay}`);
  }
  return calendar.toEpochDay(year, month, 1) + (monthEnd === "carry" ? date.day : Math.min(date.day, lastDay)) - 1;
}
