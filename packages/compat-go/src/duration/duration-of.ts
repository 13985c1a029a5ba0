import { refuse } from "@gotime/core/internal/arguments";
import { Nanosecond } from "./constants.ts";
import type { Duration } from "./duration.ts";

/**
 * Go's `time.Duration(n)`: `n` nanoseconds. It cuts a fraction off, as Go does, where `Mul` rounds to the nearest.
 * It saturates at `MinDuration` and `MaxDuration`, and NaN is a `RangeError`.
 *
 * @example
 * time.DurationOf(1.5).String(); // "1ns"
 * time.DurationOf(0.25 * 1e9).String(); // "250ms"
 */
export function DurationOf(n: number | bigint): Duration {
  if (typeof n === "bigint") return Nanosecond.Mul(n);
  if (typeof n !== "number") refuse("n", "a plain number or bigint", n);
  if (Number.isNaN(n)) refuse("n", "a number", n, RangeError);
  return Nanosecond.Mul(Math.trunc(n));
}
