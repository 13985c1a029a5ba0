import { MONTHS_PER_YEAR } from "@gotime/core/units";

const SHORT_MONTH_DAYS = 29;
const LEAP_MONTH_SHIFT = 13;

/** The published months of a run of lunar years. */
export interface MonthTable {
  firstYear: number;
  /** The epoch day on which the first year starts. */
  firstDay: number;
  /** A bit for each month, from the lowest, which is set if it has 30 days; above those 13, the leap month's ordinal. */
  years: readonly number[];
}

/** One year of a table. */
export interface TableYear {
  /** The epoch day on which each month starts. */
  monthStarts: number[];
  /** The ordinal of the leap month, or 0. */
  leapMonth: number;
  /** The count of months in the table's earlier years. */
  monthsBefore: number;
}

/** The years of a table, by their numbers. */
export function unpackTable({ firstYear, firstDay, years }: MonthTable): Map<number, TableYear> {
  const unpacked = new Map<number, TableYear>();
  let day = firstDay;
  let monthsBefore = 0;
  for (const [index, packed] of years.entries()) {
    const leapMonth = packed >> LEAP_MONTH_SHIFT;
    const monthStarts: number[] = [];
    for (let month = 0; month < MONTHS_PER_YEAR + Math.sign(leapMonth); month++) {
      monthStarts.push(day);
      day += SHORT_MONTH_DAYS + ((packed >> month) & 1);
    }
    unpacked.set(firstYear + index, { monthStarts, leapMonth, monthsBefore });
    monthsBefore += monthStarts.length;
  }
  return unpacked;
}
