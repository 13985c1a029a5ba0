// A fast path for the default calendar, whose years all have twelve months.

import { addGregorianMonths, daysInMonth, type GregorianDate } from "@gotime/core/internal";
import { MONTHS_PER_YEAR } from "@gotime/core/units";
import type { DateParts } from "./span.ts";

/** What `partsBetween` gives for `gregorian`. */
export function gregorianPartsBetween(from: GregorianDate, to: GregorianDate, countsYears: boolean): DateParts {
  const monthsApart = (to.year - from.year) * MONTHS_PER_YEAR + to.month - from.month;
  let months = monthsApart;
  if (monthsApart > 0 && from.day > to.day) months--;
  if (monthsApart < 0 && from.day < to.day) months++;

  // The days run from a date in the month of `to`, or in one beside it.
  const landing = addGregorianMonths(from, months);
  let days = to.day - landing.day;
  if (months < monthsApart) days += daysInMonth(landing.year, landing.month);
  if (months > monthsApart) days -= daysInMonth(to.year, to.month);

  const years = countsYears ? Math.trunc(months / MONTHS_PER_YEAR) + 0 : 0;
  return { years, months: months - years * MONTHS_PER_YEAR, days };
}
