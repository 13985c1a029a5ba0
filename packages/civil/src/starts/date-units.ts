// Years, quarters, months, weeks and days, as runs of epoch days.

import { floorMod, GREGORIAN_MONTHS, weekdayOfEpochDay } from "@gotime/core/internal";
import { DAYS_PER_WEEK, MONTHS_PER_YEAR } from "@gotime/core/units";

/**
 * A unit of the calendar or the clock. A quarter is three months. In a year of 13 months, the fourth quarter has four.
 */
export type CivilUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

/** A unit of a day or more: a day, a week from `weekStart`, or a group of `months`. */
export interface DateUnit {
  /** 0 for a day or a week. */
  months: number;
  /** 0 for any unit but a week. */
  weekStart: number;
}

/** The first day of the unit that holds `epochDay`. */
export function firstDay(epochDay: number, { months, weekStart }: DateUnit, calendar = GREGORIAN_MONTHS): number {
  if (months === 0)
    return weekStart === 0 ? epochDay : epochDay - floorMod(weekdayOfEpochDay(epochDay) - weekStart, DAYS_PER_WEEK);
  const { year, month, day } = calendar.fromEpochDay(epochDay);
  return months === 1 ? epochDay - day + 1 : calendar.toEpochDay(year, firstOfGroup(month, months), 1);
}

/** The first day of the unit after that one. */
export function nextFirstDay(epochDay: number, unit: DateUnit, calendar = GREGORIAN_MONTHS): number {
  const { months, weekStart } = unit;
  if (months === 0) return firstDay(epochDay, unit) + (weekStart === 0 ? 1 : DAYS_PER_WEEK);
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
