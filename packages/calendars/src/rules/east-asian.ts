import type { Calendar } from "@gotime/core";
import { monthCode } from "@gotime/core/internal/encoding";
import { arithmeticCalendar, checkYear } from "./arithmetic-calendar.ts";
import { lunationOf, lunationStart, meanLeapMonth } from "./mean-motions.ts";
import { type MonthTable, unpackTable } from "./month-table.ts";

/** The mean time of Beijing, +07:45:40, in milliseconds. Korea followed China's calendar until 1912. */
const BEIJING_OFFSET = 27_940_000n;
const MILLIS_PER_HOUR = 3_600_000n;

// biome-ignore format: one name a line would hide the list
const ORDINALS = [
  "First", "Second", "Third", "Fourth", "Fifth", "Sixth",
  "Seventh", "Eighth", "Ninth", "Tenth", "Eleventh", "Twelfth",
];

/**
 * The shape of the Chinese and Korean calendars: a table, with the mean sun and moon on both sides of it. Before it
 * their days are those of Beijing, and after it those of a zone `offsetHours` east of UTC.
 */
export function eastAsian(id: string, table: MonthTable, offsetHours: bigint): Calendar {
  const tableYears = unpackTable(table);
  const firstTableLunation = lunationOf(table.firstYear, 1, BEIJING_OFFSET);
  const offsetIn = (year: number): bigint => (year < table.firstYear ? BEIJING_OFFSET : offsetHours * MILLIS_PER_HOUR);

  function firstLunation(year: number): number {
    const listed = tableYears.get(year);
    return listed ? firstTableLunation + listed.monthsBefore : lunationOf(year, 1, offsetIn(year));
  }

  function monthStart(year: number, month: number): number {
    return (
      tableYears.get(year)?.monthStarts[month - 1] ?? lunationStart(firstLunation(year) + month - 1, offsetIn(year))
    );
  }

  /** A leap month has the number of the month before it. */
  function numberOf(year: number, month: number): [number: number, isLeap: boolean] {
    const leapMonth = tableYears.get(year)?.leapMonth ?? meanLeapMonth(year, offsetIn(year));
    return [leapMonth > 0 && month >= leapMonth ? month - 1 : month, month === leapMonth];
  }

  const calendar = arithmeticCalendar({
    id,
    yearStart: (year) => monthStart(year, 1),
    monthsInYear: (year) => firstLunation(year + 1) - firstLunation(year),
    daysBeforeMonth: (month, _yearLength, year) => monthStart(year, month) - monthStart(year, 1),
    monthCode(year, month) {
      const [number, isLeap] = numberOf(year, month);
      return monthCode(number) + (isLeap ? "L" : "");
    },
    monthName(year, month, width) {
      const [number, isLeap] = numberOf(year, month);
      return (width === "short" ? `Mo${number}` : `${ORDINALS[number - 1]} Month`) + (isLeap ? "bis" : "");
    },
  });
  return { ...calendar, monthsBeforeYear: (year) => firstLunation(checkYear(year)), leapMonthFallback: "previous" };
}
