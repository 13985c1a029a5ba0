import { splitSeconds } from "@gotime/core/internal";
import { fractionText } from "@gotime/core/internal/encoding";
import { NANOS_PER_MICRO, NANOS_PER_MILLI } from "@gotime/core/units";
import { type Elapsed, magnitude } from "./elapsed.ts";

/** Go's text for a Duration. */
export function durationText(duration: Elapsed): string {
  const { wholeSeconds: seconds, extraNanos: nanos } = magnitude(duration);
  const sign = duration.wholeSeconds < 0 ? "-" : "";
  if (seconds === 0 && nanos !== 0) return sign + subsecondText(nanos);
  const { hour, minute, second } = splitSeconds(seconds);
  const larger = hour > 0 ? `${hour}h${minute}m` : minute > 0 ? `${minute}m` : "";
  return `${sign}${larger}${second}${fractionText(nanos)}s`;
}

function subsecondText(nanos: number): string {
  if (nanos < NANOS_PER_MICRO) return `${nanos}ns`;
  // With at most nine digits, a quotient prints as its exact decimal.
  return nanos < NANOS_PER_MILLI ? `${nanos / NANOS_PER_MICRO}µs` : `${nanos / NANOS_PER_MILLI}ms`;
}
