// What the packages that take spans share. Core reads them, but knows nothing of Durations.

import type { DateSpan } from "@gotime/core";
import type { SpanParts, TimeUnits } from "@gotime/core/internal";
import { splitSeconds } from "@gotime/core/internal";
import { kindOf, readSpan } from "@gotime/core/internal/arguments";
import { NANOS_PER_MICRO, NANOS_PER_MILLI, SECONDS_PER_DAY } from "@gotime/core/units";
import type { Elapsed } from "../elapsed/elapsed.ts";
import { elapsed, magnitude, NO_TIME } from "../elapsed/elapsed.ts";
import type { Duration } from "./duration.ts";
import { checkDuration } from "./duration.ts";

/** Checks an argument that is a span or a Duration. Any other kind of value is refused as a Duration. */
export function readSpanOrDuration(name: string, value: Duration | DateSpan, takesTime: boolean): SpanParts {
  const kind = kindOf(value);
  if (value !== null && (kind === "object" || kind === "Temporal.Duration"))
    return readSpan(value as DateSpan, takesTime);
  checkDuration(name, value as Duration);
  return readSpan({ time: value as Duration }, takesTime);
}

/** The time part of a span. */
export function elapsedOfSpan({ time }: SpanParts): Elapsed {
  return time ? elapsed(time.epochDay * SECONDS_PER_DAY + time.secondOfDay, time.nanosecond) : NO_TIME;
}

/** 1 or -1 where all the parts that are not zero agree, 0 where there are none, and else NaN. `parts` is `span` as read. */
export function signOfSpan(span: Duration | DateSpan, { years, months, weeks, days, time }: SpanParts): number {
  const {
    hours = 0,
    minutes = 0,
    seconds = 0,
    milliseconds = 0,
    microseconds = 0,
    nanoseconds = 0,
  } = span as TimeUnits;
  const timeSign = time ? time.epochDay || 1 : 0;
  const counts = [
    years,
    months,
    weeks,
    days,
    timeSign,
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
  ];
  const [isPositive, isNegative] = [counts.some((count) => count > 0), counts.some((count) => count < 0)];
  return isPositive && isNegative ? Number.NaN : Number(isPositive) - Number(isNegative);
}

/** The count of each of `TIME_UNITS`, from hours to nanoseconds. All have the sign of `value`. */
export function unitCounts(value: Elapsed): number[] {
  const sign = value.wholeSeconds < 0 ? -1 : 1;
  const { wholeSeconds, extraNanos: nanos } = magnitude(value);
  const { hour, minute, second } = splitSeconds(wholeSeconds);
  const [millis, micros] = [
    Math.floor(nanos / NANOS_PER_MILLI),
    Math.floor((nanos % NANOS_PER_MILLI) / NANOS_PER_MICRO),
  ];
  return [hour, minute, second, millis, micros, nanos % NANOS_PER_MICRO].map((count) => sign * count + 0);
}
