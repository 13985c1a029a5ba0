const MAX_INT64 = 2n ** 63n - 1n;
const MIN_INT64 = -(2n ** 63n);

/** Whether an int64 can hold `value`. */
export function isInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

/** The nearest int64. */
export function saturateInt64(value: bigint): bigint {
  if (isInt64(value)) return value;
  return value < 0n ? MIN_INT64 : MAX_INT64;
}
