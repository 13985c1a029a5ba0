import type { Calendar, CalendarDate } from "@gotime/core";
import { GREGORIAN_CYCLE } from "@gotime/core/internal";
import { checkRange } from "@gotime/core/internal/arguments";
import { monthCode } from "@gotime/core/internal/encoding";
import { MAX_YEAR, MONTHS_PER_YEAR } from "@gotime/core/units";

/** An era's code, and the year within it. */
export type Era = [era: string, eraYear: number];

/** What sets one calendar apart. Each rule must be exact a little beyond the years ±10^12. */
export interface CalendarRules extends Pick<Calendar, "id" | "leapMonthCycle" | "cycle"> {
  /** The epoch day of the first day of a year. */
  yearStart(year: number): number;
  /** The days from the start of a year of `yearLength` days to the start of one of its months. */
  daysBeforeMonth(month: number, yearLength: number, year: number): number;
  era?(year: number, epochDay: number): Era;
  monthName: NonNullable<Calendar["monthName"]>;
  /** 12 by default. */
  monthsInYear?(year: number): number;
  /** By default a month's code is its number. */
  monthCode?(year: number, month: number): string;
}

/** The days that the years up to MAX_YEAR can hold. */
const MAX_EPOCH_DAY = 3.7e14;
const LONGEST_MONTH = 31;

/** The Calendar that follows from `rules`. It checks its arguments, since users call it directly too. */
export function arithmeticCalendar(rules: CalendarRules): Calendar {
  const { id, cycle, leapMonthCycle, yearStart, daysBeforeMonth, monthsInYear = () => MONTHS_PER_YEAR } = rules;
  // A calendar with no cycle follows the sun.
  const { days: cycleDays, years: cycleYears } = cycle ?? GREGORIAN_CYCLE;
  const meanYear = cycleDays / cycleYears;
  const origin = yearStart(0);

  function fromEpochDay(epochDay: number): CalendarDate {
    // New years stray from their mean by weeks at most, so the estimate is out by one year at most.
    let year = Math.floor((epochDay - origin) / meanYear);
    if (yearStart(year) > epochDay) year--;
    else if (yearStart(year + 1) <= epochDay) year++;
    const start = yearStart(year);
    const yearLength = yearStart(year + 1) - start;
    const dayOfYear = epochDay - start;

    let month = Math.floor(dayOfYear / LONGEST_MONTH) + 1;
    if (month < monthsInYear(year) && daysBeforeMonth(month + 1, yearLength, year) <= dayOfYear) month++;
    const day = dayOfYear - daysBeforeMonth(month, yearLength, year) + 1;
    const code = rules.monthCode?.(year, month) ?? monthCode(month);
    if (!rules.era) return { year, month, day, monthCode: code };
    const [era, eraYear] = rules.era(year, epochDay);
    return { year, month, day, monthCode: code, era, eraYear };
  }

  /** The epoch day on which a month starts, and its count of days. */
  function monthSpan(year: number, month: number): [start: number, days: number] {
    const start = yearStart(year);
    const yearLength = yearStart(year + 1) - start;
    const before = daysBeforeMonth(month, yearLength, year);
    const after = month < monthsInYear(year) ? daysBeforeMonth(month + 1, yearLength, year) : yearLength;
    return [start + before, after - before];
  }

  function checkMonth(year: number, month: number): [year: number, month: number] {
    const checkedYear = checkYear(year);
    return [checkedYear, checkRange("month", month, 1, monthsInYear(checkedYear))];
  }

  return {
    id,
    fromEpochDay: (epochDay) => fromEpochDay(checkRange("epochDay", epochDay, -MAX_EPOCH_DAY, MAX_EPOCH_DAY)),
    toEpochDay(year, month, day) {
      const [start, days] = monthSpan(...checkMonth(year, month));
      return start + checkRange("day", day, 1, days) - 1;
    },
    monthsInYear: (year) => monthsInYear(checkYear(year)),
    daysInMonth: (year, month) => monthSpan(...checkMonth(year, month))[1],
    monthName: (year, month, width) => rules.monthName(...checkMonth(year, month), width),
    leapMonthCycle,
    cycle,
  };
}

/** Checks a year that a calendar is asked about. */
export function checkYear(year: number): number {
  return checkRange("year", year, -MAX_YEAR, MAX_YEAR);
}
