import { fractionText } from "@gotime/core/internal";
import {
  MINUTES_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import { type Elapsed, magnitude } from "./elapsed.ts";

/** Go's text for a Duration. */
export function durationText(duration: Elapsed): string {
  const { wholeSeconds: seconds, nanos } = magnitude(duration);
  const sign = duration.wholeSeconds < 0 ? "-" : "";
  if (seconds === 0 && nanos !== 0) return sign + subsecondText(nanos);
  const hours = seconds < SECONDS_PER_HOUR ? "" : `${Math.floor(seconds / SECONDS_PER_HOUR)}h`;
  const minutes = seconds < SECONDS_PER_MINUTE ? "" : `${Math.floor(seconds / SECONDS_PER_MINUTE) % MINUTES_PER_HOUR}m`;
  return `${sign}${hours}${minutes}${seconds % SECONDS_PER_MINUTE}${fractionText(nanos)}s`;
}

function subsecondText(nanos: number): string {
  if (nanos < NANOS_PER_MICRO) return `${nanos}ns`;
  // With at most nine digits, a quotient prints as its exact decimal.
  return nanos < NANOS_PER_MILLI ? `${nanos / NANOS_PER_MICRO}µs` : `${nanos / NANOS_PER_MILLI}ms`;
}
