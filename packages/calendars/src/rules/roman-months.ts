// January to December, which the Julian calendar and every kin of the Gregorian share.

import type { Calendar } from "@gotime/core";
import { epochDayOfDate, GREGORIAN_CYCLE } from "@gotime/core/internal";
import { romanMonthName } from "@gotime/core/internal/encoding";
import { arithmeticCalendar, type CalendarRules } from "./arithmetic-calendar.ts";

/** The days from 1 January to the start of a month. */
export function daysBeforeRomanMonth(month: number, yearLength: number): number {
  const yearOfThatLength = yearLength === 366 ? 1972 : 1970;
  return epochDayOfDate(yearOfThatLength, month, 1) - epochDayOfDate(yearOfThatLength, 1, 1);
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
