import { checkInteger, type Integer, infiniteSum, refuse } from "../arguments/checks.ts";
import { boundToward, checkOverflowOrIndex, type Overflow, overflowed, saturate } from "../arguments/overflow.ts";
import { nanosOf, noteWalk } from "../arguments/protobuf-guard.ts";
import {
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  refuseConstruction,
  refuseValue,
  type ValueKind,
} from "../arguments/values.ts";
import {
  HOST_RANGE_DAYS,
  MICROS_PER_SECOND,
  MILLIS_PER_DAY,
  MILLIS_PER_SECOND,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
} from "../units.ts";
import { isoText } from "./iso-text.ts";
import {
  compareMoments,
  isWellInRange,
  type Moment,
  momentAt,
  momentOfCount,
  momentOfMillis,
  momentOfNanos,
} from "./moment.ts";

/** Below this, the sums in `instantAt` are exact. */
const MAX_EXACT_SUM = 9e15;
/** Within this many days of 1970, a count of nanoseconds fits an int64. */
const INT64_DAYS = 1e5;

/** How to get an Instant from each other kind of value. */
export const INSTANT_ADVICE: ValueKind["advice"] = {
  Date: "Instant.fromDate(date)",
  "time.Time": "time.ToInstant(t)",
  CivilDate: "date.start({ zone })",
  CivilDateTime: "dateTime.toInstant({ zone })",
  TimeOfDay: "date.atTime(time).toInstant({ zone })",
  ZonedInstant: "its .instant",
  "Temporal.Instant": "fromTemporalInstant(value)",
  "Temporal.ZonedDateTime": "fromTemporalInstant(value)",
  string: "parseTimestamp(text).instant",
  number: "Instant.fromUnixMilli(n)",
  bigint: "Instant.fromUnixNano(n)",
  otherwise: "fromCivil(fields, { zone })",
};

const KIND: ValueKind = { title: "an Instant", home: "@gotime/core", field: "epochDay", advice: INSTANT_ADVICE };

/** A source of time and of timers. Pass `systemClock` or your own to `Instant.now`. */
export interface Clock {
  /** The wall time, which can be stepped either way. */
  now(): Instant;
  /** A reading that never goes back, from an arbitrary origin. */
  monotonic(): Instant;
  /** Calls back once `monotonic()` has reached the deadline, and never before it returns; the result cancels. */
  schedule(deadline: Instant, callback: () => void): () => void;
}

/**
 * A point in time: any int64 count of Unix seconds, plus nanoseconds. It has no zone and no calendar.
 *
 * `Instant.MIN` and `Instant.MAX` are the infinite past and future. Adding to one, or rounding it, returns it unchanged
 * and does not count as overflow.
 */
export class Instant {
  // A class that names itself in its own body is renamed by the build, so this says `this`.
  /** The infinite past, which compares and prints as -292277022657-01-27T08:29:52Z. */
  static readonly MIN: Instant = new this(CONSTRUCTOR_KEY, -106_751_991_167_301, 30_592, 0);
  /** The infinite future, which compares and prints as +292277026596-12-04T15:30:07.999999999Z. */
  static readonly MAX: Instant = new this(CONSTRUCTOR_KEY, 106_751_991_167_300, 55_807, NANOS_PER_SECOND - 1);

  /** @internal A native field: otherwise the huge day of a bound makes V8 box the day of every Instant. */
  readonly epochDay: number;
  /** @internal */
  declare readonly secondOfDay: number;
  /** The nanoseconds past the second, from 0 to 999,999,999, before 1970 too. */
  declare readonly nanosecond: number;

  private constructor(key: ConstructorKey, epochDay: number, secondOfDay: number, nanosecond: number) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("an Instant", "Instant.fromUnix()");
    this.epochDay = epochDay;
    this.secondOfDay = secondOfDay;
    this.nanosecond = nanosecond;
  }

  /**
   * The time by `clock`. By default it is `Date.now()`, in whole milliseconds; `systemClock` is finer.
   *
   * @example
   * Instant.now().nanosecond % 1_000_000; // 0
   */
  static now(clock?: Clock): Instant {
    return clock === undefined ? instantOf(momentOfMillis(Date.now())) : checkInstant("clock.now()", clock?.now?.());
  }

  /**
   * -1 if `a` is earlier than `b`, 1 if it is later, else 0. You can pass it to `sort`.
   *
   * @example
   * [Instant.MAX, Instant.MIN].sort(Instant.compare); // [Instant.MIN, Instant.MAX]
   */
  static compare(a: Instant, b: Instant): number {
    return Math.sign(compareMoments(checkInstant("a", a), checkInstant("b", b)));
  }

  /**
   * The instant `seconds` plus `nanos` after 1970-01-01T00:00:00Z. Either may be negative or huge, but `nanos` past
   * 2^53 must be a bigint: as a number it has already lost digits. A fraction is a `RangeError`, and `overflow` decides
   * past a bound.
   *
   * @example
   * Instant.fromUnix(1700000000, -1).toString(); // "2023-11-14T22:13:19.999999999Z"
   */
  static fromUnix<R = never>(seconds: Integer, nanos: Integer = 0, overflow?: Overflow<R>): Instant | R {
    return fromCount("seconds", seconds, 1, nanos, overflow);
  }

  /**
   * The instant of a count of Unix milliseconds, which must be whole. A fraction is a `RangeError`, and `overflow`
   * decides past a bound.
   *
   * @example
   * Instant.fromUnixMilli(-1).toString(); // "1969-12-31T23:59:59.999Z"
   */
  static fromUnixMilli<R = never>(millis: Integer, overflow?: Overflow<R>): Instant | R {
    return fromCount("millis", millis, MILLIS_PER_SECOND, 0, overflow);
  }

  /**
   * The instant of a count of Unix microseconds, which must be whole. A fraction is a `RangeError`, and `overflow`
   * decides past a bound.
   *
   * @example
   * Instant.fromUnixMicro(1_500_000).toString(); // "1970-01-01T00:00:01.5Z"
   */
  static fromUnixMicro<R = never>(micros: Integer, overflow?: Overflow<R>): Instant | R {
    return fromCount("micros", micros, MICROS_PER_SECOND, 0, overflow);
  }

  /**
   * The instant of a count of Unix nanoseconds. Past 2^53, which is April 1970, it must be a bigint. A fraction is a
   * `RangeError`, and `overflow` decides past a bound.
   *
   * @example
   * Instant.fromUnixNano(1_700_000_000_000_000_001n).toString(); // "2023-11-14T22:13:20.000000001Z"
   */
  static fromUnixNano<R = never>(nanos: Integer, overflow?: Overflow<R>): Instant | R {
    return fromCount("seconds", 0, 1, nanos, overflow);
  }

  /**
   * The instant of a `Date`. An Invalid Date is a `RangeError`.
   *
   * @example
   * Instant.fromDate(new Date(1500)).toString(); // "1970-01-01T00:00:01.5Z"
   */
  static fromDate(date: Date): Instant {
    return fromCount("date", date?.getTime?.() ?? refuse("date", "a Date", date), MILLIS_PER_SECOND, 0);
  }

  /** The seconds since 1970, rounded down. */
  get unixSeconds(): bigint {
    return toCount(this, 1);
  }

  /** The milliseconds since 1970, rounded down, and exact beyond int64. */
  get unixMilli(): bigint {
    return toCount(this, MILLIS_PER_SECOND);
  }

  /** The microseconds since 1970, rounded down, and exact beyond int64. */
  get unixMicro(): bigint {
    return toCount(this, MICROS_PER_SECOND);
  }

  /** The nanoseconds since 1970, exact beyond int64. */
  get unixNano(): bigint {
    return toCount(this, NANOS_PER_SECOND);
  }

  /** False for `Instant.MIN` and `Instant.MAX` alone. */
  get isFinite(): boolean {
    return isFiniteMoment(this);
  }

  /** Whether `other` is the same point in time. `===` compares objects, not times. */
  equals(other: Instant): boolean {
    return compareMoments(this, checkInstant("other", other)) === 0;
  }

  /** Whether this is strictly earlier than `other`. */
  isBefore(other: Instant): boolean {
    return compareMoments(this, checkInstant("other", other)) < 0;
  }

  /** Whether this is strictly later than `other`. */
  isAfter(other: Instant): boolean {
    return compareMoments(this, checkInstant("other", other)) > 0;
  }

  /**
   * A `Date`, rounded down to the millisecond. Dates end 100 million days either side of 1970; `overflow` decides
   * beyond.
   *
   * @example
   * Instant.fromUnix(0, 1_999_999).toDate().getTime(); // 1
   * Instant.MAX.toDate(orUndefined); // undefined
   */
  toDate<R = never>(overflow?: Overflow<R>): Date | R {
    checkOverflowOrIndex(overflow);
    const millis = Number(this.unixMilli);
    const limit = HOST_RANGE_DAYS * MILLIS_PER_DAY;
    return Math.abs(millis) > limit ? overflowed(new Date(Math.sign(millis) * limit), overflow) : new Date(millis);
  }

  /**
   * ISO 8601 in UTC, with no trailing zeros in the fraction. A year outside 0000-9999 has a sign and six or more digits.
   *
   * @example
   * Instant.fromUnix(253402300800, 5e8).toString(); // "+010000-01-01T00:00:00.5Z"
   */
  toString(): string {
    return isoText(this);
  }

  /** The same text as `toString`, which `parseTimestamp` reads back. */
  toJSON(): string {
    return isoText(this);
  }

  /** Throws a `TypeError`, because `a < b` and `a - b` would silently give wrong results. */
  valueOf(): never {
    throw new TypeError("an Instant is not a number: use isBefore(), unixMilli or String()");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Instant ${isoText(this)}`;
  }

  /** @internal */
  get "gotime.walk"(): undefined {
    return noteWalk(this);
  }

  /** @internal */
  get nanos(): undefined {
    return nanosOf(this, "an Instant", "toProtoTimestamp()");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "Instant";
  }
}

/** Gives `value` back, or throws a `TypeError` if it is no Instant. */
export function checkInstant(name: string, value: Instant): Instant {
  // The first test is quicker than `instanceof`, which walks the prototypes.
  return value?.constructor === Instant || value instanceof Instant ? value : refuseValue(name, KIND, value);
}

/** False for the bounds alone. It goes by value, since a bound may have been cloned or wrapped in a Proxy. */
export function isFiniteMoment(moment: Moment): boolean {
  return isWellInRange(moment.epochDay) || compareMoments(moment, nearestBound(moment.epochDay)) !== 0;
}

/** The instant `seconds` and `nanos` after the start of an epoch day. Both are safe integers of any sign. */
export function instantAt<R = never>(
  epochDay: number,
  seconds: number,
  nanos: number,
  overflow?: Overflow<R>,
): Instant | R {
  return instantOf(momentAt(epochDay, seconds, nanos), overflow);
}

/** The Instant of a moment, or what `overflow` makes of the bound that it passed. A bound is that very object. */
export function instantOf<R = never>(moment: Moment, overflow?: Overflow<R>): Instant | R {
  const { epochDay, secondOfDay, nanosecond } = moment;
  return isWellInRange(epochDay)
    ? newInstant(epochDay, secondOfDay, nanosecond)
    : withinBounds(newInstant(epochDay, secondOfDay, nanosecond), overflow);
}

function newInstant(epochDay: number, secondOfDay: number, nanosecond: number): Instant {
  // @ts-expect-error: the constructor is private to this file
  return new Instant(CONSTRUCTOR_KEY, epochDay, secondOfDay, nanosecond);
}

function nearestBound(epochDay: number): Instant {
  return boundToward(epochDay, Instant.MIN, Instant.MAX);
}

function withinBounds<R>(instant: Instant, overflow: Overflow<R> | undefined): Instant | R {
  const bound = nearestBound(instant.epochDay);
  const excess = compareMoments(instant, bound) * Math.sign(instant.epochDay);
  if (excess > 0) return overflowed(bound, overflow);
  return excess < 0 ? instant : bound;
}

/** The whole units from 1970 to a moment, rounded down, where a second has `perSecond` of them. */
export function toCount({ epochDay, secondOfDay, nanosecond }: Moment, perSecond: number): bigint {
  const fraction = BigInt((nanosecond / (NANOS_PER_SECOND / perSecond)) | 0);
  // V8 keeps an expression in int64 until it first overflows. With one for both, a far day makes all calls 3 times as slow.
  return Math.abs(epochDay) < INT64_DAYS
    ? (BigInt(epochDay | 0) * BigInt(SECONDS_PER_DAY) + BigInt(secondOfDay)) * BigInt(perSecond) + fraction
    : (BigInt(epochDay) * BigInt(SECONDS_PER_DAY) + BigInt(secondOfDay)) * BigInt(perSecond) + fraction;
}

/** The instant of `count` units, of which a second has `perSecond`, plus `nanos`. */
function fromCount<R = never>(
  name: string,
  count: Integer,
  perSecond: number,
  nanos: Integer,
  overflow?: Overflow<R>,
): Instant | R {
  const units = checkInteger(name, count);
  const extraNanos = checkInteger("nanos", nanos);
  checkOverflowOrIndex(overflow);
  return Math.abs(units) + Math.abs(extraNanos) < MAX_EXACT_SUM
    ? instantOf(momentOfCount(units, perSecond, extraNanos), overflow)
    : fromLargeCount(count, perSecond, nanos, overflow);
}

function fromLargeCount<R>(count: Integer, perSecond: number, nanos: Integer, overflow?: Overflow<R>): Instant | R {
  const infinity = infiniteSum(count, nanos);
  if (infinity !== 0) return overflowed(nearestBound(infinity), overflow);
  const moment = momentOfNanos(BigInt(count) * BigInt(NANOS_PER_SECOND / perSecond) + BigInt(nanos));
  // Lost digits make no difference to a result that is past a bound.
  const hasLostDigits = typeof nanos === "number" && !Number.isSafeInteger(nanos);
  if (hasLostDigits && instantOf(moment, saturate).isFinite) refuse("nanos past 2^53", "a bigint", nanos, RangeError);
  return instantOf(moment, overflow);
}
