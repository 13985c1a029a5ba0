// Finding a period of a zone, and walking from one to the next.

import { refuse } from "../arguments/checks.ts";
import { saturate } from "../arguments/overflow.ts";
import { type Instant, instantAt, instantOf } from "../instant/instant.ts";
import { type Moment, momentAt } from "../instant/moment.ts";
import { SECONDS_PER_DAY } from "../units.ts";
import type { Zone, ZonePeriod } from "./zone.ts";

/** A zone of gotime's own data can often answer with no Instant being made. */
interface IndexedZone extends Zone {
  indexedPeriodAt?(moment: Moment): ZonePeriod | undefined;
}

/** The period of `zone` at a moment, which may lie past the bounds. */
export function periodAtMoment(zone: IndexedZone, moment: Moment): ZonePeriod {
  return zone.indexedPeriodAt?.(moment) ?? periodAt(zone, instantOf(moment, saturate));
}

/** `zone.periodAt(instant)`, but a plugin that gives no offset is a `TypeError`. */
export function periodAt(zone: Zone, instant: Instant): ZonePeriod {
  const period = zone.periodAt(instant);
  if (!Number.isFinite(period?.offset))
    refuse(`the offset of zone ${zone.name}`, "a number of seconds", period?.offset);
  return period;
}

/** The period of `zone` at `seconds` after the start of a UTC day, which may lie past the bounds. */
export function periodNear(zone: Zone, epochDay: number, seconds: number): ZonePeriod {
  return periodAtMoment(zone, momentAt(epochDay, seconds, 0));
}

/** How far a clock at `offset` is past a wall time at the edge of a period. A bound is infinitely far. */
export function secondsPast(edge: Instant, offset: number, epochDay: number, second: number): number {
  if (edge?.epochDay === undefined) refuse("the start and end of a zone's period", "Instants", edge);
  if (!edge.isFinite) return edge.epochDay * Infinity;
  return (edge.epochDay - epochDay) * SECONDS_PER_DAY + edge.secondOfDay + offset - second;
}

/** The period after one that does not end at a bound. */
export function nextPeriod(zone: Zone, period: ZonePeriod): ZonePeriod {
  const next = periodAt(zone, period.end);
  if (!next.end.isAfter(period.end)) throw strayPeriod(zone, period.end);
  return next;
}

/** The period before one that does not start at a bound. */
export function previousPeriod(zone: Zone, { start }: ZonePeriod): ZonePeriod {
  const previous = periodAt(zone, justBefore(start));
  if (!previous.start.isBefore(start)) throw strayPeriod(zone, justBefore(start));
  return previous;
}

/** A nanosecond earlier, or `Instant.MIN`. */
export function justBefore(instant: Instant): Instant {
  return instantAt(instant.epochDay, instant.secondOfDay, instant.nanosecond - 1, saturate);
}

/** The error for a plugin whose periods do not move on, which would make a walk over them endless. */
function strayPeriod(zone: Zone, instant: Instant): RangeError {
  return new RangeError(`zone ${zone.name} gave a period that does not hold ${instant}`);
}
