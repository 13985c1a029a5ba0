import * as time from "@gotime/compat-go";
import { Instant, saturate } from "@gotime/core";

/** An Instant as two numbers, which a typed array can hold. Both are exact. */
export interface Moment {
  /** Since 1970. */
  seconds: number;
  /** Below a second, except past 2^53 seconds, where it also holds what `seconds` was rounded by. */
  nanos: number;
}

export const NANOS_PER_SECOND = 1e9;

export function momentOf({ unixSeconds, nanosecond }: Instant): Moment {
  const seconds = Number(unixSeconds);
  const rounding = Number.isSafeInteger(seconds) ? 0 : Number(unixSeconds - BigInt(seconds));
  return { seconds, nanos: rounding * NANOS_PER_SECOND + nanosecond };
}

export function timeOf({ seconds, nanos }: Moment): time.Time {
  return time.FromInstant(Instant.fromUnix(seconds, nanos, saturate));
}

/** The seconds from `from` to `to`. It may be rounded, but its sign is right. */
export function secondsBetween(from: Moment, to: Moment): number {
  return to.seconds - from.seconds + (to.nanos - from.nanos) / NANOS_PER_SECOND;
}
