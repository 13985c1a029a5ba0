import { Instant, type Overflow } from "@gotime/core";
import { instantAt } from "@gotime/core/internal";
import { checkInstant, kindOf, overflowed, refuseValue, type ValueKind } from "@gotime/core/internal/arguments";
import { HOST_RANGE_DAYS } from "@gotime/core/units";
import { type RuntimeTemporal, readTail, type TemporalApi, type TemporalInstant } from "./temporal-api.ts";

const KIND: ValueKind = {
  title: "a Temporal.Instant or ZonedDateTime",
  advice: {
    Date: "Instant.fromDate(date) instead",
    "time.Time": "time.ToInstant(t) instead",
    string: "parseTimestamp(text) instead",
    otherwise: "toZonedDateTime() to give a Plain one a zone",
  },
};

/** Converts an instant that Temporal can hold. For any other the policy decides, and a bound that it keeps is converted. */
export function convertInRange<T, R>(
  instant: Instant,
  overflow: Overflow<R> | undefined,
  convert: (instant: Instant) => T,
): T | R {
  checkInstant("instant", instant);
  const isPast = instant.epochDay < 0;
  const bound = instantAt(isPast ? -HOST_RANGE_DAYS : HOST_RANGE_DAYS, 0, 0);
  if (!(isPast ? instant.isBefore(bound) : instant.isAfter(bound))) return convert(instant);
  const choice = overflowed(bound, overflow);
  return choice === bound ? convert(bound) : (choice as R);
}

/**
 * The same instant as the runtime's `Temporal.Instant`. A runtime that has no Temporal is a `TypeError`.
 *
 * Temporal ends 100 million days either side of 1970; `overflow` decides beyond, for the infinite bounds too.
 *
 * @example
 * import { Temporal } from "@js-temporal/polyfill";
 * toTemporalInstant(Instant.fromUnix(0, 1), Temporal).epochNanoseconds; // 1n
 */
export function toTemporalInstant<R = never>(
  instant: Instant,
  overflow?: Overflow<R>,
): InstanceType<RuntimeTemporal["Instant"]> | R;
/** The same, made by `temporal`, such as a polyfill's, whether or not the runtime has its own. */
export function toTemporalInstant<T extends TemporalApi, R = never>(
  instant: Instant,
  temporal: T,
  overflow?: Overflow<R>,
): InstanceType<T["Instant"]> | R;
export function toTemporalInstant<R>(
  instant: Instant,
  temporal?: TemporalApi | Overflow<R>,
  overflow?: Overflow<R>,
): TemporalInstant | R {
  const [api, policy] = readTail(temporal, overflow);
  return convertInRange(instant, policy, ({ unixNano }) => new api.Instant(unixNano));
}

/**
 * The instant of a `Temporal.Instant` or `Temporal.ZonedDateTime`. Every one fits, and is finite.
 *
 * @example
 * import { Temporal } from "@js-temporal/polyfill";
 * fromTemporalInstant(Temporal.Instant.fromEpochNanoseconds(1n)); // Instant.fromUnix(0, 1)
 */
export function fromTemporalInstant(value: TemporalInstant): Instant {
  if (!["Temporal.Instant", "Temporal.ZonedDateTime"].includes(kindOf(value))) refuseValue("value", KIND, value);
  return Instant.fromUnixNano(value.epochNanoseconds);
}
