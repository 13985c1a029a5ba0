/// <reference path="./host-types.ts" preserve="true" />

import type { Overflow } from "@gotime/core";
import {
  fromTemporalInstant,
  fromTemporalZoned,
  type RuntimeTemporal,
  type TemporalApi,
  type TemporalInstant,
  type TemporalZonedDateTime,
  toTemporalZoned,
} from "@gotime/temporal";
import { FromZone, ToZone, unnamedZone } from "./location/location.ts";
import { FromInstant, ToInstant } from "./time/conversions.ts";
import type { Time } from "./time/time.ts";

/**
 * `t` as the runtime's `Temporal.ZonedDateTime`, with the same wall time and offset. A Location that Temporal cannot
 * name becomes that fixed offset, or a `RangeError` if it has seconds or is 24 hours or more: convert `t.UTC()` then.
 * Past the year 275760 `overflow` decides, and by default it throws.
 *
 * @example
 * import { Temporal } from "@js-temporal/polyfill";
 * ToTemporal(time.Unix(0, 0).In(time.LoadLocation("Asia/Tokyo")), Temporal).toString(); // "1970-01-01T09:00:00+09:00[Asia/Tokyo]"
 */
export function ToTemporal<R = never>(
  t: Time,
  overflow?: Overflow<R>,
): InstanceType<RuntimeTemporal["ZonedDateTime"]> | R;
/** The same, made by `temporal`, such as a polyfill's, whether or not the runtime has its own. */
export function ToTemporal<T extends TemporalApi, R = never>(
  t: Time,
  temporal: T,
  overflow?: Overflow<R>,
): InstanceType<T["ZonedDateTime"]> | R;
export function ToTemporal<R>(
  t: Time,
  temporal?: TemporalApi | Overflow<R>,
  overflow?: Overflow<R>,
): TemporalZonedDateTime | R {
  // The overloads are the same there, so the last two arguments pass through as they came.
  return toTemporalZoned(ToInstant(t), ToZone(t.Location()), temporal as TemporalApi, overflow);
}

/**
 * The Time of a `Temporal.ZonedDateTime`, with its wall time and zone, or of a `Temporal.Instant`, in `Local`. A zone
 * that is an offset becomes a Location with no name, as in `Parse`.
 *
 * @example
 * import { Temporal } from "@js-temporal/polyfill";
 * FromTemporal(Temporal.ZonedDateTime.from("2026-07-01T12:00[Asia/Tokyo]")).String(); // "2026-07-01 12:00:00 +0900 JST"
 */
export function FromTemporal(value: TemporalInstant | TemporalZonedDateTime): Time {
  const instant = fromTemporalInstant(value);
  if (!("timeZoneId" in value)) return FromInstant(instant);
  const { zone } = fromTemporalZoned(value);
  const isOffset = zone.name[0] === "+" || zone.name[0] === "-";
  return FromInstant(instant, isOffset ? unnamedZone(zone.periodAt(instant).offset) : FromZone(zone));
}
