import type { Overflow } from "@gotime/core";
import { splitSeconds } from "@gotime/core/internal";
import { checkOverflow, kindOf, readSpan, refuseValue, type ValueKind } from "@gotime/core/internal/arguments";
import { NANOS_PER_MICRO, NANOS_PER_MILLI } from "@gotime/core/units";
import type { Duration } from "@gotime/duration";
import { checkDuration, durationOf, magnitude, NO_TIME } from "@gotime/duration/internal";
import { chooseTemporal, type RuntimeTemporal, type TemporalApi, type TemporalDuration } from "./temporal-api.ts";

const KIND: ValueKind = {
  title: "a Temporal.Duration",
  advice: { Duration: "it as it is, or toTemporalDuration()", otherwise: "Temporal.Duration.from()" },
};

const DATE_UNITS = ["years", "months", "weeks", "days"] as const;

/**
 * The same length of time as a `Temporal.Duration`, balanced up to hours and never into days. Every Duration fits.
 * It is made by `temporal`, such as a polyfill's, or by default by the runtime's.
 */
export function toTemporalDuration<T extends TemporalApi = RuntimeTemporal>(
  duration: Duration,
  temporal?: T,
): InstanceType<T["Duration"]> {
  checkDuration("duration", duration);
  const sign = duration.wholeSeconds < 0 ? -1 : 1;
  const { wholeSeconds, nanos } = magnitude(duration);
  const { hour, minute, second } = splitSeconds(wholeSeconds);
  const fraction = [NANOS_PER_MILLI, NANOS_PER_MICRO, 1].map((size) => Math.floor(nanos / size) % 1000);
  const time = [hour, minute, second, ...fraction].map((count) => sign * count + 0);
  return new (chooseTemporal(temporal).Duration)(0, 0, 0, 0, ...time) as InstanceType<T["Duration"]>;
}

/**
 * The exact length of a `Temporal.Duration` of hours and below; `overflow` decides past 292 years.
 * Days and above have no fixed length, and are a `RangeError` under every policy.
 */
export function fromTemporalDuration<R = never>(value: TemporalDuration, overflow?: Overflow<R>): Duration | R {
  if (kindOf(value) !== "Temporal.Duration") refuseValue("value", KIND, value);
  const dateUnit = DATE_UNITS.find((unit) => value[unit] !== 0);
  if (dateUnit) {
    throw new RangeError(
      `${value} has ${dateUnit}, whose length depends on the date and zone: ` +
        'use addDate(), or round({ largestUnit: "hours", relativeTo }) first',
    );
  }
  return durationOf(readSpan(value, true).time ?? NO_TIME, checkOverflow(overflow));
}
