// Go's rules for turning wall-clock fields into a moment, which may lie past a bound.

import { type Instant, type Integer, saturate, type Zone, type ZonePeriod } from "@gotime/core";
import {
  checkInteger,
  dateOfEpochDay,
  epochDayOfDate,
  foldCycles,
  GREGORIAN_CYCLE,
  infiniteSum,
  instantOf,
  type Moment,
  momentAt,
  wallDay,
  wallSecond,
} from "@gotime/core/internal";
import { NANOS_PER_DAY, NANOS_PER_SECOND, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";

/** While the arguments' sizes add up to no more than this, the sums below are exact. */
export const PLAIN_SIZE = 1e12;

type Fields = [year: Integer, month: Integer, day: Integer, hour: Integer, min: Integer, sec: Integer, nsec: Integer];

/**
 * The instant of a wall time. Go takes the offset in force when UTC shows that time, then the one in force at the instant
 * so found. So which side of a gap or fold it picks depends on the zone. A caller that has the first `period` may pass it.
 */
export function momentOfWallTime(
  zone: Zone,
  epochDay: number,
  seconds: number,
  nanos: number,
  period: ZonePeriod = zone.periodAt(instantOf(momentAt(epochDay, seconds, nanos), saturate)),
): Moment {
  const first = momentAt(epochDay, seconds - period.offset, nanos);
  return holdsDay(period, first.epochDay)
    ? first
    : momentAt(epochDay, seconds - zone.periodAt(instantOf(first, saturate)).offset, nanos);
}

function holdsDay(period: ZonePeriod, epochDay: number): boolean {
  return epochDay > period.start.epochDay && epochDay < period.end.epochDay;
}

/** The instant of `time.Date`, whose fields carry over when they are out of range. */
export function momentOfFields(
  zone: Zone,
  year: Integer,
  month: Integer,
  day: Integer,
  hour: Integer,
  min: Integer,
  sec: Integer,
  nsec: Integer,
): Moment {
  const years = checkInteger("year", year);
  const months = checkInteger("month", month);
  const days = checkInteger("day", day);
  const hours = checkInteger("hour", hour);
  const minutes = checkInteger("min", min);
  const seconds = checkInteger("sec", sec);
  const nanos = checkInteger("nsec", nsec);
  const dateSize = Math.abs(years) + Math.abs(months) + Math.abs(days);
  if (dateSize + Math.abs(hours) + Math.abs(minutes) + Math.abs(seconds) + Math.abs(nanos) <= PLAIN_SIZE) {
    const clockSeconds = hours * SECONDS_PER_HOUR + minutes * SECONDS_PER_MINUTE + seconds;
    return momentOfWallTime(zone, epochDayOfDate(years, months, days), clockSeconds, nanos);
  }
  return momentOfLargeFields(zone, [year, month, day, hour, min, sec, nsec]);
}

function momentOfLargeFields(zone: Zone, fields: Fields): Moment {
  const [year, month, day, hour, min, sec, nsec] = fields;
  const infinity = infiniteSum(...fields);
  if (infinity !== 0) return momentAt(infinity, 0, 0);
  const clockSeconds = BigInt(hour) * BigInt(SECONDS_PER_HOUR) + BigInt(min) * BigInt(SECONDS_PER_MINUTE) + BigInt(sec);
  const clockNanos = clockSeconds * BigInt(NANOS_PER_SECOND) + BigInt(nsec);
  const nanosPerDay = BigInt(NANOS_PER_DAY);
  const date = foldCycles(GREGORIAN_CYCLE, year, month, BigInt(day) + clockNanos / nanosPerDay);
  return momentOfWallTime(zone, epochDayOfDate(...date), 0, Number(clockNanos % nanosPerDay));
}

/** The instant of `Time.AddDate`. */
export function momentAfterDate(zone: Zone, instant: Instant, years: Integer, months: Integer, days: Integer): Moment {
  let addedYears = checkInteger("years", years);
  let addedMonths = checkInteger("months", months);
  let addedDays = checkInteger("days", days);
  if (Math.abs(addedYears) + Math.abs(addedMonths) + Math.abs(addedDays) > PLAIN_SIZE) {
    [addedYears, addedMonths, addedDays] = foldCycles(GREGORIAN_CYCLE, years, months, days);
  }
  if (!instant.isFinite) return instant;
  const period = zone.periodAt(instant);
  const { year, month, day } = dateOfEpochDay(wallDay(instant, period.offset));
  const epochDay = epochDayOfDate(year + addedYears, month + addedMonths, day + addedDays);
  return momentOfWallTime(
    zone,
    epochDay,
    wallSecond(instant, period.offset),
    instant.nanosecond,
    holdsDay(period, epochDay) ? period : undefined,
  );
}
