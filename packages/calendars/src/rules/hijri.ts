import type { Calendar } from "@gotime/core";
import { arithmeticCalendar } from "./arithmetic-calendar.ts";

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
export function hijri(id: string, epoch: number): Calendar {
  return arithmeticCalendar({
    id,
    cycle: { years: 30, months: 360, days: 10_631 },
    // After Reingold and Dershowitz, "Calendrical Calculations".
    yearStart: (year) => epoch + 354 * (year - 1) + Math.floor((11 * year + 3) / 30),
    daysBeforeMonth: (month) => 29 * (month - 1) + Math.floor(month / 2),
    era: (year) => (year > 0 ? ["ah", year] : ["bh", 1 - year]),
    monthName: (_year, month, width) => (width === "short" ? SHORT_NAMES : LONG_NAMES)[month - 1] as string,
  });
}
