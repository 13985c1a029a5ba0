import { DAYS_PER_CYCLE, MONTHS_PER_YEAR, SHORT_NAME_LENGTH, YEARS_PER_CYCLE } from "../units.ts";
import type { Calendar } from "./calendar.ts";
import { dateOfEpochDay, daysInMonth, epochDayOfDate } from "./epoch-day.ts";

/** The English names, from January. */
// biome-ignore format: one name a line would hide the list
export const MONTH_NAMES: readonly string[] = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];

/** The span after which Gregorian dates repeat. */
export const GREGORIAN_CYCLE = { years: YEARS_PER_CYCLE, months: 4800, days: DAYS_PER_CYCLE };

/** Temporal's code for a month that is no leap month. */
export function monthCode(month: number): string {
  return `M${month < 10 ? "0" : ""}${month}`;
}

/** `January` or `Jan`. */
export function romanMonthName(_year: number, month: number, width: "long" | "short"): string {
  return (MONTH_NAMES[month - 1] as string).slice(0, width === "short" ? SHORT_NAME_LENGTH : undefined);
}

/** Year 0 is 1 BCE. */
export function commonEra(year: number): [era: string, eraYear: number] {
  return year > 0 ? ["ce", year] : ["bce", 1 - year];
}

/** The arithmetic of a calendar. */
export type Months = Pick<Calendar, "fromEpochDay" | "toEpochDay" | "monthsInYear" | "daysInMonth">;

/** `gregorian` without its eras and month codes, which take longer to make than the date does. */
export const GREGORIAN_MONTHS: Months = {
  fromEpochDay: dateOfEpochDay,
  toEpochDay: epochDayOfDate,
  monthsInYear: () => MONTHS_PER_YEAR,
  daysInMonth,
};

/** The Gregorian calendar, extended to all years, and the default. Year 0 is 1 BCE; the eras are `ce` and `bce`. */
export const gregorian: Calendar = {
  id: "gregory",
  fromEpochDay(epochDay) {
    const { year, month, day } = dateOfEpochDay(epochDay);
    const [era, eraYear] = commonEra(year);
    return { year, month, day, monthCode: monthCode(month), era, eraYear };
  },
  toEpochDay: epochDayOfDate,
  monthsInYear: () => MONTHS_PER_YEAR,
  daysInMonth,
  monthName: romanMonthName,
  cycle: GREGORIAN_CYCLE,
};
