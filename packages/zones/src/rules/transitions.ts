import type { Instant, Zone } from "@gotime/core";
import { checkInstant, checkZone, justBefore, strayPeriod } from "@gotime/core/internal";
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
  const period = zone.periodAt(instant);
  for (let { end } = period; end.isFinite; ) {
    const next = zone.periodAt(end);
    if (!isSameType(next, period)) return end;
    if (!next.end.isAfter(end)) throw strayPeriod(zone, end);
    end = next.end;
  }
  return undefined;
}

/**
 * The last instant before `instant` at which the offset, the abbreviation or `isDst` changed; `undefined` if none did.
 * A transition at `instant` itself does not count, so each result can be passed back to reach the one before.
 */
export function previousTransition(instant: Instant, zone: Zone): Instant | undefined {
  checkInstant("instant", instant);
  checkZone("zone", zone);
  const period = zone.periodAt(justBefore(instant));
  for (let { start } = period; start.isFinite; ) {
    const previous = zone.periodAt(justBefore(start));
    if (!isSameType(previous, period)) return start;
    if (!previous.start.isBefore(start)) throw strayPeriod(zone, justBefore(start));
    start = previous.start;
  }
  return undefined;
}
