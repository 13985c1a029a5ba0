import type { Calendar } from "@gotime/core";

/** The English names, from Sunday. */
export const WEEKDAY_NAMES: readonly string[] = [
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
];

/** The letters in `Jan` and `Mon`. */
export const SHORT_NAME_LENGTH = 3;

/** The hour at which a 12-hour clock starts again. */
export const NOON = 12;

/** What a month name of `width` letters stands for in a calendar: its own name for the month, or else the number. */
export function calendarMonthName(calendar: Calendar, year: number, month: number, width: number): string {
  return calendar.monthName?.(year, month, width === SHORT_NAME_LENGTH ? "short" : "long") ?? `${month}`;
}

/** Two-digit years from here on are in the 1900s. */
export const FIRST_SHORT_YEAR = 69;
