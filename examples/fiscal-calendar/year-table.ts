import { CivilDate } from "@gotime/civil";
import { fiscal } from "./fiscal-calendar.ts";

/** One line for each period of a fiscal year: its name, its first and last Gregorian dates, and its weeks. */
export function yearTable(year: number): string[] {
  const options = { calendar: fiscal };
  return Array.from({ length: fiscal.monthsInYear(year) }, (_, index) => {
    const first = CivilDate.from({ year, month: index + 1, day: 1 }, options);
    const last = first.add({ months: 1, days: -1 }, options);
    const name = `FY${year} P${index + 1}`.padEnd(10);
    const weeks = fiscal.daysInMonth(year, index + 1) / 7;
    return `${name}  ${first} to ${last}  ${weeks} weeks`;
  });
}
