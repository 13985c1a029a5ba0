import { type Elapsed, exactNanos, roughNanos } from "./elapsed.ts";
import { durationText } from "./go-text.ts";

/** Enough bits below the point that cutting the quotient off cannot change how it rounds to a float. */
const EXTRA_BITS = 192;

/** The number nearest to `dividend / divisor`. */
export function ratio(dividend: Elapsed, divisor: Elapsed): number {
  const top = roughNanos(dividend);
  const bottom = roughNanos(divisor);
  if (bottom === 0) throw new RangeError(`${durationText(dividend)} divided by zero has no answer`);
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom + 0;
  return Number((exactNanos(dividend) << BigInt(EXTRA_BITS)) / exactNanos(divisor)) / 2 ** EXTRA_BITS;
}
