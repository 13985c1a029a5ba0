import type { DateSpan, Overflow } from "@gotime/core";
import type { TimeUnits } from "@gotime/core/internal";
import { checkOverflow, kindOf, readSpan, refuseValue, type ValueKind } from "@gotime/core/internal/arguments";
import type { Duration } from "@gotime/duration";
import { durationOf, elapsedOfSpan, readSpanOrDuration, signOfSpan, unitCounts } from "@gotime/duration/internal";
import { chooseTemporal, type RuntimeTemporal, type TemporalApi, type TemporalDuration } from "./temporal-api.ts";

const KIND: ValueKind = {
  title: "a Temporal.Duration",
  advice: { Duration: "it as it is, or toTemporalDuration()", otherwise: "Temporal.Duration.from()" },
};

const DATE_UNITS = ["years", "months", "weeks", "days"] as const;

/**
 * A Duration or a span as a `Temporal.Duration`, made by `temporal`, such as a polyfill's, or by default by the runtime's.
 *
 * The time is balanced up to hours and never into days, and a span's date parts stay as they are. Every Duration fits.
 * A span whose parts differ in sign, or that is past Temporal's limits, is a `RangeError`.
 *
 * @example
 * toTemporalDuration({ days: 1, minutes: 90 }, Temporal).toString(); // "P1DT1H30M"
 */
export function toTemporalDuration<T extends TemporalApi = RuntimeTemporal>(
  duration: Duration | (DateSpan & TimeUnits),
  temporal?: T,
): InstanceType<T["Duration"]> {
  const parts = readSpanOrDuration("duration", duration, true);
  const counts = [...DATE_UNITS.map((unit) => Number(parts[unit])), ...unitCounts(elapsedOfSpan(parts))];
  if (Number.isNaN(signOfSpan(duration, parts)))
    throw new RangeError("a Temporal.Duration has one sign, but the parts of this span differ in theirs");
  return new (chooseTemporal(temporal).Duration)(...counts) as InstanceType<T["Duration"]>;
}

/**
 * The exact length of a `Temporal.Duration` of hours and below; `overflow` decides past 292 years. Days and above have
 * no fixed length, and are a `RangeError` under every policy.
 *
 * @example
 * import { Temporal } from "@js-temporal/polyfill";
 * fromTemporalDuration(Temporal.Duration.from("PT90M")).toString(); // "1h30m0s"
 * fromTemporalDuration(Temporal.Duration.from("P1D")); // throws RangeError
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
  return durationOf(elapsedOfSpan(readSpan(value, true)), checkOverflow(overflow));
}
