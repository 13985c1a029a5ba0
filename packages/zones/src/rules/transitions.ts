import type { Instant, Zone } from "@gotime/core";
import { justBefore, nextPeriod, periodAt, previousPeriod } from "@gotime/core/internal";
import { checkInstant, checkZone } from "@gotime/core/internal/arguments";
import { isSameType } from "./zone-data.ts";

/**
 * The first instant after `instant` at which the offset, the abbreviation or `isDst` changes; `undefined` if none does.
 * Nothing comes after `Instant.MAX`.
 *
 * @example
 * nextTransition(Instant.fromUnix(1700000000), loadZone("Europe/Berlin"))?.toString(); // "2024-03-31T01:00:00Z"
 */
export function nextTransition(instant: Instant, zone: Zone): Instant | undefined {
  checkInstant("instant", instant);
  checkZone("zone", zone);
  for (let period = periodAt(zone, instant); period.end.isFinite; ) {
    const next = nextPeriod(zone, period);
    if (!isSameType(next, period)) return period.end;
    period = next;
  }
  return undefined;
}

/**
 * The last instant before `instant` at which the offset, the abbreviation or `isDst` changed; `undefined` if none did.
 * A transition at `instant` itself does not count, so each result can be passed back to reach the one before.
 *
 * @example
 * previousTransition(Instant.fromUnix(1_780_000_000), loadZone("Europe/Berlin"))?.toString(); // "2026-03-29T01:00:00Z"
 */
export function previousTransition(instant: Instant, zone: Zone): Instant | undefined {
  checkInstant("instant", instant);
  checkZone("zone", zone);
  for (let period = periodAt(zone, justBefore(instant)); period.start.isFinite; ) {
    const previous = previousPeriod(zone, period);
    if (!isSameType(previous, period)) return period.start;
    period = previous;
  }
  return undefined;
}
