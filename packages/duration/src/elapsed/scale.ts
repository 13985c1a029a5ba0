import { refuse } from "@gotime/core/internal";
import { type Elapsed, elapsed, elapsedOfNanos, exactNanos, roughNanos } from "./elapsed.ts";

/** Below this many nanoseconds, a product of floats is within a quarter of the exact one. */
const TRUSTED_PRODUCT = 2 ** 48;

/** `value` times `factor`, to the nearest nanosecond. `name` is the factor's, for errors. */
export function scale(value: Elapsed, name: string, factor: number | bigint): Elapsed {
  if (typeof factor === "bigint") return elapsedOfNanos(exactNanos(value) * factor);
  if (typeof factor !== "number") refuse(name, "a plain number or bigint", factor);
  if (Number.isSafeInteger(factor) && Number.isSafeInteger(value.nanos * factor)) {
    return elapsed(value.wholeSeconds * factor, value.nanos * factor);
  }
  const product = roughNanos(value) * factor;
  const nearest = Math.round(product);
  if (Math.abs(product) < TRUSTED_PRODUCT && Math.abs(product - nearest) < 0.25) return elapsed(0, nearest);
  if (Number.isNaN(factor)) refuse(name, "a number", factor, RangeError);
  if (Number.isNaN(product)) throw new RangeError(`zero times ${factor} has no answer`);
  if (!Number.isFinite(product)) return elapsed(product, 0);
  return Number.isInteger(factor) ? scale(value, name, BigInt(factor)) : scaleByDecimal(value, factor);
}

/** The shortest decimal that names a float is what its author wrote. */
function scaleByDecimal(value: Elapsed, factor: number): Elapsed {
  const [mantissa = "", exponent = 0] = `${factor}`.split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const divisor = 10n ** BigInt(decimals.length - Number(exponent));
  const product = exactNanos(value) * BigInt(whole + decimals);
  return elapsedOfNanos((product + (product < 0n ? -divisor : divisor) / 2n) / divisor);
}
