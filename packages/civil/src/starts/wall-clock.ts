import type { Instant, Zone, ZonePeriod } from "@gotime/core";
import { instantAt, strayPeriod } from "@gotime/core/internal";
import { SECONDS_PER_DAY } from "@gotime/core/units";

/** How far a clock at `offset` is past a wall time at the edge of a period. A bound is infinitely far. */
export function secondsPast(edge: Instant, offset: number, epochDay: number, second: number): number {
  if (!edge.isFinite) return edge.epochDay * Infinity;
  return (edge.epochDay - epochDay) * SECONDS_PER_DAY + edge.secondOfDay + offset - second;
}

/** The period before one that does not start at a bound. */
export function previousPeriod(zone: Zone, { start }: ZonePeriod): ZonePeriod {
  const justBefore = instantAt(start.epochDay, start.secondOfDay, start.nanosecond - 1);
  const previous = zone.periodAt(justBefore);
  if (!previous.start.isBefore(start)) throw strayPeriod(zone, justBefore);
  return previous;
}
