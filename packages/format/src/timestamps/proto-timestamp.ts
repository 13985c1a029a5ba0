import { Instant, type Overflow } from "@gotime/core";
import { checkInstant, checkOverflowOrIndex } from "@gotime/core/internal/arguments";
import {
  MAX_TIMESTAMP_SECONDS,
  MIN_TIMESTAMP_SECONDS,
  type ProtoFields,
  readProtoFields,
} from "@gotime/core/internal/encoding";
import { NANOS_PER_SECOND } from "@gotime/core/units";
import { outsideRange } from "./range-of-form.ts";

/**
 * The fields of a `google.protobuf.Timestamp`; `nanos` is never negative. It holds the years 0001 to 9999, and
 * `overflow` decides beyond them.
 *
 * @example
 * toProtoTimestamp(Instant.fromUnixMilli(-1500)); // { seconds: -2n, nanos: 500000000 }
 */
export function toProtoTimestamp<R = never>(
  instant: Instant,
  overflow?: Overflow<R>,
): { seconds: bigint; nanos: number } | R {
  checkInstant("instant", instant);
  checkOverflowOrIndex(overflow);
  const seconds = instant.unixSeconds;
  if (seconds >= MIN_TIMESTAMP_SECONDS && seconds <= MAX_TIMESTAMP_SECONDS)
    return { seconds, nanos: instant.nanosecond };
  const bound =
    seconds < 0n
      ? { seconds: BigInt(MIN_TIMESTAMP_SECONDS), nanos: 0 }
      : { seconds: BigInt(MAX_TIMESTAMP_SECONDS), nanos: NANOS_PER_SECOND - 1 };
  return outsideRange(instant, "protobuf's years 0001 to 9999", bound, overflow);
}

/**
 * Reads a `google.protobuf.Timestamp`. `seconds` may be decimal text or a Long too, and a zero may be left out.
 * Negative `nanos`, or a field out of protobuf's range, is a `RangeError`.
 *
 * @example
 * fromProtoTimestamp({ seconds: "86400" }).toString(); // "1970-01-02T00:00:00Z"
 */
export function fromProtoTimestamp(message: ProtoFields): Instant {
  return Instant.fromUnix(...readProtoFields(message, MIN_TIMESTAMP_SECONDS, MAX_TIMESTAMP_SECONDS, 0));
}
