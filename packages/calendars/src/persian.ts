import type { Calendar } from "@gotime/core";
import { arithmeticCalendar } from "./rules/arithmetic-calendar.ts";

/** Where the 33-year rule puts the start of year 1: Gregorian 0622-03-21. */
const EPOCH = -492_268;
const CYCLE = { years: 33, months: 396, days: 12_053 };

/**
 * The years up to 3000 that the equinox starts a day before the 33-year rule does, as runs of every 33rd year.
 * They are Temporal's, from Roozbeh Pournader's computation for the meridian of Iran's standard time.
 */
const EARLY_YEARS: readonly [first: number, last: number][] = [
  [1503, 1503],
  [1602, 2988],
  [2060, 2060],
  [2159, 2984],
  [2749, 2782],
  [2848, 2980],
];

// biome-ignore format: one name a line would hide the list
const MONTH_NAMES = [
  "Farvardin", "Ordibehesht", "Khordad", "Tir", "Mordad", "Shahrivar",
  "Mehr", "Aban", "Azar", "Dey", "Bahman", "Esfand",
];

function yearStart(year: number): number {
  const start = EPOCH + 365 * (year - 1) + Math.floor((8 * year + 21) / CYCLE.years);
  const isEarly = EARLY_YEARS.some((run) => year >= run[0] && year <= run[1] && (year - run[0]) % CYCLE.years === 0);
  return isEarly ? start - 1 : start;
}

/**
 * The Solar Hijri calendar of Iran, whose years start at the March equinox. As in Temporal, it follows the computed
 * equinox from year 1178 to 3000 (1799 to 3621 CE), and has 8 leap years in every 33 beyond. The one era is `ap`.
 *
 * @example
 * fromCivil({ year: 1404, month: 1, day: 1 }, { calendar: persian }).toString(); // "2025-03-21T00:00:00Z"
 */
export const persian: Calendar = /* @__PURE__ */ arithmeticCalendar({
  id: "persian",
  cycle: CYCLE,
  yearStart,
  daysBeforeMonth: (month) => 30 * (month - 1) + Math.min(month - 1, 6),
  era: (year) => ["ap", year],
  monthName: (_year, month) => MONTH_NAMES[month - 1] as string,
});
