import { checkChoice } from "../arguments/checks.ts";
import { saturate } from "../arguments/overflow.ts";
import { type Instant, instantAt, instantOf } from "../instant/instant.ts";
import { offsetText } from "../instant/iso-text.ts";
import { type Moment, momentAt } from "../instant/moment.ts";
import { SECONDS_PER_DAY } from "../units.ts";
import type { Zone, ZonePeriod } from "./zone.ts";

/**
 * What a wall time means where clocks skip it (a gap) or show it twice (a fold), as in Temporal.
 * `compatible` is the later instant in a gap and the earlier in a fold; `reject` throws a `RangeError`.
 */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

const DISAMBIGUATIONS: readonly Disambiguation[] = ["compatible", "earlier", "later", "reject"];

/** Two offsets that RFC 9636 allows differ by less than this, so no gap or fold reaches further. */
export const REACH_DAYS = 3;

/** Throws a `RangeError` unless `value` is one of the four modes. */
export function checkDisambiguation(value: Disambiguation): void {
  checkChoice("disambiguation", value, DISAMBIGUATIONS);
}

/** The epoch day that a wall clock `offset` seconds east of UTC shows at `instant`. */
export function wallDay(instant: Moment, offset: number): number {
  return instant.epochDay + Math.floor((instant.secondOfDay + offset) / SECONDS_PER_DAY);
}

/** The second of the day that a wall clock `offset` seconds east of UTC shows at `instant`. */
export function wallSecond(instant: Moment, offset: number): number {
  const seconds = instant.secondOfDay + offset;
  return (seconds - Math.floor(seconds / SECONDS_PER_DAY) * SECONDS_PER_DAY) | 0;
}

/** A zone of gotime's own data can often answer with no Instant being made. */
interface IndexedZone extends Zone {
  indexedPeriodAt?(moment: Moment): ZonePeriod | undefined;
}

/** The period of `zone` at a moment, which may lie past the bounds. */
export function periodAtMoment(zone: IndexedZone, moment: Moment): ZonePeriod {
  return zone.indexedPeriodAt?.(moment) ?? zone.periodAt(instantOf(moment, saturate));
}

/** The period of `zone` at `seconds` after the start of a UTC day, which may lie past the bounds. */
export function periodNear(zone: Zone, epochDay: number, seconds: number): ZonePeriod {
  return periodAtMoment(zone, momentAt(epochDay, seconds, 0));
}

/** The offset that turns a wall time of `zone` into an instant. `preferred` wins where it is one of the time's offsets. */
export function resolveOffset(
  zone: Zone,
  epochDay: number,
  second: number,
  disambiguation: Disambiguation,
  preferred?: number,
): number {
  const { offset, start, end } = periodNear(zone, epochDay, second);
  const isFarFromChange = epochDay - start.epochDay > REACH_DAYS && end.epochDay - epochDay > REACH_DAYS + 1;
  return isFarFromChange ? offset : offsetNearChange(zone, epochDay, second, disambiguation, preferred);
}

function offsetNearChange(
  zone: Zone,
  epochDay: number,
  second: number,
  disambiguation: Disambiguation,
  preferred: number | undefined,
): number {
  const reach = REACH_DAYS * SECONDS_PER_DAY;

  const offsets: number[] = [];
  let period = periodNear(zone, epochDay - REACH_DAYS, second);
  let beforeGap = period.offset;
  let afterGap: number | undefined;
  for (;;) {
    const end = secondsPast(period.end, 0, epochDay, second);
    if (-period.offset >= end) beforeGap = period.offset;
    else if (-period.offset >= secondsPast(period.start, 0, epochDay, second)) offsets.push(period.offset);
    else afterGap ??= period.offset;
    if (end > reach) break;
    period = nextPeriod(zone, period);
  }

  if (preferred !== undefined && offsets.includes(preferred)) return preferred;
  const isGap = offsets.length === 0;
  const first = offsets[0] ?? beforeGap;
  const last = offsets.at(-1) ?? afterGap ?? beforeGap;
  if (disambiguation === "reject" && offsets.length !== 1) {
    const wallTime = `${instantAt(epochDay, second, 0, saturate)}`.slice(0, -1);
    throw new RangeError(
      `${wallTime} ${isGap ? "does not exist" : "happens twice"} in ${zone.name}: ` +
        `clocks went from ${offsetText(first)} to ${offsetText(last)}`,
    );
  }
  // In a gap it is the offset from after the jump that gives the earlier instant.
  return disambiguation === (isGap ? "earlier" : "later") ? last : first;
}

/** How far a clock at `offset` is past a wall time at the edge of a period. A bound is infinitely far. */
export function secondsPast(edge: Instant, offset: number, epochDay: number, second: number): number {
  if (!edge.isFinite) return edge.epochDay * Infinity;
  return (edge.epochDay - epochDay) * SECONDS_PER_DAY + edge.secondOfDay + offset - second;
}

/** The period after one that does not end at a bound. */
export function nextPeriod(zone: Zone, period: ZonePeriod): ZonePeriod {
  const next = zone.periodAt(period.end);
  if (!next.end.isAfter(period.end)) throw strayPeriod(zone, period.end);
  return next;
}

/** The period before one that does not start at a bound. */
export function previousPeriod(zone: Zone, { start }: ZonePeriod): ZonePeriod {
  const previous = zone.periodAt(justBefore(start));
  if (!previous.start.isBefore(start)) throw strayPeriod(zone, justBefore(start));
  return previous;
}

/** A nanosecond earlier, or `Instant.MIN`. */
export function justBefore(instant: Instant): Instant {
  return instantAt(instant.epochDay, instant.secondOfDay, instant.nanosecond - 1, saturate);
}

/** The error for a plugin whose periods do not move on, which would make a walk over them endless. */
export function strayPeriod(zone: Zone, instant: Instant): RangeError {
  return new RangeError(`zone ${zone.name} gave a period that does not hold ${instant}`);
}
