// Gregorian dates and epoch days, after Neri and Schneider, "Euclidean affine functions and their application to
// calendar algorithms" (2022). Years start in March, so the leap day comes last. Whole centuries or cycles are set
// aside first, which leaves 32-bit arithmetic for any year.

import { floorMod } from "../integers.ts";
import {
  DAYS_BEFORE_EPOCH,
  DAYS_PER_CYCLE,
  DAYS_PER_FIVE_MONTHS,
  DAYS_PER_FOUR_YEARS,
  DAYS_PER_WEEK,
  MONTHS_PER_YEAR,
  YEARS_PER_CYCLE,
} from "../units.ts";

const MARCH = 3;
const THURSDAY = 4;

/** A Gregorian date, with a year 0. */
export interface GregorianDate {
  year: number;
  month: number;
  day: number;
}

/** The Gregorian date of a count of days from 1970-01-01. */
export function dateOfEpochDay(epochDay: number): GregorianDate {
  const quarterDays = 4 * (epochDay + DAYS_BEFORE_EPOCH) + 3;
  const century = Math.floor(quarterDays / DAYS_PER_CYCLE);
  const centuryQuarters = (quarterDays - century * DAYS_PER_CYCLE) | 3;
  const monthAndDay = 5 * ((centuryQuarters % DAYS_PER_FOUR_YEARS) >> 2) + 461;
  const month = (monthAndDay / DAYS_PER_FIVE_MONTHS) | 0;
  // January and February are months 13 and 14 of the year before. A number spares the processor a branch.
  const carriedYears = Number(month > MONTHS_PER_YEAR);
  return {
    year: century * 100 + ((centuryQuarters / DAYS_PER_FOUR_YEARS) | 0) + carriedYears,
    month: month - MONTHS_PER_YEAR * carriedYears,
    day: (((monthAndDay % DAYS_PER_FIVE_MONTHS) / 5) | 0) + 1,
  };
}

/** The count of days from 1970-01-01 to a Gregorian date. A month or day out of range carries over. */
export function epochDayOfDate(year: number, month: number, day: number): number {
  const months = year * MONTHS_PER_YEAR + month - MARCH;
  const cycle = Math.floor(months / (YEARS_PER_CYCLE * MONTHS_PER_YEAR));
  const monthOfCycle = (months - cycle * (YEARS_PER_CYCLE * MONTHS_PER_YEAR)) | 0;
  const yearOfCycle = (monthOfCycle / MONTHS_PER_YEAR) | 0;
  const daysBeforeYear = ((DAYS_PER_FOUR_YEARS * yearOfCycle) >> 2) - ((yearOfCycle / 100) | 0);
  const daysBeforeMonth = (979 * (monthOfCycle - yearOfCycle * MONTHS_PER_YEAR) + 18) >> 5;
  return cycle * DAYS_PER_CYCLE + daysBeforeYear + daysBeforeMonth + day - 1 - DAYS_BEFORE_EPOCH;
}

/** Whether a Gregorian year has a 29 February. */
function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % YEARS_PER_CYCLE === 0);
}

/** The length of a Gregorian month. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1); // odd months are long up to July, and even ones from August
}

/** Whether a year has this month and day. */
export function isRealDate(year: number, month: number, day: number): boolean {
  return month > 0 && month <= MONTHS_PER_YEAR && day > 0 && (day <= 28 || day <= daysInMonth(year, month));
}

/** The day of the week, from Sunday as 0. */
export function weekdayOfEpochDay(epochDay: number): number {
  return floorMod(epochDay + THURSDAY, DAYS_PER_WEEK); // 1970-01-01 was a Thursday
}

/** The day of the week as in ISO 8601: Monday is 1 and Sunday is 7. */
export function isoWeekdayOf(epochDay: number): number {
  return weekdayOfEpochDay(epochDay) || DAYS_PER_WEEK;
}

/** The day of the Gregorian year, from 1. */
export function yearDayOf({ year, month, day }: GregorianDate): number {
  // The first term counts the days before the month as if February had 30.
  return (((367 * month - 362) / MONTHS_PER_YEAR) | 0) + day - (month > 2 ? 30 - daysInMonth(year, 2) : 0);
}

/** The ISO 8601 year and week of a day. A week runs from Monday, and belongs to the year of its Thursday. */
export function isoWeek(epochDay: number): [year: number, week: number] {
  const thursday = epochDay + THURSDAY - isoWeekdayOf(epochDay);
  const date = dateOfEpochDay(thursday);
  return [date.year, (((yearDayOf(date) - 1) / DAYS_PER_WEEK) | 0) + 1];
}

/** The date `months` after another, or the last of that month if it is too short. */
export function addGregorianMonths(date: GregorianDate, months: number): GregorianDate {
  const carriedYears = Math.floor((date.month - 1 + months) / MONTHS_PER_YEAR);
  const year = date.year + carriedYears;
  const month = (date.month + months - carriedYears * MONTHS_PER_YEAR) | 0;
  return { year, month, day: Math.min(date.day, daysInMonth(year, month)) };
}
