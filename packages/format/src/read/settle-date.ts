import type { Months } from "@gotime/core/internal";
import { ABSENT, type Reading } from "./reading.ts";

/**
 * Stores the date of the fields that a layout read, or says in Go's words what is wrong with them. With a day of the
 * year, the month and day must agree unless they are absent.
 */
export function settleDate(
  calendar: Months,
  reading: Reading,
  year: number,
  month: number,
  day: number,
  yearDay: number,
): string {
  if (yearDay === ABSENT) {
    const givenMonth = month === ABSENT ? 1 : month;
    const givenDay = day === ABSENT ? 1 : day;
    if (givenDay < 1 || givenDay > calendar.daysInMonth(year, givenMonth)) return "day out of range";
    reading.epochDay = calendar.toEpochDay(year, givenMonth, givenDay);
    return "";
  }
  reading.epochDay = calendar.toEpochDay(year, 1, 1) + yearDay - 1;
  const date = calendar.fromEpochDay(reading.epochDay);
  if (date.year !== year) return "day-of-year out of range";
  if (month !== ABSENT && month !== date.month) return "day-of-year does not match month";
  return day !== ABSENT && day !== date.day ? "day-of-year does not match day" : "";
}
