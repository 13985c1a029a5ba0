// What each `with` makes of the fields that it is given.

import type { CivilFields, MonthEnd, Overflow } from "@gotime/core";
import type { ClockShape, GregorianDate, Moment } from "@gotime/core/internal";
import { epochDayInMonth, GREGORIAN_MONTHS } from "@gotime/core/internal";
import {
  checkCivilOptions,
  checkMonthEnd,
  kindOf,
  readDateFields,
  readTimeFields,
  refuse,
} from "@gotime/core/internal/arguments";
import { elapsed, unitCounts } from "@gotime/duration/internal";

/** How `with` treats a day that the new month lacks, and a year past the bounds. */
export interface WithOptions<R = never> {
  /** As in `add`: `constrain` by default. */
  monthEnd?: MonthEnd;
  /** By default a result past a bound throws. */
  overflow?: Overflow<R>;
}

type Changes = Partial<CivilFields>;

export const DATE_FIELDS = ["year", "month", "day"] as const;
export const TIME_FIELDS = ["hour", "minute", "second", "millisecond", "microsecond", "nanosecond"] as const;

/** One of `names` must be given, or a misspelt key would change nothing in silence. */
export function checkChanges(fields: Changes, names: readonly (keyof Changes)[]): void {
  // Its numbers may be those of another calendar, and those of a bound mean nothing.
  const isWholeDate = kindOf(fields) !== "object" && (fields?.year ?? fields?.day) !== undefined;
  if (isWholeDate || !names.some((name) => fields?.[name] !== undefined))
    refuse("fields", `a plain object with one or more of ${names.join(", ")}`, fields);
}

/** The epoch day of `date` with some fields changed. It may be past the bounds, or infinite. */
export function changedDay(date: GregorianDate, fields: Changes, options: WithOptions<unknown>): number {
  checkCivilOptions(options);
  checkMonthEnd(options);
  const { year = date.year, month = date.month, day = 1 } = fields;
  const epochDay = readDateFields("fields", { ...fields, year, month, day });
  if (fields.day !== undefined || !Number.isFinite(epochDay)) return epochDay;
  return epochDayInMonth(GREGORIAN_MONTHS, Number(year), Number(month), date.day, options.monthEnd ?? "constrain");
}

/** The time of `clock` with some fields changed. Alone, `nanosecond` is the whole fraction. */
export function changedClock(clock: ClockShape, fields: Changes): Omit<Moment, "epochDay"> {
  const { hour = clock.hour, minute = clock.minute, second = clock.second } = fields;
  const hasLargerUnits = fields.millisecond !== undefined || fields.microsecond !== undefined;
  const own = hasLargerUnits ? unitCounts(elapsed(0, clock.nanosecond)).slice(-3) : [0, 0, clock.nanosecond];
  const { millisecond = own[0], microsecond = own[1], nanosecond = own[2] } = fields;
  return readTimeFields({ hour, minute, second, millisecond, microsecond, nanosecond });
}
