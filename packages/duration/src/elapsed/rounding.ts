import { floorMod, type Moment, momentAt } from "@gotime/core/internal";
import { NANOS_PER_DAY, NANOS_PER_SECOND, YEAR_ONE_DAY } from "@gotime/core/units";
import {
  difference,
  type Elapsed,
  elapsed,
  elapsedOfNanos,
  exactNanos,
  magnitude,
  roughNanos,
  sum,
} from "./elapsed.ts";
import { momentAfter } from "./instants.ts";

/** The multiple of a positive `unit` that is nearest to `value`, half away from zero; or else the next towards zero. */
export function roundElapsed(value: Elapsed, unit: Elapsed, toNearest: boolean): Elapsed {
  const nanos = roughNanos(value);
  const unitNanos = roughNanos(unit);
  if (!Number.isSafeInteger(Math.abs(nanos) + unitNanos)) return roundLongElapsed(value, unit, toNearest);
  const step = nanosToMultiple(Math.abs(nanos), unitNanos, toNearest);
  return elapsed(0, nanos < 0 ? nanos - step : nanos + step);
}

/** The nearest multiple of a positive `unit` since year 1, half up; or else the last one. It knows nothing of the bounds. */
export function roundMoment(moment: Moment, unit: Elapsed, toNearest: boolean): Moment {
  const unitNanos = roughNanos(unit);
  // Every day starts at a multiple of the usual units.
  if (!Number.isInteger(NANOS_PER_DAY / unitNanos)) return roundAcrossDays(moment, unit, toNearest);
  const nanos = moment.secondOfDay * NANOS_PER_SECOND + moment.nanosecond;
  return momentAt(moment.epochDay, 0, nanos + nanosToMultiple(nanos, unitNanos, toNearest));
}

/** The fast path beside `stepToMultiple`, for counts whose sum is a safe integer. */
function nanosToMultiple(nanos: number, unitNanos: number, toNearest: boolean): number {
  const excess = floorMod(nanos, unitNanos);
  return toNearest && 2 * excess >= unitNanos ? unitNanos - excess : -excess;
}

function roundAcrossDays(moment: Moment, unit: Elapsed, toNearest: boolean): Moment {
  const rest = elapsed(moment.secondOfDay, moment.nanosecond);
  return momentAfter(moment, stepToMultiple(moment.epochDay - YEAR_ONE_DAY, rest, unit, toNearest));
}

function roundLongElapsed(value: Elapsed, unit: Elapsed, toNearest: boolean): Elapsed {
  const step = stepToMultiple(0, magnitude(value), unit, toNearest);
  return value.wholeSeconds < 0 ? difference(value, step) : sum(value, step);
}

/** The time from `days` and `rest` together to a multiple of `unit`. */
function stepToMultiple(days: number, rest: Elapsed, unit: Elapsed, toNearest: boolean): Elapsed {
  const size = exactNanos(unit);
  const excess = (((BigInt(days) * BigInt(NANOS_PER_DAY) + exactNanos(rest)) % size) + size) % size;
  return elapsedOfNanos(toNearest && 2n * excess >= size ? size - excess : -excess);
}
