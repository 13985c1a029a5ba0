import type { Calendar } from "@gotime/core";
import { floorMod } from "@gotime/core/internal";
import { SHORT_NAME_LENGTH } from "@gotime/core/units";

/** The English names, from Sunday. */
// biome-ignore format: one name a line would hide the list
export const WEEKDAY_NAMES: readonly string[] = [
  "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday",
];

/** What a month name of `width` letters stands for in a calendar: its own name for the month, or else the number. */
export function calendarMonthName(calendar: Calendar, year: number, month: number, width: number): string {
  return calendar.monthName?.(year, month, width === SHORT_NAME_LENGTH ? "short" : "long") ?? `${month}`;
}

/** Two-digit years stand for the hundred years from this one. */
export const FIRST_SHORT_YEAR = 1969;

/** The year that ends in these two digits, among the hundred from `firstYear`. */
export function yearOfTwoDigits(digits: number, firstYear = FIRST_SHORT_YEAR): number {
  return firstYear + floorMod(digits - firstYear, 100);
}
