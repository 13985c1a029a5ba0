// Fast paths for the default calendar, whose years all have twelve months.

import { epochDayOfDate, type GregorianDate } from "@gotime/core/internal";
import { MONTHS_PER_YEAR } from "@gotime/core/units";
import type { DateParts } from "./span.ts";

/** Every month has this many days. */
const SHORTEST_MONTH = 28;

/** The epoch day that lies `months` after a date, or the last of that month if it is too short. */
export function addGregorianMonths({ year, month, day }: GregorianDate, months: number): number {
  const carried = epochDayOfDate(year, month + months, day);
  return day <= SHORTEST_MONTH ? carried : Math.min(carried, epochDayOfDate(year, month + months + 1, 0));
}

/** What `partsBetween` gives for `gregorian`. */
export function gregorianPartsBetween(from: GregorianDate, to: GregorianDate, countsYears: boolean): DateParts {
  let months = (to.year - from.year) * MONTHS_PER_YEAR + to.month - from.month;
  if (months > 0 && from.day > to.day) months--;
  if (months < 0 && from.day < to.day) months++;
  const years = countsYears ? Math.trunc(months / MONTHS_PER_YEAR) + 0 : 0;
  const days = epochDayOfDate(to.year, to.month, to.day) - addGregorianMonths(from, months);
  return { years, months: months - years * MONTHS_PER_YEAR, days };
}
