import { type Moment, momentAt } from "../instant/moment.ts";
import { REACH_DAYS, SECONDS_PER_DAY } from "../units.ts";
import { nextPeriod, periodNear, secondsPast } from "./periods.ts";
import type { Zone, ZonePeriod } from "./zone.ts";

/** The first instant of a day, or of a later one if clocks skip it. `hint` is a period that is likely to hold it. */
export function dayStart(epochDay: number, zone: Zone, hint: ZonePeriod = periodNear(zone, epochDay, 0)): Moment {
  const startsInTime = secondsPast(hint.start, hint.offset, epochDay, 0) <= -REACH_DAYS * SECONDS_PER_DAY;
  return dayStartFrom(epochDay, zone, startsInTime ? hint : periodBefore(epochDay, zone, hint));
}

/** The same, but never before `period`: a midnight that clocks then went back across does not count. */
export function dayStartFrom(epochDay: number, zone: Zone, period: ZonePeriod): Moment {
  for (;;) {
    const atEnd = secondsPast(period.end, period.offset, epochDay, 0);
    if (atEnd > 0) break;
    const isFarOff = atEnd < -REACH_DAYS * SECONDS_PER_DAY;
    const later = isFarOff ? periodBefore(epochDay, zone, period) : period;
    period = later.end.isAfter(period.end) ? later : nextPeriod(zone, period);
  }
  const skipsMidnight = secondsPast(period.start, period.offset, epochDay, 0) > 0;
  return skipsMidnight ? period.start : momentAt(epochDay, -period.offset, 0);
}

/** A period so early that no clock before it shows the day. */
function periodBefore(epochDay: number, zone: Zone, { offset }: ZonePeriod): ZonePeriod {
  return periodNear(zone, epochDay - REACH_DAYS, -offset);
}
