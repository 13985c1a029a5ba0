import type { CalendarRules } from "./arithmetic-calendar.ts";

/** Friday, Julian 0622-07-16. */
export const CIVIL_EPOCH = -492_148;

// biome-ignore format: one name a line would hide the list
const LONG_NAMES = [
  "Muharram", "Safar", "Rabiʻ I", "Rabiʻ II", "Jumada I", "Jumada II",
  "Rajab", "Shaʻban", "Ramadan", "Shawwal", "Dhuʻl-Qiʻdah", "Dhuʻl-Hijjah",
];

// biome-ignore format: one name a line would hide the list
const SHORT_NAMES = [
  "Muh.", "Saf.", "Rab. I", "Rab. II", "Jum. I", "Jum. II",
  "Raj.", "Sha.", "Ram.", "Shaw.", "Dhuʻl-Q.", "Dhuʻl-H.",
];

/**
 * A tabular Islamic calendar whose year 1 starts on the epoch day `epoch`. Months have 30 and 29 days by turns, and the
 * last gains a day in years 2, 5, 7, 10, 13, 16, 18, 21, 24, 26 and 29 of every 30.
 */
export function hijriRules(id: string, epoch: number): CalendarRules {
  return {
    id,
    cycle: { years: 30, months: 360, days: 10_631 },
    // After Reingold and Dershowitz, "Calendrical Calculations".
    yearStart: (year) => epoch + 354 * (year - 1) + Math.floor((11 * year + 3) / 30),
    daysBeforeMonth: daysBeforeTabularMonth,
    era: (year) => (year > 0 ? ["ah", year] : ["bh", 1 - year]),
    monthName: (_year, month, width) => (width === "short" ? SHORT_NAMES : LONG_NAMES)[month - 1] as string,
  };
}

/** The days from the start of a tabular year to the start of a month. */
export function daysBeforeTabularMonth(month: number): number {
  return 29 * (month - 1) + Math.floor(month / 2);
}
