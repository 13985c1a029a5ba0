// A typed array hands over the two halves of an int64 in a third of the time that dividing the bigint takes.

import { type Moment, momentAt } from "@gotime/core/internal";
import { NANOS_PER_DAY, WORD } from "@gotime/core/units";

const int64 = /* @__PURE__ */ new BigInt64Array(1);
const halves = /* @__PURE__ */ halvesOf(int64);
/** Which half holds the low bits depends on the processor. */
const LOW = /* @__PURE__ */ placeOfLowHalf();

function halvesOf(array: BigInt64Array): Int32Array {
  return new Int32Array(array.buffer);
}

function placeOfLowHalf(): number {
  return halvesOf(BigInt64Array.of(1n)).indexOf(1);
}

/** The moment of an int64 of Unix nanoseconds: a fast path beside `Instant.fromUnixNano`. */
export function momentOfInt64Nanos(nanos: bigint): Moment {
  int64[0] = nanos;
  const high = (halves[1 - LOW] as number) * WORD;
  // Both terms of the difference end in so many zero bits that a float holds them exactly.
  const days = Math.floor(high / NANOS_PER_DAY);
  return momentAt(days, 0, high - days * NANOS_PER_DAY + ((halves[LOW] as number) >>> 0));
}
