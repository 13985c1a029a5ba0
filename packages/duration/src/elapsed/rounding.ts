import { floorMod, type Moment } from "@gotime/core/internal";
import { NANOS_PER_DAY, NANOS_PER_SECOND, SECONDS_PER_DAY, YEAR_ONE_DAY } from "@gotime/core/units";
import {
  compareElapsed,
  difference,
  type Elapsed,
  elapsed,
  elapsedOfNanos,
  exactNanos,
  magnitude,
  NO_TIME,
  sum,
} from "./elapsed.ts";

/** The multiple of a positive `unit` that is nearest to `value`, half away from zero; or else the next towards zero. */
export function roundElapsed(value: Elapsed, unit: Elapsed, toNearest: boolean): Elapsed {
  const step = stepToMultiple(0, magnitude(value), unit, toNearest);
  return value.wholeSeconds < 0 ? difference(value, step) : sum(value, step);
}

/** The time from `instant` to the nearest multiple of a positive `unit` since year 1, half up; or else to the last one. */
export function stepToRound(instant: Moment, unit: Elapsed, toNearest: boolean): Elapsed {
  return stepToMultiple(
    instant.epochDay - YEAR_ONE_DAY,
    elapsed(instant.secondOfDay, instant.nanosecond),
    unit,
    toNearest,
  );
}

function stepToMultiple(days: number, rest: Elapsed, unit: Elapsed, toNearest: boolean): Elapsed {
  const excess = excessOver(days, rest, unit);
  const goesUp = toNearest && compareElapsed(sum(excess, excess), unit) >= 0;
  return difference(goesUp ? unit : NO_TIME, excess);
}

/** How far `days` and `rest` together lie past the multiple of `unit` at or below them. */
function excessOver(days: number, rest: Elapsed, unit: Elapsed): Elapsed {
  const { wholeSeconds, nanos } = unit;
  if (nanos === 0) {
    return elapsed((floorMod(days, wholeSeconds) * SECONDS_PER_DAY + rest.wholeSeconds) % wholeSeconds, rest.nanos);
  }
  if (wholeSeconds === 0 && NANOS_PER_SECOND % nanos === 0) return elapsed(0, rest.nanos % nanos);
  const size = exactNanos(unit);
  return elapsedOfNanos((((BigInt(days) * BigInt(NANOS_PER_DAY) + exactNanos(rest)) % size) + size) % size);
}
