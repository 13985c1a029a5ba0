// Exact arithmetic on elapsed times, with no limit and no checks. Both Duration classes, this package's and compat-go's,
// are a check of the arguments, one of these functions, and their own rule for a result past the bounds.

import { boundToward } from "@gotime/core/internal/arguments";
import { NANOS_PER_SECOND } from "@gotime/core/units";

/** An elapsed time of any size. Past the bounds its seconds may be rough, or infinite. */
export interface Elapsed {
  /** Rounded down, so that `extraNanos` is never negative. */
  readonly wholeSeconds: number;
  readonly extraNanos: number;
}

/** No time at all. */
export const NO_TIME: Elapsed = { wholeSeconds: 0, extraNanos: 0 };

/** 2^63 nanoseconds are this many seconds, and `LIMIT_NANOS`. */
export const LIMIT_SECONDS = 9_223_372_036;
export const LIMIT_NANOS = 854_775_808;

/** -2^63 nanoseconds. */
export const MIN_ELAPSED: Elapsed = { wholeSeconds: -9_223_372_037, extraNanos: 145_224_192 };
/** 2^63 - 1 nanoseconds. */
export const MAX_ELAPSED: Elapsed = { wholeSeconds: LIMIT_SECONDS, extraNanos: 854_775_807 };

/** `seconds` plus `nanos`. Both are integers of any sign, and `nanos` is a safe one. */
export function elapsed(seconds: number, nanos: number): Elapsed {
  const carry = Math.floor(nanos / NANOS_PER_SECOND);
  return { wholeSeconds: seconds + carry + 0, extraNanos: (nanos - carry * NANOS_PER_SECOND) | 0 };
}

/** The elapsed time of an exact count of nanoseconds. */
export function elapsedOfNanos(nanos: bigint): Elapsed {
  return elapsed(Number(nanos / BigInt(NANOS_PER_SECOND)), Number(nanos % BigInt(NANOS_PER_SECOND)));
}

/** The exact count of nanoseconds. */
export function exactNanos(value: Elapsed): bigint {
  const { wholeSeconds, extraNanos: nanos } = value;
  // As in core's `toCount`, what may pass an int64 has an expression of its own.
  return (wholeSeconds | 0) === wholeSeconds
    ? BigInt(wholeSeconds | 0) * BigInt(NANOS_PER_SECOND) + BigInt(nanos | 0)
    : BigInt(wholeSeconds) * BigInt(NANOS_PER_SECOND) + BigInt(nanos);
}

/** The count of nanoseconds as a number, which is exact if it is a safe integer. */
export function roughNanos(value: Elapsed): number {
  return value.wholeSeconds * NANOS_PER_SECOND + value.extraNanos;
}

/** `a + b`. */
export function sum(a: Elapsed, b: Elapsed): Elapsed {
  return elapsed(a.wholeSeconds + b.wholeSeconds, a.extraNanos + b.extraNanos);
}

/** `a - b`. */
export function difference(a: Elapsed, b: Elapsed): Elapsed {
  return elapsed(a.wholeSeconds - b.wholeSeconds, a.extraNanos - b.extraNanos);
}

/** The length without its sign. */
export function magnitude(value: Elapsed): Elapsed {
  return value.wholeSeconds < 0 ? difference(NO_TIME, value) : value;
}

/** -1 if `a` is less than `b`, 1 if it is more, else 0. */
export function compareElapsed(a: Elapsed, b: Elapsed): number {
  return Math.sign(a.wholeSeconds - b.wholeSeconds || a.extraNanos - b.extraNanos);
}

/** Whether `value` fits an int64 of nanoseconds. */
export function isInRange(value: Elapsed): boolean {
  if (Math.abs(value.wholeSeconds) < LIMIT_SECONDS) return true;
  return compareElapsed(value, MIN_ELAPSED) >= 0 && compareElapsed(value, MAX_ELAPSED) <= 0;
}

/** `value` itself if it fits an int64 of nanoseconds, else the bound that it passed. */
export function clamp(value: Elapsed): Elapsed {
  return isInRange(value) ? value : boundToward(value.wholeSeconds, MIN_ELAPSED, MAX_ELAPSED);
}
