// Years, quarters, months, weeks and days, as runs of epoch days.

import { floorMod, GREGORIAN_MONTHS, weekdayOfEpochDay } from "@gotime/core/internal";
import { DAYS_PER_WEEK } from "@gotime/core/units";

/** A unit of the calendar or the clock. A quarter is three months by their places; the fourth takes any thirteenth. */
export type CivilUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

const MONTHS_PER_QUARTER = 3;
/** The fourth quarter starts with this month, and runs to the end of the year however many that has. */
const LAST_QUARTER = 10;

/** The first day of the unit that holds `epochDay`. */
export function firstDay(epochDay: number, unit: CivilUnit, weekStart: number, calendar = GREGORIAN_MONTHS): number {
  if (unit === "day") return epochDay;
  if (unit === "week") return epochDay - floorMod(weekdayOfEpochDay(epochDay) - weekStart, DAYS_PER_WEEK);
  const { year, month, day } = calendar.fromEpochDay(epochDay);
  if (unit === "month") return epochDay - day + 1;
  return calendar.toEpochDay(year, unit === "year" ? 1 : quarterStart(month), 1);
}

/** The first day of the unit after that one. */
export function nextFirstDay(
  epochDay: number,
  unit: CivilUnit,
  weekStart: number,
  calendar = GREGORIAN_MONTHS,
): number {
  if (unit === "day") return epochDay + 1;
  if (unit === "week") return firstDay(epochDay, unit, weekStart) + DAYS_PER_WEEK;
  const { year, month } = calendar.fromEpochDay(epochDay);
  const next = unit === "month" ? month + 1 : quarterStart(month) + MONTHS_PER_QUARTER;
  const endsYear = unit === "year" || (unit === "quarter" && next > LAST_QUARTER) || next > calendar.monthsInYear(year);
  return endsYear ? calendar.toEpochDay(year + 1, 1, 1) : calendar.toEpochDay(year, next, 1);
}

function quarterStart(month: number): number {
  return Math.min(month - ((month - 1) % MONTHS_PER_QUARTER), LAST_QUARTER);
}
