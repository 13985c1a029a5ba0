// The Chinese calendar's rule for a sun and moon that move evenly (píngqì and píngshuò). A month starts on the day of a
// new moon. Twelve major terms divide the solar year, each numbers the month that holds it, and a month that holds none
// is a leap month. The winter solstice is the term of month 11. The constants are Temporal's, from Unicode's ICU4X.
//
// Times are in milliseconds from 1970, which pass 2^53 in far years. `offset` is the local time's, east of UTC.
// Lunations are the months, counted from the one that starts in January 2000.

import { MONTHS_PER_YEAR } from "@gotime/core/units";

const DAY = 86_400_000n;
/** 29.5305888531 days. */
const LUNATION = 2_551_442_876n;
/** A twelfth of the mean Gregorian year. */
const TERM = 2_629_746_000n;
/** 2000-01-06T18:14Z. */
const NEW_MOON = 947_182_440_000n;
/** 1999-12-22T07:44Z. */
const SOLSTICE = 945_848_640_000n;
const SOLSTICE_YEAR = 1999;
const SOLSTICE_MONTH = 11;

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

/** The epoch day on which a lunation starts. */
export function lunationStart(lunation: number, offset: bigint): number {
  return Number(floorDivide(NEW_MOON + offset + BigInt(lunation) * LUNATION, DAY));
}

/** The lunation that is a year's month of this number, and no leap month: the last to start by the day of its term. */
export function lunationOf(year: number, number: number, offset: bigint): number {
  const terms = (year - SOLSTICE_YEAR) * MONTHS_PER_YEAR + number - SOLSTICE_MONTH;
  const termDay = floorDivide(SOLSTICE + offset + BigInt(terms) * TERM, DAY);
  const endOfDay = (termDay + 1n) * DAY - 1n;
  return Number(floorDivide(endOfDay - NEW_MOON - offset, LUNATION));
}

/** The ordinal of a year's leap month, or 0. Terms are 30 days apart at least, so no month holds two. */
export function meanLeapMonth(year: number, offset: bigint): number {
  const first = lunationOf(year, 1, offset);
  const isPastLeapMonth = (number: number): boolean => lunationOf(year, number, offset) - first === number;
  if (!isPastLeapMonth(MONTHS_PER_YEAR + 1)) return 0;
  let ordinal = 2;
  while (!isPastLeapMonth(ordinal)) ordinal++;
  return ordinal;
}
