import type { Calendar } from "@gotime/core";
import { commonEra, romanMonthName } from "@gotime/core/internal/encoding";
import { arithmeticCalendar } from "./rules/arithmetic-calendar.ts";
import { daysBeforeRomanMonth } from "./rules/roman-months.ts";

/** Julian 0001-01-01, two days before the Gregorian. */
const EPOCH = -719_164;

/**
 * The Julian calendar, extended to all years: every fourth has a leap day, and each starts on 1 January.
 * Year 0 is 1 BCE; the eras are `ce` and `bce`. Temporal has no such calendar.
 *
 * @example
 * toCivil(fromCivil({ year: 1582, month: 10, day: 15 }), { calendar: julian }).day; // 5
 */
export const julian: Calendar = /* @__PURE__ */ arithmeticCalendar({
  id: "julian",
  cycle: { years: 4, months: 48, days: 1461 },
  yearStart: (year) => EPOCH + 365 * (year - 1) + Math.floor((year - 1) / 4),
  daysBeforeMonth: daysBeforeRomanMonth,
  era: commonEra,
  monthName: romanMonthName,
});
