import { pad } from "../integers.ts";
import { DAYS_PER_CYCLE, MONTHS_PER_YEAR, YEARS_PER_CYCLE } from "../units.ts";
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
  return `M${pad(month)}`;
}

/** The Gregorian calendar, extended to all years, and the default. Year 0 is 1 BCE; the eras are `ce` and `bce`. */
export const gregorian: Calendar = {
  id: "gregory",
  fromEpochDay(epochDay) {
    const { year, month, day } = dateOfEpochDay(epochDay);
    return {
      year,
      month,
      day,
      monthCode: monthCode(month),
      era: year > 0 ? "ce" : "bce",
      eraYear: year > 0 ? year : 1 - year,
    };
  },
  toEpochDay: epochDayOfDate,
  monthsInYear: () => MONTHS_PER_YEAR,
  daysInMonth,
  monthName: (_year, month, width) => (MONTH_NAMES[month - 1] as string).slice(0, width === "short" ? 3 : undefined),
  cycle: GREGORIAN_CYCLE,
};
