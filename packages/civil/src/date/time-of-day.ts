import type { CivilFields, Instant, Zone } from "@gotime/core";
import { type Moment, momentAt, momentOfWall, periodAt, splitSeconds, wallSecond } from "@gotime/core/internal";
import {
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  checkCivilOptions,
  checkInstant,
  checkText,
  nanosOf,
  noteWalk,
  readTimeFields,
  refuseConstruction,
  refuseValue,
  type ValueKind,
  zoneOf,
} from "@gotime/core/internal/arguments";
import { clockText } from "@gotime/core/internal/encoding";
import { SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import type { Duration } from "@gotime/duration";
import { checkDuration, distance, durationOf } from "@gotime/duration/internal";
import { adviceFor } from "./advice.ts";
import { changedClock, checkChanges, TIME_FIELDS } from "./changed-fields.ts";
import { readTimeText } from "./wall-text.ts";

/** A time on the clock. What it leaves out is zero. */
export type TimeFields = Required<Pick<CivilFields, "hour">> &
  Pick<CivilFields, "minute" | "second" | "millisecond" | "microsecond" | "nanosecond">;

const ADVICE = /* @__PURE__ */ adviceFor("TimeOfDay", "text, or fields that include hour");
const KIND: ValueKind = { title: "a TimeOfDay", home: "@gotime/civil", field: "hour", advice: ADVICE };
const SOURCE: ValueKind = { title: 'text such as "13:40" or { hour, minute }', advice: ADVICE };

/**
 * A time on the clock, with no date and no zone: opening hours, an alarm, SQL's TIME. `date.atTime(time)` puts it on a day.
 *
 * Convert it with `toTemporalPlain`, and do not pass Temporal the object: its `nanosecond` only runs to 999.
 */
export class TimeOfDay {
  /** From 0 to 23. */
  declare readonly hour: number;
  /** From 0 to 59. */
  declare readonly minute: number;
  /** From 0 to 59. */
  declare readonly second: number;
  /** From 0 to 999,999,999. */
  declare readonly nanosecond: number;

  private constructor(key: ConstructorKey, secondOfDay: number, nanosecond: number) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a TimeOfDay", "TimeOfDay.from()");
    const { hour, minute, second } = splitSeconds(secondOfDay);
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.nanosecond = nanosecond;
  }

  /**
   * The time of ISO 8601 text, of some fields, or of a Temporal.PlainTime. `24:00`, a leap second, a fraction finer than
   * a nanosecond, and text with `Z` or an offset are a `RangeError`.
   *
   * @example
   * TimeOfDay.from("13:40").toString(); // "13:40:00"
   * TimeOfDay.from({ hour: 9, millisecond: 250 }).toString(); // "09:00:00.25"
   */
  static from(value: string | TimeFields): TimeOfDay {
    if (typeof value === "string") {
      checkText("text", value);
      return timeOf(readTimeText(value));
    }
    if (value?.hour === undefined) refuseValue("time", SOURCE, value);
    return isTimeOfDay(value) ? value : timeOf(readTimeFields(value));
  }

  /**
   * The time that a clock in `zone` shows at `instant`. The bounds have one too, as in `toCivil`.
   *
   * @example
   * TimeOfDay.at(Instant.fromUnix(0), { zone: fixedZone(-3600) }).toString(); // "23:00:00"
   */
  static at(instant: Instant, options: { zone?: Zone } = {}): TimeOfDay {
    checkInstant("instant", instant);
    checkCivilOptions(options);
    const { offset } = periodAt(zoneOf(options), instant);
    return timeOf({ secondOfDay: wallSecond(instant, offset), nanosecond: instant.nanosecond });
  }

  /** -1 if `a` is earlier in the day than `b`, 1 if it is later, else 0. You can pass it to `sort`. */
  static compare(a: TimeOfDay, b: TimeOfDay): number {
    return Math.sign(compareClocks(checkTime("a", a), checkTime("b", b)));
  }

  /**
   * The time `duration` later. It wraps around midnight, in either direction.
   *
   * @example
   * TimeOfDay.from("23:30").add(Duration.hours(1)).toString(); // "00:30:00"
   */
  add(duration: Duration): TimeOfDay {
    checkDuration("duration", duration);
    return timeOf(momentAt(0, secondOfDayOf(this) + duration.wholeSeconds, this.nanosecond + duration.extraNanos));
  }

  /**
   * This time with one or more of its fields changed. A field out of range is a `RangeError`. Alone, `nanosecond` is the
   * whole fraction; beside `millisecond` or `microsecond`, each of the three is its own three digits, as in Temporal.
   *
   * @example
   * TimeOfDay.from("09:30:15").with({ minute: 0 }).toString(); // "09:00:15"
   */
  with(fields: Partial<TimeFields>): TimeOfDay {
    checkChanges(fields, TIME_FIELDS);
    return timeOf(changedClock(this, fields));
  }

  /**
   * The time on the clock from this to `other`. It is negative if `other` is earlier in the day, and never wraps.
   *
   * @example
   * TimeOfDay.from("09:00").durationUntil(TimeOfDay.from("17:30")).toString(); // "8h30m0s"
   */
  durationUntil(other: TimeOfDay): Duration {
    return durationOf(distance(momentOfWall(this), momentOfWall(checkTime("other", other))));
  }

  /** Whether `other` is the same time. `===` compares objects, not times. */
  equals(other: TimeOfDay): boolean {
    return compareClocks(this, checkTime("other", other)) === 0;
  }

  /** Whether this is strictly earlier in the day than `other`. */
  isBefore(other: TimeOfDay): boolean {
    return compareClocks(this, checkTime("other", other)) < 0;
  }

  /** Whether this is strictly later in the day than `other`. */
  isAfter(other: TimeOfDay): boolean {
    return compareClocks(this, checkTime("other", other)) > 0;
  }

  /** ISO 8601, always with seconds, and with a fraction only where there is one. `TimeOfDay.from` reads it back. */
  toString(): string {
    return clockText(secondOfDayOf(this), this.nanosecond);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** Throws a `TypeError`, because `a < b` and `a - b` would silently give wrong results. */
  valueOf(): never {
    throw new TypeError("a TimeOfDay is not a number: use isBefore(), TimeOfDay.compare() or String()");
  }

  /** @internal */
  get "gotime.walk"(): undefined {
    return noteWalk(this);
  }

  /** @internal */
  get nanos(): undefined {
    return nanosOf(this, "a TimeOfDay", "its hour, minute, second and nanosecond");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "TimeOfDay";
  }
}

type ClockFields = Pick<TimeOfDay, "hour" | "minute" | "second" | "nanosecond">;

/** The seconds since midnight on the clock. */
export function secondOfDayOf({ hour, minute, second }: ClockFields): number {
  return hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second;
}

/** Negative if `a` is earlier in the day than `b`, positive if it is later, else 0. */
export function compareClocks(a: ClockFields, b: ClockFields): number {
  return secondOfDayOf(a) - secondOfDayOf(b) || a.nanosecond - b.nanosecond;
}

function isTimeOfDay(value: unknown): value is TimeOfDay {
  return value instanceof TimeOfDay;
}

function checkTime(name: string, value: TimeOfDay): TimeOfDay {
  return isTimeOfDay(value) ? value : refuseValue(name, KIND, value);
}

function timeOf({ secondOfDay, nanosecond }: Omit<Moment, "epochDay">): TimeOfDay {
  // @ts-expect-error: the constructor is private to this file
  return new TimeOfDay(CONSTRUCTOR_KEY, secondOfDay, nanosecond);
}
