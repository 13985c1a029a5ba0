// The values of @gotime/civil, for packages that must not depend on it or bundle its classes.

import type { Overflow } from "../arguments/overflow.ts";
import { brandOf } from "../arguments/values.ts";
import { dateOfEpochDay, epochDayOfDate } from "../calendar/epoch-day.ts";
import type { Moment } from "../instant/moment.ts";
import { splitSeconds } from "../integers.ts";
import { SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "../units.ts";

/** The fields of a CivilDate. */
export interface DateShape {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  isBefore(other: never): boolean;
}

/** The fields of a TimeOfDay. */
export interface ClockShape {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nanosecond: number;
  isBefore(other: never): boolean;
}

/** A CivilDate, a TimeOfDay or a CivilDateTime. */
export type WallValue = DateShape | ClockShape;

/** Their brands. */
export type WallKind = "CivilDate" | "TimeOfDay" | "CivilDateTime";

/** Which of the three `value` is, if any. */
export function wallKindOf(value: unknown): WallKind | undefined {
  const brand = brandOf(value);
  return brand === "CivilDate" || brand === "TimeOfDay" || brand === "CivilDateTime" ? brand : undefined;
}

/** The moment at which a clock in UTC shows it. A date is at midnight, and a time on 1970-01-01. */
export function momentOfWall(value: WallValue): Moment {
  const {
    year,
    month = 1,
    day = 1,
    hour = 0,
    minute = 0,
    second = 0,
    nanosecond = 0,
  } = value as Partial<DateShape & ClockShape>;
  return {
    epochDay: year === undefined ? 0 : epochDayOfDate(year, month, day),
    secondOfDay: hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second,
    nanosecond,
  };
}

/** The value of the same class as `like` that a clock in UTC shows at `moment`, or what `overflow` makes of a bound. */
export function wallValueAt<T extends DateShape, R>(moment: Moment, like: T, overflow: Overflow<R> | undefined): T | R {
  const fields = {
    ...dateOfEpochDay(moment.epochDay),
    ...splitSeconds(moment.secondOfDay),
    nanosecond: moment.nanosecond,
  };
  return (like.constructor as unknown as { from(fields: object, options: object): T | R }).from(fields, { overflow });
}
