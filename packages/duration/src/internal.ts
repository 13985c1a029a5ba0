// For the sibling packages. Nothing here is promised to users.

export { checkDuration, durationOf } from "./checked/duration.ts";
export { elapsedOfSpan, readSpanOrDuration, signOfSpan, unitCounts } from "./checked/spans.ts";
export {
  clamp,
  compareElapsed,
  difference,
  type Elapsed,
  elapsed,
  elapsedOfNanos,
  exactNanos,
  isInRange,
  magnitude,
  NO_TIME,
  roughNanos,
  sum,
} from "./elapsed/elapsed.ts";
export { durationText } from "./elapsed/go-text.ts";
export { distance, elapsedBetween, momentAfter, shift } from "./elapsed/instants.ts";
export { roundElapsed, roundMoment } from "./elapsed/rounding.ts";
export { scale } from "./elapsed/scale.ts";
export { scanDuration } from "./elapsed/scan-duration.ts";
// The build sends the siblings here for the public names too, so that a program loads fewer files.
export * from "./index.ts";
export { elapsedOfParts, splitIsoDuration } from "./wire/iso-duration.ts";
