// A Time from Now does not hold its monotonic reading, but the origin: the wall time at which that clock read zero.
// The reading is the wall time less the origin. So Add keeps it right for free, Times share one origin until the system
// clock is stepped, and two Times of one origin compare by their wall times.

import { type Moment, momentAt } from "@gotime/core/internal";
import { pad } from "@gotime/core/internal/encoding";
import { FRACTION_DIGITS, SECONDS_PER_DAY } from "@gotime/core/units";
import { elapsedBetween, isInRange, magnitude } from "@gotime/duration/internal";

/** The wall time at which a monotonic clock read zero. */
export interface Origin extends Moment {
  /** Where the virtual clock started. The system's has none. */
  readonly start?: string;
  /** Tells virtual clocks of one start apart. It is not enumerable, so that two runs of a test give equal Times. */
  readonly run?: number;
}

/** A wall time, with an origin if it has a monotonic reading. */
interface ClockReading extends Moment {
  readonly origin: Origin | undefined;
}

/** Go keeps a reading only for the 2^33 seconds from 1885. */
const FIRST_SECOND = -2_682_288_000;
const LAST_SECOND = 5_907_646_591;
/** A Duration holds a little more than this. */
const DAYS_WITHIN_DURATION = 100_000;

/** `origin`, if Go would keep a monotonic reading at `moment`. */
export function keepOrigin(moment: Moment, origin: Origin): Origin | undefined {
  const seconds = moment.epochDay * SECONDS_PER_DAY + moment.secondOfDay;
  const isNearOrigin =
    Math.abs(moment.epochDay - origin.epochDay) < DAYS_WITHIN_DURATION || isInRange(elapsedBetween(origin, moment));
  const isKept = seconds >= FIRST_SECOND && seconds <= LAST_SECOND && isNearOrigin;
  return isKept ? origin : undefined;
}

/** Where `u` lies on the wall clock of `t`: if both have a reading of one monotonic clock, a step between them is undone. */
export function seenFrom(t: ClockReading, u: ClockReading): Moment {
  if (t.origin === u.origin || t.origin === undefined || u.origin === undefined) return u;
  if (!isOneClock(t.origin, u.origin)) return u;
  return momentAt(
    u.epochDay + t.origin.epochDay - u.origin.epochDay,
    u.secondOfDay + t.origin.secondOfDay - u.origin.secondOfDay,
    u.nanosecond + t.origin.nanosecond - u.origin.nanosecond,
  );
}

/** A clone has lost its `run`. */
function isOneClock(a: Origin, b: Origin): boolean {
  return a.start === b.start && (a.run === b.run || a.run === undefined || b.run === undefined);
}

/** The end of `Time.String()`, such as ` m=+0.000100001`. */
export function monotonicText(t: ClockReading): string {
  if (t.origin === undefined) return "";
  const reading = elapsedBetween(t.origin, t);
  const { wholeSeconds: seconds, extraNanos: nanos } = magnitude(reading);
  return ` m=${reading.wholeSeconds < 0 ? "-" : "+"}${seconds}.${pad(nanos, FRACTION_DIGITS)}`;
}
