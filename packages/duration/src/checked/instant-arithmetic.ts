import type { Instant, Overflow } from "@gotime/core";
import { instantOf } from "@gotime/core/internal";
import { checkInstant, checkOverflowOrIndex } from "@gotime/core/internal/arguments";
import { difference, NO_TIME } from "../elapsed/elapsed.ts";
import { elapsedBetween, shift } from "../elapsed/instants.ts";
import { roundMoment } from "../elapsed/rounding.ts";
import { checkDuration, checkUnit, type Duration, durationOf } from "./duration.ts";

/**
 * The instant `duration` after `instant`. `MIN` and `MAX` stay unchanged: `add(Instant.MAX, d)` is `Instant.MAX` for
 * any `d`. It is elapsed time: for days or months in a zone, use `addDate`. `overflow` decides past a bound.
 *
 * @example
 * add(Instant.fromUnix(0), Duration.minutes(90)).toString(); // "1970-01-01T01:30:00Z"
 */
export function add<R = never>(instant: Instant, duration: Duration, overflow?: Overflow<R>): Instant | R {
  checkInstant("instant", instant);
  checkDuration("duration", duration);
  checkOverflowOrIndex(overflow);
  return shift(instant, duration, overflow);
}

/**
 * The instant `duration` before `instant`. `MIN` and `MAX` stay unchanged: `subtract(Instant.MAX, d)` is `Instant.MAX`
 * for any `d`. `overflow` decides past a bound.
 *
 * @example
 * subtract(Instant.fromUnix(0), Duration.minutes(1)).toString(); // "1969-12-31T23:59:00Z"
 */
export function subtract<R = never>(instant: Instant, duration: Duration, overflow?: Overflow<R>): Instant | R {
  checkInstant("instant", instant);
  checkDuration("duration", duration);
  checkOverflowOrIndex(overflow);
  return shift(instant, difference(NO_TIME, duration), overflow);
}

/**
 * The time from `from` to `to`, negative when `to` is earlier.
 *
 * Instants can lie further apart than a Duration's 292 years; `overflow` decides what happens then. `MIN` and `MAX` are
 * infinitely far from every other instant, and at zero distance from themselves.
 *
 * @example
 * between(Instant.fromUnix(0), Instant.fromUnix(90)).toString(); // "1m30s"
 * between(Instant.MIN, Instant.MAX, saturate); // Duration.MAX
 */
export function between<R = never>(from: Instant, to: Instant, overflow?: Overflow<R>): Duration | R {
  checkInstant("from", from);
  checkInstant("to", to);
  return durationOf(elapsedBetween(from, to), overflow);
}

/**
 * The nearest multiple of `unit` since 0001-01-01T00:00:00Z, as in Go; half way rounds up. Zones play no part. `MIN`
 * and `MAX` are returned unchanged, and a unit that is not positive is a `RangeError`.
 *
 * @example
 * round(Instant.fromUnix(90), Duration.minutes(1)).toString(); // "1970-01-01T00:02:00Z"
 */
export function round<R = never>(instant: Instant, unit: Duration, overflow?: Overflow<R>): Instant | R {
  return toMultiple(instant, unit, true, overflow);
}

/**
 * The multiple of `unit` since 0001-01-01T00:00:00Z that is at or before `instant`, as in Go. Zones play no part. `MIN`
 * and `MAX` are returned unchanged, and a unit that is not positive is a `RangeError`.
 *
 * @example
 * truncate(Instant.fromUnix(119), Duration.minutes(1)).toString(); // "1970-01-01T00:01:00Z"
 */
export function truncate<R = never>(instant: Instant, unit: Duration, overflow?: Overflow<R>): Instant | R {
  return toMultiple(instant, unit, false, overflow);
}

function toMultiple<R>(instant: Instant, unit: Duration, toNearest: boolean, overflow?: Overflow<R>): Instant | R {
  checkInstant("instant", instant);
  checkUnit(unit);
  checkOverflowOrIndex(overflow);
  return instant.isFinite ? instantOf(roundMoment(instant, unit, toNearest), overflow) : instantOf(instant);
}
