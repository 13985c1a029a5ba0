// The divisions that Go does with operators, and the modular Duration has no need of.

import type { Integer } from "@gotime/core";
import { checkInteger } from "@gotime/core/internal/arguments";
import { NANOS_PER_SECOND } from "@gotime/core/units";
import {
  type Elapsed,
  elapsed,
  elapsedOfNanos,
  exactNanos,
  magnitude,
  NO_TIME,
  roughNanos,
  scale,
} from "@gotime/duration/internal";

function divideByZero(): never {
  throw new RangeError("runtime error: integer divide by zero");
}

/** The nanoseconds of a Duration that is to divide another. */
export function divisorOf(duration: Elapsed): bigint {
  return exactNanos(duration) || divideByZero();
}

/** `duration * multiplier / divisor`, exactly, then rounded towards zero. */
export function mulDiv(duration: Elapsed, multiplier: Integer, divisor: Integer): Elapsed {
  const product = roughNanos(duration) * checkInteger("multiplier", multiplier);
  const by = checkInteger("divisor", divisor) || divideByZero();
  return Number.isSafeInteger(product)
    ? elapsed(0, Math.trunc(product / by))
    : mulDivLarge(duration, multiplier, divisor);
}

function mulDivLarge(duration: Elapsed, multiplier: Integer, divisor: Integer): Elapsed {
  const isEndless = (value: Integer): boolean => value === Infinity || value === -Infinity;
  if (isEndless(divisor)) {
    if (isEndless(multiplier)) throw new RangeError("Infinity divided by Infinity has no answer");
    return NO_TIME;
  }
  if (isEndless(multiplier)) return scale(duration, "multiplier", Number(multiplier) * Math.sign(Number(divisor)));
  return elapsedOfNanos((exactNanos(duration) * BigInt(multiplier)) / BigInt(divisor));
}

/** A Duration in units of `unitSeconds`. Go adds the whole units to the fraction, which is not always the nearest float. */
export function goFloat(duration: Elapsed, unitSeconds: number): number {
  const { wholeSeconds: seconds, extraNanos: nanos } = magnitude(duration);
  const whole = Math.floor(seconds / unitSeconds);
  const size = whole + ((seconds - whole * unitSeconds) * NANOS_PER_SECOND + nanos) / (unitSeconds * NANOS_PER_SECOND);
  return duration.wholeSeconds < 0 ? -size : size;
}
