import type { Calendar } from "@gotime/core";
import { arithmeticCalendar, type CalendarRules } from "./arithmetic-calendar.ts";

/**
 * The shape of the Coptic and Ethiopic calendars: twelve months of 30 days, and a thirteenth of five, or of six in the
 * year before each multiple of four. `epoch` is the epoch day on which year 1 starts.
 */
export function alexandrian(id: string, epoch: number, monthNames: string[], era: CalendarRules["era"]): Calendar {
  return arithmeticCalendar({
    id,
    cycle: { years: 4, months: 52, days: 1461 },
    yearStart: (year) => epoch + 365 * (year - 1) + Math.floor(year / 4),
    monthsInYear: () => monthNames.length,
    daysBeforeMonth: (month) => 30 * (month - 1),
    era,
    monthName: (_year, month) => monthNames[month - 1] as string,
  });
}
