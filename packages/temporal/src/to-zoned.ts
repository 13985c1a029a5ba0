import type { Instant, Overflow, Zone } from "@gotime/core";
import { periodAt } from "@gotime/core/internal";
import { checkZone, show } from "@gotime/core/internal/arguments";
import { claimsIanaName, offsetText } from "@gotime/core/internal/encoding";
import { NANOS_PER_SECOND, SECONDS_PER_DAY, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { convertInRange } from "./instant.ts";
import { type RuntimeTemporal, readTail, type TemporalApi, type TemporalZonedDateTime } from "./temporal-api.ts";

/**
 * `instant` in `zone` as the runtime's `Temporal.ZonedDateTime`, always with the wall time and offset that `zone`
 * gives.
 *
 * The zone keeps its name where Temporal knows it and agrees on the offset at `instant`, and otherwise becomes that
 * fixed offset. If Temporal cannot write that either (it has seconds, or is 24 hours or more) it is a `RangeError`.
 * `overflow` decides beyond Temporal's range, as in `toTemporalInstant`.
 *
 * @example
 * import { Temporal } from "@js-temporal/polyfill";
 * toTemporalZoned(Instant.fromUnix(0), loadZone("Asia/Tokyo"), Temporal).toString(); // "1970-01-01T09:00:00+09:00[Asia/Tokyo]"
 */
export function toTemporalZoned<R = never>(
  instant: Instant,
  zone: Zone,
  overflow?: Overflow<R>,
): InstanceType<RuntimeTemporal["ZonedDateTime"]> | R;
/** The same, made by `temporal`, such as a polyfill's, whether or not the runtime has its own. */
export function toTemporalZoned<T extends TemporalApi, R = never>(
  instant: Instant,
  zone: Zone,
  temporal: T,
  overflow?: Overflow<R>,
): InstanceType<T["ZonedDateTime"]> | R;
export function toTemporalZoned<R>(
  instant: Instant,
  zone: Zone,
  temporal?: TemporalApi | Overflow<R>,
  overflow?: Overflow<R>,
): TemporalZonedDateTime | R {
  checkZone("zone", zone);
  const [api, policy] = readTail(temporal, overflow);
  return convertInRange(instant, policy, (inRange) => zoned(api, inRange, zone));
}

function zoned(api: TemporalApi, instant: Instant, zone: Zone): TemporalZonedDateTime {
  const period = periodAt(zone, instant);
  const { offset } = period;
  const name = zone.name === "Local" ? api.Now.timeZoneId() : zone.name;
  if (claimsIanaName(zone, period, name) !== false) {
    const named = inNamedZone(api, instant, name);
    if (named?.offsetNanoseconds === offset * NANOS_PER_SECOND) return named;
  }
  if (offset % SECONDS_PER_MINUTE !== 0 || Math.abs(offset) >= SECONDS_PER_DAY) {
    throw new RangeError(
      `Temporal has no zone ${show(zone.name)} that is at ${offsetText(offset)} at ${instant}, ` +
        "and its fixed offsets are whole minutes below 24 hours: convert the time in UTC",
    );
  }
  return new api.ZonedDateTime(instant.unixNano, offsetText(offset));
}

/** Temporal has no way to ask whether it knows a name, but for the error. */
function inNamedZone(api: TemporalApi, instant: Instant, name: string): TemporalZonedDateTime | undefined {
  try {
    return new api.ZonedDateTime(instant.unixNano, name);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
