import type { Overflow } from "@gotime/core";
import { MAX_DURATION_SECONDS, type ProtoFields, pad, readProtoFields } from "@gotime/core/internal/encoding";
import { FRACTION_DIGITS, NANOS_PER_SECOND } from "@gotime/core/units";
import { checkDuration, type Duration, durationOf } from "../checked/duration.ts";
import { elapsed, magnitude } from "../elapsed/elapsed.ts";

/**
 * The fields of a `google.protobuf.Duration`, which share one sign. Every Duration fits.
 *
 * @example
 * toProtoDuration(Duration.seconds(-1.5)); // { seconds: -1n, nanos: -500000000 }
 */
export function toProtoDuration(duration: Duration): { seconds: bigint; nanos: number } {
  checkDuration("duration", duration);
  const { wholeSeconds: seconds, extraNanos: nanos } = magnitude(duration);
  const sign = duration.wholeSeconds < 0 ? -1 : 1;
  return { seconds: BigInt(sign * seconds), nanos: (sign * nanos) | 0 };
}

/**
 * Reads a `google.protobuf.Duration`. `seconds` may be decimal text or a Long too, and a zero may be left out. Fields
 * of opposite signs, or out of protobuf's range, are a `RangeError` under every policy. A valid message can hold 10,000
 * years; `overflow` decides past 292.
 *
 * @example
 * fromProtoDuration({ seconds: "90", nanos: 500_000_000 }).toString(); // "1m30.5s"
 */
export function fromProtoDuration<R = never>(message: ProtoFields, overflow?: Overflow<R>): Duration | R {
  const [seconds, nanos] = readProtoFields(message, -MAX_DURATION_SECONDS, MAX_DURATION_SECONDS, 1 - NANOS_PER_SECOND);
  if (seconds * nanos < 0)
    throw new RangeError(`seconds and nanos must have the same sign, got ${seconds} and ${nanos}`);
  return durationOf(elapsed(seconds, nanos), overflow);
}

/**
 * A Duration in protobuf's JSON: seconds with 0, 3, 6 or 9 decimals. `parseDuration` reads it back exactly.
 *
 * @example
 * formatProtoDuration(Duration.minutes(1.5)); // "90s"
 * formatProtoDuration(Duration.milliseconds(-100)); // "-0.100s"
 */
export function formatProtoDuration(duration: Duration): string {
  checkDuration("duration", duration);
  const { wholeSeconds: seconds, extraNanos: nanos } = magnitude(duration);
  const fraction = nanos === 0 ? "" : `.${pad(nanos, FRACTION_DIGITS).replace(/(?:000)+$/, "")}`;
  return `${duration.wholeSeconds < 0 ? "-" : ""}${seconds}${fraction}s`;
}
