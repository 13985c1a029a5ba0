// Go's rules for turning wall-clock fields into a moment, which may lie past a bound.

import type { Integer, Zone, ZonePeriod } from "@gotime/core";
import {
  dateOfEpochDay,
  epochDayOfDate,
  foldCycles,
  GREGORIAN_CYCLE,
  isFiniteMoment,
  type Moment,
  momentAt,
  periodAtMoment,
  wallDay,
  wallSecond,
} from "@gotime/core/internal";
import { checkInteger, infiniteSum, isInt32 } from "@gotime/core/internal/arguments";
import { NANOS_PER_DAY, NANOS_PER_SECOND, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";

/** While the arguments' sizes add up to no more than this, the sums below are exact. */
const MAX_EXACT_FIELD = 1e12;

type Fields = Record<"year" | "month" | "day" | "hour" | "min" | "sec" | "nsec", Integer>;

/**
 * The instant of a wall time. Go takes the offset in force when UTC shows that time, then the one in force at the instant
 * so found. So which side of a gap or fold it picks depends on the zone. A caller that has the first `period` may pass it.
 */
export function momentOfWallTime(
  zone: Zone,
  epochDay: number,
  seconds: number,
  nanos: number,
  period: ZonePeriod = periodAtMoment(zone, momentAt(epochDay, seconds, nanos)),
): Moment {
  const first = momentAt(epochDay, seconds - period.offset, nanos);
  return holdsDay(period, first.epochDay)
    ? first
    : momentAt(epochDay, seconds - periodAtMoment(zone, first).offset, nanos);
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
  const isPlainDate = isExactYear(year) && isInt32(month) && isInt32(day);
  if (isPlainDate && isInt32(hour) && isInt32(min) && isInt32(sec) && isInt32(nsec)) {
    const seconds = hour * SECONDS_PER_HOUR + min * SECONDS_PER_MINUTE + sec;
    return momentOfWallTime(zone, epochDayOfDate(year, month, day), seconds, nsec);
  }
  return momentOfAnyFields(zone, { year, month, day, hour, min, sec, nsec });
}

function isExactYear(year: Integer): year is number {
  return Number.isInteger(year) && Math.abs(year as number) <= MAX_EXACT_FIELD;
}

function momentOfAnyFields(zone: Zone, fields: Fields): Moment {
  for (const [name, field] of Object.entries(fields)) checkInteger(name, field);
  const { year, month, day, hour, min, sec, nsec } = fields;
  const infinity = infiniteSum(...Object.values(fields));
  if (infinity !== 0) return momentAt(infinity, 0, 0);
  const clockSeconds = BigInt(hour) * BigInt(SECONDS_PER_HOUR) + BigInt(min) * BigInt(SECONDS_PER_MINUTE) + BigInt(sec);
  const clockNanos = clockSeconds * BigInt(NANOS_PER_SECOND) + BigInt(nsec);
  const nanosPerDay = BigInt(NANOS_PER_DAY);
  const date = foldCycles(GREGORIAN_CYCLE, year, month, BigInt(day) + clockNanos / nanosPerDay);
  return momentOfWallTime(zone, epochDayOfDate(...date), 0, Number(clockNanos % nanosPerDay));
}

/** The instant of `Time.AddDate`. */
export function momentOfAddDate(zone: Zone, instant: Moment, years: Integer, months: Integer, days: Integer): Moment {
  let addedYears = checkInteger("years", years);
  let addedMonths = checkInteger("months", months);
  let addedDays = checkInteger("days", days);
  if (Math.abs(addedYears) + Math.abs(addedMonths) + Math.abs(addedDays) > MAX_EXACT_FIELD) {
    [addedYears, addedMonths, addedDays] = foldCycles(GREGORIAN_CYCLE, years, months, days);
  }
  if (!isFiniteMoment(instant)) return instant;
  const period = periodAtMoment(zone, instant);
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
