import type { Instant, Overflow } from "@gotime/core";
import { compareMoments, instantOf, isFiniteMoment, type Moment, momentAt } from "@gotime/core/internal";
import { SECONDS_PER_DAY } from "@gotime/core/units";
import { type Elapsed, elapsed } from "./elapsed.ts";

/** The moment `step` after another. It knows nothing of the bounds. */
export function momentAfter(moment: Moment, step: Elapsed): Moment {
  return momentAt(moment.epochDay, moment.secondOfDay + step.wholeSeconds, moment.nanosecond + step.extraNanos);
}

/** Moves an instant on by `step`, unless it is a bound. */
export function shift<R = never>(instant: Moment, step: Elapsed, overflow?: Overflow<R>): Instant | R {
  return isFiniteMoment(instant) ? instantOf(momentAfter(instant, step), overflow) : instantOf(instant);
}

/** The time from `from` to `to`, which is infinite between a bound and any other instant. */
export function elapsedBetween(from: Moment, to: Moment): Elapsed {
  const isMeasurable = (isFiniteMoment(from) && isFiniteMoment(to)) || compareMoments(to, from) === 0;
  return isMeasurable ? distance(from, to) : elapsed(compareMoments(to, from) * Infinity, 0);
}

/** The time from one moment to another. It knows nothing of the bounds. */
export function distance(from: Moment, to: Moment): Elapsed {
  const seconds = (to.epochDay - from.epochDay) * SECONDS_PER_DAY + to.secondOfDay - from.secondOfDay;
  return elapsed(seconds, to.nanosecond - from.nanosecond);
}
