import { NANOS_PER_MICRO, NANOS_PER_MILLI, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { elapsed } from "@gotime/duration/internal";
import { type Duration, newDuration } from "./duration.ts";

function constant(seconds: number, nanos: number): Duration {
  return newDuration(elapsed(seconds, nanos));
}

/** Go's `0` where a Duration is wanted. To test for it, use `IsZero`. */
export const ZeroDuration: Duration = /* @__PURE__ */ constant(0, 0);
/** One nanosecond. */
export const Nanosecond: Duration = /* @__PURE__ */ constant(0, 1);
/** 1,000 nanoseconds. */
export const Microsecond: Duration = /* @__PURE__ */ constant(0, NANOS_PER_MICRO);
/** 1,000 microseconds. */
export const Millisecond: Duration = /* @__PURE__ */ constant(0, NANOS_PER_MILLI);
/** 1,000 milliseconds. */
export const Second: Duration = /* @__PURE__ */ constant(1, 0);
/** 60 seconds. */
export const Minute: Duration = /* @__PURE__ */ constant(SECONDS_PER_MINUTE, 0);
/** 60 minutes. There is no Day, since a day's length depends on the zone: see `AddDate`. */
export const Hour: Duration = /* @__PURE__ */ constant(SECONDS_PER_HOUR, 0);
/** -2^63 nanoseconds, about 292 years. Results saturate here, but it is an ordinary value. */
export const MinDuration: Duration = /* @__PURE__ */ constant(-Infinity, 0);
/** 2^63 - 1 nanoseconds, about 292 years. Results saturate here, but it is an ordinary value. */
export const MaxDuration: Duration = /* @__PURE__ */ constant(Infinity, 0);
