// Years, quarters, months and weeks, as runs of epoch days.

import { floorMod, GREGORIAN_MONTHS, weekdayOfEpochDay } from "@gotime/core/internal";
import { DAYS_PER_WEEK, MONTHS_PER_YEAR } from "@gotime/core/units";

/**
 * A unit of the calendar or the clock. A quarter is three months. In a year of 13 months, the fourth quarter has four.
 */
export type CivilUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

/** The first day of the week that holds `epochDay`. */
export function firstDayOfWeek(epochDay: number, weekStart: number): number {
  return epochDay - floorMod(weekdayOfEpochDay(epochDay) - weekStart, DAYS_PER_WEEK);
}

/** The first day of the group of `months` that holds `epochDay`. A year is a group of twelve. */
export function firstDayOfMonths(epochDay: number, months: number, calendar = GREGORIAN_MONTHS): number {
  const { year, month, day } = calendar.fromEpochDay(epochDay);
  return months === 1 ? epochDay - day + 1 : calendar.toEpochDay(year, firstOfGroup(month, months), 1);
}

/** The first day of the group after that one. */
export function firstDayAfterMonths(epochDay: number, months: number, calendar = GREGORIAN_MONTHS): number {
  const { year, month } = calendar.fromEpochDay(epochDay);
  const next = months === 1 ? month + 1 : firstOfGroup(month, months) + months;
  const endsYear = (months > 1 && next > MONTHS_PER_YEAR) || next > calendar.monthsInYear(year);
  return endsYear ? calendar.toEpochDay(year + 1, 1, 1) : calendar.toEpochDay(year, next, 1);
}

/** The last group runs to the end of the year, however many months that has. */
function firstOfGroup(month: number, months: number): number {
  const ordinary = Math.min(month, MONTHS_PER_YEAR);
  return ordinary - ((ordinary - 1) % months);
}
