// As in Temporal, a year or a month is whole once the first date's own day has come, even in a month too short for it:
// from 31 January to 28 February is 28 days.

import type { Calendar, CalendarDate } from "@gotime/core";
import { dateOfEpochDay, epochDayInMonth, monthIn, monthsBetween, stepMonths } from "@gotime/core/internal";
import { checkChoice } from "@gotime/core/internal/arguments";
import { gregorianPartsBetween } from "./gregorian-months.ts";
import type { DateParts } from "./span.ts";

/** The largest part that a span may have. */
export type LargestUnit = "year" | "month" | "day";

type YearMonth = Pick<CalendarDate, "year" | "month">;

const LARGEST_UNITS: readonly LargestUnit[] = ["year", "month", "day"];

/** The checked `largestUnit` of some options. */
export function largestUnitOf({ largestUnit }: { largestUnit?: LargestUnit }): LargestUnit {
  if (largestUnit === undefined) return "year";
  checkChoice("largestUnit", largestUnit, LARGEST_UNITS);
  return largestUnit;
}

/** Throws the error for a span that has a bound at one end. */
export function refuseBound(from: unknown, to: unknown): never {
  throw new RangeError(`the span from ${from} to ${to} has no answer: MIN and MAX are infinitely far away`);
}

/** The years, months and days from one epoch day to another, all of one sign. */
export function partsBetween(fromDay: number, toDay: number, largestUnit: LargestUnit, calendar?: Calendar): DateParts {
  if (largestUnit === "day") return { years: 0, months: 0, days: toDay - fromDay };
  const countsYears = largestUnit === "year";
  return calendar === undefined
    ? gregorianPartsBetween(dateOfEpochDay(fromDay), dateOfEpochDay(toDay), countsYears)
    : calendarPartsBetween(calendar, fromDay, toDay, countsYears);
}

function calendarPartsBetween(calendar: Calendar, fromDay: number, toDay: number, countsYears: boolean): DateParts {
  const from = calendar.fromEpochDay(fromDay);
  const to = calendar.fromEpochDay(toDay);
  const sign = Math.sign(toDay - fromDay);
  const start = countsYears ? lastAnniversary(calendar, from, to, sign) : from;
  const isLastMonthShort = (from.day - to.day) * sign > 0;
  const months = monthsBetween(calendar, start, to) - (isLastMonthShort ? sign : 0);
  const [year, month] = isLastMonthShort ? stepMonths(calendar, to.year, to.month, -sign) : [to.year, to.month];
  const landingDay = epochDayInMonth(calendar, year, month, from.day, "constrain");
  return { years: start.year - from.year, months, days: toDay - landingDay };
}

/** The month in which the last whole year ends, on the way from one date to the other. */
function lastAnniversary(calendar: Calendar, from: CalendarDate, to: CalendarDate, sign: number): YearMonth {
  if (from.year === to.year) return from;
  const month = monthIn(calendar, from, to.year, "constrain");
  // A leap month that the year lacks must have come both by its own code and by the month that stands in for it.
  const isShort =
    (month - to.month || from.day - to.day) * sign > 0 ||
    (month === to.month && compareMonthCodes(from, to) * sign > 0);
  return isShort
    ? { year: to.year - sign, month: monthIn(calendar, from, to.year - sign, "constrain") }
    : { year: to.year, month };
}

/** Codes sort as text: `M05`, `M05L`, `M06`. */
function compareMonthCodes({ monthCode: a = "" }: CalendarDate, { monthCode: b = "" }: CalendarDate): number {
  return Number(a > b) - Number(a < b);
}
