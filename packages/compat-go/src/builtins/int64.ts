import type { Integer } from "@gotime/core";

const MAX_INT64 = 2n ** 63n - 1n;
const MIN_INT64 = -(2n ** 63n);

/** The nearest int64. */
export function saturateInt64(value: Integer): bigint {
  if (value > MAX_INT64) return MAX_INT64;
  return value < MIN_INT64 ? MIN_INT64 : BigInt(value);
}
