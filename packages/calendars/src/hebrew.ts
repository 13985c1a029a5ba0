// The fixed Hebrew calendar, by the rules in Maimonides' "Sanctification of the New Month", chapters 6 to 8.
// Time is counted in parts, 1080 to the hour, and a day's hours from the evening before.

import type { Calendar } from "@gotime/core";
import { floorMod, weekdayOfEpochDay } from "@gotime/core/internal";
import { monthCode } from "@gotime/core/internal/encoding";
import { arithmeticCalendar } from "./rules/arithmetic-calendar.ts";

/** Monday, Julian 7 October 3761 BCE. */
const EPOCH = -2_092_590;
const CYCLE = { years: 689_472, months: 8_527_680, days: 251_827_457 };
const METONIC_YEARS = 19;
const METONIC_MONTHS = 235;

const PARTS_PER_DAY = 25_920;
const PARTS_PER_MONTH = 765_433; // 29 days, 12 hours, 793 parts
const FIRST_NEW_MOON = 5604; // 5 hours, 204 parts
const NOON = 19_440; // 18 hours
const LATE_ON_TUESDAY = 9924; // 9 hours, 204 parts
const LATE_ON_MONDAY = 16_789; // 15 hours, 589 parts

const MONDAY = 1;
const TUESDAY = 2;
/** No year starts on Sunday, Wednesday or Friday. */
const BARRED_WEEKDAYS = [0, 3, 5];

const HESHVAN = 2;
const KISLEV = 3;
/** The leap month is the sixth of its year, before Adar, which is then called Adar II. */
const ADAR_I = 6;

// biome-ignore format: one name a line would hide the list
const MONTH_NAMES = [
  "Tishri", "Heshvan", "Kislev", "Tevet", "Shevat", "Adar",
  "Nisan", "Iyar", "Sivan", "Tamuz", "Av", "Elul",
];

/** Years 3, 6, 8, 11, 14, 17 and 19 of every 19. */
function hasLeapMonth(year: number): boolean {
  return floorMod(7 * year + 1, METONIC_YEARS) < 7;
}

function yearStart(year: number): number {
  // Whole cycles are set aside, which keeps the count of parts below 2^53.
  const cycles = Math.floor((year - 1) / CYCLE.years);
  const months = Math.floor((METONIC_MONTHS * (year - 1 - cycles * CYCLE.years) + 1) / METONIC_YEARS);
  const newMoon = FIRST_NEW_MOON + months * PARTS_PER_MONTH;
  const day = EPOCH + cycles * CYCLE.days + Math.floor(newMoon / PARTS_PER_DAY);
  const parts = floorMod(newMoon, PARTS_PER_DAY);

  const weekday = weekdayOfEpochDay(day);
  const isPostponed =
    parts >= NOON ||
    (weekday === TUESDAY && parts >= LATE_ON_TUESDAY && !hasLeapMonth(year)) ||
    (weekday === MONDAY && parts >= LATE_ON_MONDAY && hasLeapMonth(year - 1));
  const start = isPostponed ? day + 1 : day;
  return BARRED_WEEKDAYS.includes(weekdayOfEpochDay(start)) ? start + 1 : start;
}

/** A regular year has 354 days, in months of 30 and 29 by turns, and a leap month adds 30. */
function daysBeforeMonth(month: number, yearLength: number): number {
  const leapDays = yearLength > 355 ? 30 : 0;
  const excess = yearLength - leapDays - 354;
  // A day too many lengthens Heshvan, and a day too few shortens Kislev.
  const adjustment = month > (excess > 0 ? HESHVAN : KISLEV) ? excess : 0;
  const isPastLeapMonth = leapDays > 0 && month > ADAR_I;
  const regular = isPastLeapMonth ? month - 1 : month;
  return 29 * (regular - 1) + Math.floor(regular / 2) + adjustment + (isPastLeapMonth ? leapDays : 0);
}

function hebrewMonthCode(year: number, month: number): string {
  if (month < ADAR_I || !hasLeapMonth(year)) return monthCode(month);
  return monthCode(month - 1) + (month === ADAR_I ? "L" : "");
}

function monthName(year: number, month: number): string {
  if (month < ADAR_I || !hasLeapMonth(year)) return MONTH_NAMES[month - 1] as string;
  return month === ADAR_I ? "Adar I" : month === ADAR_I + 1 ? "Adar II" : (MONTH_NAMES[month - 2] as string);
}

/**
 * The Hebrew calendar. Months count from Tishri. A leap year has Adar I (`M05L`) as month 6, which moves the later
 * months up by one: `monthCode` is what stays the same. Dates change at midnight, not at sunset. The one era is `am`.
 *
 * @example
 * fromCivil({ year: 5785, month: 1, day: 1 }, { calendar: hebrew }).toString(); // "2024-10-03T00:00:00Z"
 */
export const hebrew: Calendar = /* @__PURE__ */ arithmeticCalendar({
  id: "hebrew",
  cycle: CYCLE,
  leapMonthCycle: METONIC_YEARS,
  yearStart,
  monthsInYear: (year) => (hasLeapMonth(year) ? 13 : 12),
  daysBeforeMonth,
  era: (year) => ["am", year],
  monthCode: hebrewMonthCode,
  monthName,
});
