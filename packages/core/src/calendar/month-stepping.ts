import { MAX_YEAR, MONTHS_PER_YEAR } from "../units.ts";
import type { Calendar, CalendarDate } from "./calendar.ts";
import type { Months } from "./gregorian.ts";

/** Up to this many months are counted off year by year, which is right for any calendar. */
const MAX_COUNTED_MONTHS = 100_000;
/** Up to this many, counting is quicker than using a cycle. */
const FEW_MONTHS = 1200;
const SAMPLED_YEARS = 400;

type YearMonth = Pick<CalendarDate, "year" | "month">;

/** What 31 January plus a month is: 28 February (`constrain`), 3 March as in Go (`carry`), or a `RangeError`. */
export type MonthEnd = "constrain" | "carry" | "reject";

/** The epoch day of a day of a month, where the month may be too short for it. */
export function epochDayInMonth(
  calendar: Months,
  year: number,
  month: number,
  day: number,
  monthEnd: MonthEnd,
): number {
  const lastDay = calendar.daysInMonth(year, month);
  if (day > lastDay && monthEnd === "reject") {
    throw new RangeError(`month ${month} of year ${year} has no day ${day}: it ends on day ${lastDay}`);
  }
  return calendar.toEpochDay(year, month, 1) + (monthEnd === "carry" ? day : Math.min(day, lastDay)) - 1;
}

/** The ordinal that the month of `date` has in another year, or `undefined` for a leap month that the year lacks. */
function sameMonthIn(calendar: Calendar, date: CalendarDate, year: number): number | undefined {
  const count = calendar.monthsInYear(year);
  if (date.monthCode === undefined) return date.month <= count ? date.month : undefined;
  // A leap month moves the later months by one place.
  return [date.month, date.month - 1, date.month + 1].find(
    (month) =>
      month >= 1 &&
      month <= count &&
      calendar.fromEpochDay(calendar.toEpochDay(year, month, 1)).monthCode === date.monthCode,
  );
}

/** The ordinal that the month of `date` has in `year`, or that of the month which stands in for a missing leap month. */
export function monthIn(calendar: Calendar, date: CalendarDate, year: number, monthEnd: MonthEnd): number {
  const same = year === date.year ? date.month : sameMonthIn(calendar, date, year);
  if (same !== undefined) return same;
  if (monthEnd === "reject") {
    throw new RangeError(`year ${year} has no month ${date.monthCode ?? date.month} in calendar ${calendar.id}`);
  }
  const repeated =
    calendar.leapMonthFallback === "previous"
      ? sameMonthIn(calendar, { ...date, month: date.month - 1, monthCode: date.monthCode?.replace("L", "") }, year)
      : undefined;
  return repeated ?? Math.min(date.month, calendar.monthsInYear(year));
}

/** The year and ordinal month that lie `months` after the given ones. */
export function stepMonths(
  calendar: Calendar,
  year: number,
  month: number,
  months: number,
): [year: number, month: number] {
  let index = month - 1 + months;
  if (index >= 0 && index < calendar.monthsInYear(year)) return [year, index + 1];
  if (calendar.monthsBeforeYear) {
    const meanMonths = (calendar.monthsBeforeYear(MAX_YEAR) - calendar.monthsBeforeYear(0)) / MAX_YEAR;
    const nearYear = year + Math.trunc(index / meanMonths);
    index -= calendar.monthsBeforeYear(nearYear) - calendar.monthsBeforeYear(year);
    year = nearYear;
  } else if (isTooManyToCount(calendar, index)) {
    const cycle = monthCycle(calendar, year);
    const cycles = Math.floor(index / cycle.months);
    year += cycles * cycle.years;
    index -= cycles * cycle.months;
  }
  while (index < 0) index += calendar.monthsInYear(--year);
  while (index >= calendar.monthsInYear(year)) index -= calendar.monthsInYear(year++);
  return [year, index + 1];
}

/** The count of months from one month to another, negative when `to` is earlier. It undoes `stepMonths`. */
export function monthsBetween(calendar: Calendar, from: YearMonth, to: YearMonth): number {
  return monthsBetweenYears(calendar, from.year, to.year) + to.month - from.month;
}

function monthsBetweenYears(calendar: Calendar, from: number, to: number): number {
  if (calendar.monthsBeforeYear) return calendar.monthsBeforeYear(to) - calendar.monthsBeforeYear(from);
  if (to < from) return -monthsBetweenYears(calendar, to, from);
  if (!isTooManyToCount(calendar, (to - from) * MONTHS_PER_YEAR)) return countMonths(calendar, from, to);
  const cycle = monthCycle(calendar, from);
  const cycles = Math.floor((to - from) / cycle.years);
  return cycles * cycle.months + countMonths(calendar, from + cycles * cycle.years, to);
}

function isTooManyToCount(calendar: Calendar, months: number): boolean {
  return Math.abs(months) > (calendar.leapMonthCycle || calendar.cycle ? FEW_MONTHS : MAX_COUNTED_MONTHS);
}

function countMonths(calendar: Calendar, fromYear: number, toYear: number): number {
  let months = 0;
  for (let year = fromYear; year < toYear; year++) months += calendar.monthsInYear(year);
  return months;
}

/** A run of years that has the same count of months wherever it starts. */
function monthCycle(calendar: Calendar, year: number): { years: number; months: number } {
  const years = calendar.leapMonthCycle ?? plainCycle(calendar, year);
  return { years, months: countMonths(calendar, year, year + years) };
}

/** The years after which the count of months repeats, in a calendar that declares no cycle of leap months. */
function plainCycle(calendar: Calendar, year: number): number {
  const count = calendar.monthsInYear(year);
  for (let step = 1; step < SAMPLED_YEARS; step++) {
    if (calendar.monthsInYear(year + step) === count) continue;
    if (calendar.cycle) return calendar.cycle.years;
    throw new RangeError(`calendar ${calendar.id} needs a leapMonthCycle to add over ${MAX_COUNTED_MONTHS} months`);
  }
  return 1;
}
