import type { Calendar } from "@gotime/core";
import { epochDayOfDate, GREGORIAN_CYCLE } from "@gotime/core/internal";
import { arithmeticCalendar } from "./rules/arithmetic-calendar.ts";

const YEAR_ZERO = 78;
/** The day of the Gregorian year: 22 March, or 21 March in a leap year. */
const NEW_YEAR_DAY = 81;

// biome-ignore format: one name a line would hide the list
const MONTH_NAMES = [
  "Chaitra", "Vaisakha", "Jyaistha", "Asadha", "Sravana", "Bhadra",
  "Asvina", "Kartika", "Agrahayana", "Pausa", "Magha", "Phalguna",
];

/** Months have 30 days, but for the second to the sixth, which have 31, as does the first in a leap year. */
function daysBeforeMonth(month: number, yearLength: number): number {
  return month === 1 ? 0 : 30 * (month - 1) + Math.min(month - 2, 5) + (yearLength - 365);
}

/**
 * The Indian national calendar. Its years start in March, and leap with the Gregorian. The one era is `shaka`.
 *
 * @example
 * fromCivil({ year: 1879, month: 1, day: 1 }, { calendar: indian }).toString(); // "1957-03-22T00:00:00Z"
 */
export const indian: Calendar = /* @__PURE__ */ arithmeticCalendar({
  id: "indian",
  cycle: GREGORIAN_CYCLE,
  yearStart: (year) => epochDayOfDate(year + YEAR_ZERO, 1, NEW_YEAR_DAY),
  daysBeforeMonth,
  era: (year) => ["shaka", year],
  monthName: (_year, month) => MONTH_NAMES[month - 1] as string,
});
