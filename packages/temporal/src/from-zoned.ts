import { fixedZone, type Instant, UTC, type Zone, type ZoneSource } from "@gotime/core";
import { kindOf, refuse } from "@gotime/core/internal/arguments";
import { NANOS_PER_SECOND } from "@gotime/core/units";
import { intlSource, loadZone } from "@gotime/zones";
import { fromTemporalInstant } from "./instant.ts";
import type { TemporalZonedDateTime } from "./temporal-api.ts";

/**
 * The instant and zone of a `Temporal.ZonedDateTime`, always with its wall time and offset. Its calendar is not kept.
 *
 * A named zone comes from `loadZone(name, sources)`, so an unknown one is a `RangeError`. Where that data has another
 * offset at this instant, the zone comes from `intlSource` instead, and failing that is Temporal's offset, fixed.
 *
 * @example
 * import { Temporal } from "@js-temporal/polyfill";
 * const { instant, zone } = fromTemporalZoned(Temporal.ZonedDateTime.from("2026-07-01T12:00[Asia/Tokyo]"));
 * [instant.toString(), zone.name]; // ["2026-07-01T03:00:00Z", "Asia/Tokyo"]
 */
export function fromTemporalZoned(
  value: TemporalZonedDateTime,
  sources?: readonly ZoneSource[],
): { instant: Instant; zone: Zone } {
  if (kindOf(value) !== "Temporal.ZonedDateTime") {
    refuse("value", "a Temporal.ZonedDateTime (use toZonedDateTime() or toZonedDateTimeISO())", value);
  }
  const instant = fromTemporalInstant(value);
  const name = value.timeZoneId;
  const offset = value.offsetNanoseconds / NANOS_PER_SECOND;
  if (name === "UTC") return { instant, zone: UTC };
  if (name[0] === "+" || name[0] === "-") return { instant, zone: fixedZone(offset) };

  const ifAgrees = (zone?: Zone): Zone | undefined => (zone?.periodAt(instant).offset === offset ? zone : undefined);
  return { instant, zone: ifAgrees(loadZone(name, sources)) ?? ifAgrees(intlSource.load(name)) ?? fixedZone(offset) };
}
