// What JavaScript charges for just making a result, or reading the clocks.

import { unchecked } from "../digest.ts";
import { type Library, task } from "../jobs.ts";

/** Between the lengths of the binary form and of RFC 3339. */
const BYTES = 24;

export default (() => {
  const word = new BigInt64Array(1);
  const halves = new Int32Array(word.buffer);
  return {
    object: task((i) => ({ day: i, second: i, nanosecond: i }), unchecked),
    bigint: task((i) => {
      halves[0] = i;
      return word[0];
    }, unchecked),
    bytes: task(() => new Uint8Array(BYTES), unchecked),
    clocks: task(() => Date.now() > performance.now(), unchecked),
  };
}) satisfies Library;
