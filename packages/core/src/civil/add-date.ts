import { checkChoice, type Integer, infiniteSum } from "../arguments/checks.ts";
import type { Calendar } from "../calendar/calendar.ts";
import { foldCycles, type SmallSpan } from "../calendar/cycles.ts";
import { addGregorianMonths, dateOfEpochDay, epochDayOfDate } from "../calendar/epoch-day.ts";
import { gregorian } from "../calendar/gregorian.ts";
import { epochDayInMonth, type MonthEnd, monthIn, stepMonths } from "../calendar/month-stepping.ts";
import { checkInstant, type Instant, instantOf } from "../instant/instant.ts";
import { type Moment, momentAt } from "../instant/moment.ts";
import { DAYS_PER_WEEK, MONTHS_PER_YEAR } from "../units.ts";
import { periodAt } from "../zone/periods.ts";
import { resolveOffset, wallDay, wallSecond } from "../zone/wall-time.ts";
import { checkCivilOptions, type FromCivilOptions, zoneOf } from "./options.ts";
import { type DateSpan, readSpan, type SpanParts } from "./span.ts";

/** From anywhere in the range of Instant, this many years cross all of it and yet stay within MAX_YEAR. */
const MAX_SPAN_YEARS = 6.5e11;
/** A part of this size cannot bring back into range a span of over MAX_SPAN_YEARS. */
const MAX_SLIGHT_PART = 1e9;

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
 * A day that the new month lacks follows `monthEnd`: by default it becomes that month's last day. A wall time that
 * `zone` skips or repeats follows `disambiguation`, so a day need not be 24 hours. `overflow` decides past a bound.
 *
 * @example
 * addDate(fromCivil({ year: 2026, month: 1, day: 31 }), { months: 1 }).toString(); // "2026-02-28T00:00:00Z"
 * const zone = loadZone("America/New_York");
 * const night = fromCivil({ year: 2026, month: 3, day: 7, hour: 2, minute: 30 }, { zone });
 * toCivil(addDate(night, { days: 1 }, { zone }), { zone }).hour; // 3
 */
export function addDate<R = never>(instant: Instant, span: DateSpan, options: AddDateOptions<R> = {}): Instant | R {
  checkInstant("instant", instant);
  const moment = momentAfterDateParts(instant, readSpan(span, false), options);
  return moment === instant ? instant : instantOf(moment, options.overflow);
}

/** The exact result of `addDate`, which may lie past the bounds. Where nothing moves, it is `instant` itself. */
export function momentAfterDateParts(instant: Instant, parts: SpanParts, options: AddDateOptions<unknown>): Moment {
  checkCivilOptions(options);
  const zone = zoneOf(options);
  const { disambiguation = "compatible" } = options;
  checkMonthEnd(options);
  const movesDate = Boolean(parts.years || parts.months || parts.weeks || parts.days);
  if (!instant.isFinite || !movesDate) return instant;

  const { offset } = periodAt(zone, instant);
  const second = wallSecond(instant, offset);
  const epochDay = epochDayAfter(wallDay(instant, offset), parts, options);
  if (!Number.isSafeInteger(epochDay)) return momentAt(epochDay, 0, 0);
  const newOffset = resolveOffset(zone, epochDay, second, disambiguation);
  return momentAt(epochDay, second - newOffset, instant.nanosecond);
}

/** Checks the option `monthEnd`. */
export function checkMonthEnd({ monthEnd }: AddDateOptions<unknown>): void {
  if (monthEnd !== undefined) checkChoice("monthEnd", monthEnd, ["constrain", "carry", "reject"]);
}

/** The epoch day that lies the date parts of a span after another. It may be past the bounds, or infinite. */
export function epochDayAfter(epochDay: number, parts: SpanParts, options: AddDateOptions<unknown>): number {
  const { calendar = gregorian, monthEnd = "constrain" } = options;
  const [years, months, days] = smallSpanOf(parts, calendar);
  if (years === 0 && months === 0) return epochDay + days;
  if (options.calendar === undefined && monthEnd === "constrain") {
    const { year, month, day } = addGregorianMonths(dateOfEpochDay(epochDay), years * MONTHS_PER_YEAR + months);
    return epochDayOfDate(year, month, day) + days;
  }
  const date = calendar.fromEpochDay(epochDay);
  const landingYear = date.year + years;
  const [year, month] = stepMonths(calendar, landingYear, monthIn(calendar, date, landingYear, monthEnd), months);
  return epochDayInMonth(calendar, year, month, date.day, monthEnd) + days;
}

function daysOf({ weeks, days }: SpanParts): Integer {
  return weeks === 0 ? days : infiniteSum(weeks, days) || BigInt(weeks) * BigInt(DAYS_PER_WEEK) + BigInt(days);
}

function smallSpanOf(parts: SpanParts, calendar: Calendar): SmallSpan {
  const { years, months } = parts;
  const days = daysOf(parts);
  const small: SmallSpan = [Number(years), Number(months), Number(days)];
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
