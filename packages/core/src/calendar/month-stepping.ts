import type { Calendar, CalendarDate } from "./calendar.ts";

/** Up to this many months are counted off year by year, which is right for any calendar. */
const MAX_COUNTED_MONTHS = 100_000;
/** Up to this many, counting is quicker than using a cycle. */
const FEW_MONTHS = 1200;
const SAMPLED_YEARS = 400;

/** The ordinal that the month of `date` has in another year, or `undefined` for a leap month that the year lacks. */
export function sameMonthIn(calendar: Calendar, date: CalendarDate, year: number): number | undefined {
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

/** The year and ordinal month that lie `months` after the given ones. */
export function stepMonths(
  calendar: Calendar,
  year: number,
  month: number,
  months: number,
): [year: number, month: number] {
  let index = month - 1 + months;
  if (Math.abs(index) > (calendar.leapMonthCycle || calendar.cycle ? FEW_MONTHS : MAX_COUNTED_MONTHS)) {
    const cycleYears = calendar.leapMonthCycle ?? plainCycle(calendar, year);
    let cycleMonths = 0;
    for (let step = 0; step < cycleYears; step++) cycleMonths += calendar.monthsInYear(year + step);
    const cycles = Math.floor(index / cycleMonths);
    year += cycles * cycleYears;
    index -= cycles * cycleMonths;
  }
  while (index < 0) index += calendar.monthsInYear(--year);
  while (index >= calendar.monthsInYear(year)) index -= calendar.monthsInYear(year++);
  return [year, index + 1];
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
