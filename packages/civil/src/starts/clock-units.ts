// Hours, minutes and seconds, and steps of them. One starts whenever the clock shows a whole one, or jumps into another one.

import type { Instant, Zone } from "@gotime/core";
import {
  type Moment,
  momentAt,
  nextPeriod,
  periodAt,
  previousPeriod,
  secondsPast,
  wallDay,
  wallSecond,
} from "@gotime/core/internal";

/** The start of the unit of `length` seconds that holds a finite instant. */
export function clockUnitStart(instant: Instant, length: number, zone: Zone): Moment {
  let period = periodAt(zone, instant);
  const epochDay = wallDay(instant, period.offset);
  const second = Math.floor(wallSecond(instant, period.offset) / length) * length;
  while (secondsPast(period.start, period.offset, epochDay, second) > 0) {
    const previous = previousPeriod(zone, period);
    const beforeJump = secondsPast(period.start, previous.offset, epochDay, second);
    if (beforeJump <= 0 || beforeJump > length) return period.start;
    period = previous;
  }
  return momentAt(epochDay, second - period.offset, 0);
}

/** The start of the unit after that one. */
export function clockUnitEnd(instant: Instant, length: number, zone: Zone): Moment {
  let period = periodAt(zone, instant);
  const epochDay = wallDay(instant, period.offset);
  const second = Math.floor(wallSecond(instant, period.offset) / length) * length;
  while (secondsPast(period.end, period.offset, epochDay, second) <= length) {
    const next = nextPeriod(zone, period);
    const afterJump = secondsPast(period.end, next.offset, epochDay, second);
    if (afterJump <= 0 || afterJump >= length) return period.end;
    period = next;
  }
  return momentAt(epochDay, second + length - period.offset, 0);
}
