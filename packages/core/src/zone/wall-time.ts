import { saturate } from "../arguments/overflow.ts";
import { offsetText } from "../encoding/iso-writing.ts";
import { instantAt } from "../instant/instant.ts";
import type { Moment } from "../instant/moment.ts";
import { REACH_DAYS, SECONDS_PER_DAY } from "../units.ts";
import { nextPeriod, periodNear, secondsPast } from "./periods.ts";
import type { Zone } from "./zone.ts";

/**
 * What a wall time means where clocks skip it (a gap) or show it twice (a fold), as in Temporal.
 * `compatible` is the later instant in a gap and the earlier in a fold; `reject` throws a `RangeError`.
 */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

/** The epoch day that a wall clock `offset` seconds east of UTC shows at `instant`. */
export function wallDay(instant: Moment, offset: number): number {
  return instant.epochDay + Math.floor((instant.secondOfDay + offset) / SECONDS_PER_DAY);
}

/** The second of the day that a wall clock `offset` seconds east of UTC shows at `instant`. */
export function wallSecond(instant: Moment, offset: number): number {
  const seconds = instant.secondOfDay + offset;
  return (seconds - Math.floor(seconds / SECONDS_PER_DAY) * SECONDS_PER_DAY) | 0;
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
  const { offsets, first, last } = offsetsOfWallTime(zone, epochDay, second);
  if (preferred !== undefined && offsets.includes(preferred)) return preferred;
  const isGap = offsets.length === 0;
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

/**
 * The `offsets` at which clocks in `zone` show a wall time, the earlier instant's first: none in a gap, two in a fold.
 * In both, clocks went from the offset `first` to `last`.
 */
export function offsetsOfWallTime(
  zone: Zone,
  epochDay: number,
  second: number,
): { offsets: number[]; first: number; last: number } {
  const offsets: number[] = [];
  let period = periodNear(zone, epochDay - REACH_DAYS, second);
  let beforeGap = period.offset;
  let afterGap: number | undefined;
  for (;;) {
    const end = secondsPast(period.end, 0, epochDay, second);
    if (-period.offset >= end) beforeGap = period.offset;
    else if (-period.offset >= secondsPast(period.start, 0, epochDay, second)) offsets.push(period.offset);
    else afterGap ??= period.offset;
    if (end > REACH_DAYS * SECONDS_PER_DAY) break;
    period = nextPeriod(zone, period);
  }
  return { offsets, first: offsets[0] ?? beforeGap, last: offsets.at(-1) ?? afterGap ?? beforeGap };
}
