// January to December, which the Julian calendar and every kin of the Gregorian share.

import type { Calendar } from "@gotime/core";
import { epochDayOfDate, GREGORIAN_CYCLE, MONTH_NAMES } from "@gotime/core/internal";
import { arithmeticCalendar, type CalendarRules, type Era } from "./arithmetic-calendar.ts";

const SHORT_NAME_LENGTH = 3;

/** The days from 1 January to the start of a month. */
export function daysBeforeRomanMonth(month: number, yearLength: number): number {
  const yearOfThatLength = yearLength === 366 ? 1972 : 1970;
  return epochDayOfDate(yearOfThatLength, month, 1) - epochDayOfDate(yearOfThatLength, 1, 1);
}

/** `January` or `Jan`. */
export function romanMonthName(_year: number, month: number, width: "long" | "short"): string {
  return (MONTH_NAMES[month - 1] as string).slice(0, width === "short" ? SHORT_NAME_LENGTH : undefined);
}

/** Year 0 is 1 BCE. */
export function commonEra(year: number): Era {
  return year > 0 ? ["ce", year] : ["bce", 1 - year];
}

/** The Gregorian calendar with its years counted from `yearZero`, a Gregorian year, and with eras of its own. */
export function renumberedGregorian(id: string, yearZero: number, era: CalendarRules["era"]): Calendar {
  return arithmeticCalendar({
    id,
    cycle: GREGORIAN_CYCLE,
    yearStart: (year) => epochDayOfDate(year + yearZero, 1, 1),
    daysBeforeMonth: daysBeforeRomanMonth,
    era,
    monthName: romanMonthName,
  });
}
