import { refuse } from "@gotime/core/internal/arguments";
import { type Elapsed, elapsed, elapsedOfNanos, exactNanos, roughNanos } from "./elapsed.ts";

/** A product of floats is within this share of the exact one: the factor and the product round by 2^-53 each. */
const PRODUCT_ERROR = 2.3e-16;

/** `value` times `factor`, to the nearest nanosecond. `name` is the factor's, for errors. */
export function scale(value: Elapsed, name: string, factor: number | bigint): Elapsed {
  if (typeof factor !== "number") return scaleExactly(value, name, factor);
  if (Number.isSafeInteger(factor) && Number.isSafeInteger(value.extraNanos * factor)) {
    return elapsed(value.wholeSeconds * factor, value.extraNanos * factor);
  }
  const nanos = roughNanos(value);
  const product = nanos * factor;
  const nearest = Math.floor(product + 0.5);
  const isSure = Math.abs(product - nearest) + Math.abs(product) * PRODUCT_ERROR < 0.5;
  return isSure && Number.isSafeInteger(nanos) ? elapsed(0, nearest) : scaleExactly(value, name, factor);
}

function scaleExactly(value: Elapsed, name: string, factor: number | bigint): Elapsed {
  if (typeof factor === "bigint") return elapsedOfNanos(exactNanos(value) * factor);
  if (typeof factor !== "number") refuse(name, "a plain number or bigint", factor);
  if (Number.isNaN(factor)) refuse(name, "a number", factor, RangeError);
  const product = roughNanos(value) * factor;
  if (Number.isNaN(product)) throw new RangeError(`zero times ${factor} has no answer`);
  if (!Number.isFinite(product)) return elapsed(product, 0);
  return Number.isInteger(factor) ? scaleExactly(value, name, BigInt(factor)) : scaleByDecimal(value, factor);
}

/** The shortest decimal that names a float is what its author wrote. */
function scaleByDecimal(value: Elapsed, factor: number): Elapsed {
  const [mantissa = "", exponent = 0] = `${factor}`.split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const divisor = 10n ** BigInt(decimals.length - Number(exponent));
  const product = exactNanos(value) * BigInt(whole + decimals);
  return elapsedOfNanos((product + (product < 0n ? -divisor : divisor) / 2n) / divisor);
}
