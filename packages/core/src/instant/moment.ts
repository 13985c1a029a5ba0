import {
  MILLIS_PER_DAY,
  MILLIS_PER_SECOND,
  NANOS_PER_DAY,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
} from "../units.ts";

/** The three integers of a point in time. An Instant has them, and so has compat-go's Time. */
export interface Moment {
  /** Days from 1970-01-01. */
  readonly epochDay: number;
  /** From 0 to 86,399. */
  readonly secondOfDay: number;
  /** From 0 to 999,999,999. */
  readonly nanosecond: number;
}

/** The bounds lie a little further from 1970 than this. */
const DAYS_SURELY_IN_RANGE = 1e14;

/** The moment `seconds` and `nanos` after the start of an epoch day. Both are safe integers of any sign. */
export function momentAt(epochDay: number, seconds: number, nanos: number): Moment {
  const carriedSeconds = Math.floor(nanos / NANOS_PER_SECOND);
  const carriedDays = Math.floor((seconds + carriedSeconds) / SECONDS_PER_DAY);
  return {
    epochDay: epochDay + carriedDays + 0, // adding 0 turns -0 into 0
    secondOfDay: (seconds + carriedSeconds - carriedDays * SECONDS_PER_DAY) | 0,
    nanosecond: (nanos - carriedSeconds * NANOS_PER_SECOND) | 0,
  };
}

/** The moment of `count` units since 1970, where a second has `perSecond`, plus `nanos`. Their sum is a safe integer. */
export function momentOfCount(count: number, perSecond: number, nanos: number): Moment {
  const seconds = Math.floor(count / perSecond);
  return momentAt(0, seconds, (count - seconds * perSecond) * (NANOS_PER_SECOND / perSecond) + nanos);
}

/** The moment of any count of nanoseconds since 1970. Its day is rough only far past the bounds. */
export function momentOfNanos(nanos: bigint): Moment {
  return momentAt(Number(nanos / BigInt(NANOS_PER_DAY)), 0, Number(nanos % BigInt(NANOS_PER_DAY)));
}

/** The moment of a safe integer of Unix milliseconds: a fast path beside `momentAt`. */
export function momentOfMillis(millis: number): Moment {
  const epochDay = Math.floor(millis / MILLIS_PER_DAY) + 0;
  const milliOfDay = (millis - epochDay * MILLIS_PER_DAY) | 0;
  const secondOfDay = (milliOfDay / MILLIS_PER_SECOND) | 0;
  return { epochDay, secondOfDay, nanosecond: (milliOfDay - secondOfDay * MILLIS_PER_SECOND) * NANOS_PER_MILLI };
}

/** Negative if `a` is earlier than `b`, positive if it is later, else 0. */
export function compareMoments(a: Moment, b: Moment): number {
  return a.epochDay - b.epochDay || a.secondOfDay - b.secondOfDay || a.nanosecond - b.nanosecond;
}

/** Whether a day is surely neither a bound's nor past one. */
export function isWellInRange(epochDay: number): boolean {
  return Math.abs(epochDay) < DAYS_SURELY_IN_RANGE;
}
