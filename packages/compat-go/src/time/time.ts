import { Instant, type Integer, saturate, type ZonePeriod } from "@gotime/core";
import {
  compareMoments,
  dateOfEpochDay,
  instantOf,
  isFiniteMoment,
  isoWeek,
  isWellInRange,
  type Moment,
  periodAtMoment,
  splitSeconds,
  toCount,
  wallDay,
  wallSecond,
  weekdayOfEpochDay,
  yearDayOf,
} from "@gotime/core/internal";
import {
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  nanosOf,
  noteWalk,
  refuseConstruction,
  refuseValue,
  type ValueKind,
} from "@gotime/core/internal/arguments";
import { MONTH_NAMES } from "@gotime/core/internal/encoding";
import {
  MICROS_PER_SECOND,
  MILLIS_PER_SECOND,
  MINUTES_PER_HOUR,
  NANOS_PER_SECOND,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
  YEAR_ONE_DAY,
} from "@gotime/core/units";
import { elapsedBetween, momentAfter, roundMoment } from "@gotime/duration/internal";
import type { CheckedLayout } from "@gotime/format";
import { goQuote, writeTime } from "@gotime/format/internal";
import { append } from "../builtins/bytes.ts";
import { saturateInt64 } from "../builtins/int64.ts";
import { checkDuration, type Duration, isPositive, newDuration } from "../duration/duration.ts";
import { checkLocation, Local, type Location, UTC } from "../location/location.ts";
import { encodeBinary } from "../wire/binary-form.ts";
import { marshalText } from "../wire/text-form.ts";
import type { Origin } from "./monotonic.ts";
import { keepOrigin, monotonicText, seenFrom } from "./monotonic.ts";
import type { Month, Weekday } from "./month-weekday.ts";
import { momentOfAddDate } from "./wall-clock.ts";

const KIND: ValueKind = {
  title: "a time.Time",
  home: "@gotime/compat-go",
  field: "location",
  advice: {
    Date: "time.FromDate(date)",
    Instant: "time.FromInstant(instant)",
    ZonedInstant: "time.FromInstant() on its .instant",
    CivilDateTime: "time.FromInstant(dateTime.toInstant({ zone }))",
    CivilDate: "time.FromInstant(date.start({ zone }))",
    "Temporal.Instant": "FromTemporal(value)",
    "Temporal.ZonedDateTime": "FromTemporal(value)",
    "Temporal.PlainDate": "time.FromInstant(fromCivil(value, { zone }))",
    "Temporal.PlainDateTime": "time.FromInstant(fromCivil(value, { zone }))",
    string: "time.Parse(layout, text)",
    otherwise: "time.UnixMilli(n) or time.ZeroTime",
  },
};

/**
 * An instant to the nanosecond, with the Location in which its fields are read. Results saturate at `MinTime` and
 * `MaxTime`, which behave like infinity: adding to one, or rounding it, leaves it unchanged.
 *
 * A Time from `Now` also has a monotonic reading. Two that have one compare and subtract by it, so changing the system
 * clock does not affect them. Times from two clocks, such as the real one and a virtual one, go by their wall times.
 * As in Go, `Add` keeps the reading and every other method that gives a Time drops it.
 */
export class Time {
  /** @internal A native field: otherwise the huge day of a bound makes V8 box the day of every Time. */
  readonly epochDay: number;
  /** @internal */
  declare readonly secondOfDay: number;
  /** @internal */
  declare readonly nanosecond: number;
  /** @internal */
  declare readonly location: Location;
  /** @internal See monotonic.ts. */
  declare readonly origin: Origin | undefined;

  private constructor(key: ConstructorKey, moment: Moment, location: Location, origin: Origin | undefined) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a Time", "time.ZeroTime");
    this.epochDay = moment.epochDay;
    this.secondOfDay = moment.secondOfDay;
    this.nanosecond = moment.nanosecond;
    this.location = location;
    this.origin = origin;
  }

  /** Whether this is strictly earlier than `u`. */
  Before(u: Time): boolean {
    return order(this, u) < 0;
  }

  /** Whether this is strictly later than `u`. */
  After(u: Time): boolean {
    return order(this, u) > 0;
  }

  /**
   * Whether `u` is the same instant, in whatever Location. `===` compares objects, not times.
   *
   * @example
   * const t = time.Unix(0, 0);
   * t.UTC().Equal(t.In(time.FixedZone("CET", 3600))); // true
   */
  Equal(u: Time): boolean {
    return order(this, u) === 0;
  }

  /**
   * -1 if this is earlier than `u`, 1 if it is later, else 0.
   *
   * @example
   * [time.MaxTime, time.ZeroTime].sort((a, b) => a.Compare(b)); // [time.ZeroTime, time.MaxTime]
   */
  Compare(u: Time): number {
    return Math.sign(order(this, u));
  }

  /**
   * Whether this is 0001-01-01T00:00:00Z, the instant of `ZeroTime`.
   *
   * @example
   * time.Unix(0, 0).IsZero(); // false
   */
  IsZero(): boolean {
    return this.Equal(ZeroTime);
  }

  /**
   * False for the instants of `MinTime` and `MaxTime` alone, so it tells whether a result saturated.
   *
   * @example
   * time.ZeroTime.AddDate(1e12, 0, 0).IsFinite(); // false
   */
  IsFinite(): boolean {
    return isFiniteMoment(this);
  }

  /**
   * The Time `d` later. It is elapsed time, so 24 hours may not give the same time of day: see `AddDate`. The result
   * saturates, and `MinTime` and `MaxTime` stay as they are.
   *
   * @example
   * time.MaxTime.Add(time.Hour.Neg()); // time.MaxTime
   */
  Add(d: Duration): Time {
    checkDuration("d", d);
    if (!isFiniteMoment(this)) return this;
    const moment = momentAfter(this, d);
    return newTime(moment, this.location, this.origin === undefined ? undefined : keepOrigin(moment, this.origin));
  }

  /**
   * The time from `u` to this, saturated. `MinTime` and `MaxTime` are infinitely far from every other Time, and at zero
   * distance from themselves.
   *
   * @example
   * time.Unix(5400, 0).Sub(time.Unix(0, 0)).String(); // "1h30m0s"
   * time.Unix(0, 0).Sub(time.ZeroTime); // time.MaxDuration
   */
  Sub(u: Time): Duration {
    checkTime("u", u);
    return newDuration(elapsedBetween(seenFrom(this, u), this));
  }

  /**
   * The same time of day on another date, so a day need not be 24 hours. Fields carry over: 31 January plus a month is
   * in March. The result saturates, and `MinTime` and `MaxTime` stay as they are.
   *
   * A wall time that the Location skips or repeats is resolved as in `time.Date`. West of UTC, a skipped time moves
   * back, and a repeated time is its first pass. Elsewhere, they move forward and are the second pass.
   *
   * @example
   * time.Date(2026, 1, 31, 0, 0, 0, 0, time.UTC).AddDate(0, 1, 0).Format(time.DateOnly); // "2026-03-03"
   * const t = time.Date(2026, 3, 7, 2, 30, 0, 0, time.LoadLocation("America/New_York"));
   * t.AddDate(0, 0, 1).Format("15:04 MST"); // "01:30 EST"
   */
  AddDate(years: Integer, months: Integer, days: Integer): Time {
    return newTime(momentOfAddDate(this.location.zone, this, years, months, days), this.location);
  }

  /**
   * The nearest multiple of `d` since the zero Time, whatever the Location; half way rounds up. If `d` is not positive,
   * the same instant.
   *
   * @example
   * time.Unix(90, 0).UTC().Round(time.Minute).Format(time.TimeOnly); // "00:02:00"
   */
  Round(d: Duration): Time {
    return toMultiple(this, d, true);
  }

  /**
   * The multiple of `d` since the zero Time at or before this, whatever the Location. If `d` is not positive, the same
   * instant. So 24 hours give midnight in UTC, and not in the Location.
   *
   * @example
   * const t = time.Date(2026, 7, 1, 15, 4, 5, 0, time.LoadLocation("Asia/Tokyo"));
   * t.Truncate(time.Hour.Mul(24)).Format(time.DateTime); // "2026-07-01 09:00:00"
   */
  Truncate(d: Duration): Time {
    return toMultiple(this, d, false);
  }

  /**
   * The same instant, read in `loc`.
   *
   * @example
   * time.Unix(0, 0).In(time.LoadLocation("Asia/Tokyo")).Format(time.RFC3339); // "1970-01-01T09:00:00+09:00"
   */
  In(loc: Location): Time {
    checkLocation(loc, "Time.In");
    return timeInRange(this, loc);
  }

  /** The same instant, read in UTC. */
  UTC(): Time {
    return timeInRange(this, UTC);
  }

  /** The same instant, read in `Local`. */
  Local(): Time {
    return timeInRange(this, Local);
  }

  /** The Location in which the fields are read. */
  Location(): Location {
    return this.location.canonical();
  }

  /**
   * The abbreviation in force, and its offset in seconds east of UTC.
   *
   * @example
   * time.Date(2026, 7, 1, 0, 0, 0, 0, time.LoadLocation("Europe/Berlin")).Zone(); // ["CEST", 7200]
   */
  Zone(): [name: string, offset: number] {
    const period = periodOf(this);
    return [period.abbreviation, period.offset];
  }

  /**
   * When the abbreviation and offset in force start and end. `ZeroTime` stands for "always" and "forever".
   *
   * @example
   * const [, end] = time.Date(2026, 7, 1, 0, 0, 0, 0, time.LoadLocation("Europe/Berlin")).ZoneBounds();
   * end.Format(time.RFC3339); // "2026-10-25T02:00:00+01:00"
   */
  ZoneBounds(): [start: Time, end: Time] {
    const { start, end } = periodOf(this);
    return [
      start.isFinite ? newTime(start, this.location) : ZeroTime,
      end.isFinite ? newTime(end, this.location) : ZeroTime,
    ];
  }

  /**
   * Whether the zone's data calls this daylight time.
   *
   * @example
   * time.Date(2026, 1, 1, 0, 0, 0, 0, time.LoadLocation("Australia/Sydney")).IsDST(); // true
   */
  IsDST(): boolean {
    return periodOf(this).isDst;
  }

  /**
   * The year, month and day.
   *
   * @example
   * time.Unix(0, 0).UTC().Date(); // [1970, time.January, 1]
   */
  Date(): [year: number, month: Month, day: number] {
    const date = dateOfEpochDay(dayOf(this));
    return [date.year, date.month, date.day];
  }

  /** The Gregorian year. There is a year 0. */
  Year(): number {
    return dateOfEpochDay(dayOf(this)).year;
  }

  /** The month, from January as 1. */
  Month(): Month {
    return dateOfEpochDay(dayOf(this)).month;
  }

  /** The day of the month, from 1. */
  Day(): number {
    return dateOfEpochDay(dayOf(this)).day;
  }

  /** The day of the week, from Sunday as 0. */
  Weekday(): Weekday {
    return weekdayOfEpochDay(dayOf(this));
  }

  /** The day of the year, from 1 to 366. */
  YearDay(): number {
    return yearDayOf(dateOfEpochDay(dayOf(this)));
  }

  /**
   * The ISO 8601 week, from 1 to 53, and its year, which around 1 January may not be `Year()`.
   *
   * @example
   * time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC).ISOWeek(); // [2026, 53]
   */
  ISOWeek(): [year: number, week: number] {
    return isoWeek(dayOf(this));
  }

  /**
   * The hour, minute and second.
   *
   * @example
   * time.Unix(3723, 0).UTC().Clock(); // [1, 2, 3]
   */
  Clock(): [hour: number, min: number, sec: number] {
    const { hour, minute, second } = splitSeconds(secondOf(this));
    return [hour, minute, second];
  }

  /** From 0 to 23. */
  Hour(): number {
    return (secondOf(this) / SECONDS_PER_HOUR) | 0;
  }

  /** From 0 to 59. */
  Minute(): number {
    return ((secondOf(this) / SECONDS_PER_MINUTE) | 0) % MINUTES_PER_HOUR;
  }

  /** From 0 to 59. */
  Second(): number {
    return secondOf(this) % SECONDS_PER_MINUTE;
  }

  /** From 0 to 999,999,999, before 1970 too. */
  Nanosecond(): number {
    return this.nanosecond;
  }

  /**
   * The seconds since 1970, rounded down. Every Time fits.
   *
   * @example
   * time.UnixMilli(-1).Unix(); // -1n
   */
  Unix(): bigint {
    return toCount(this, 1);
  }

  /**
   * The milliseconds since 1970, rounded down, and saturated to int64.
   *
   * @example
   * Number(time.Unix(1, 999_999).UnixMilli()); // 1000
   */
  UnixMilli(): bigint {
    return saturateInt64(toCount(this, MILLIS_PER_SECOND));
  }

  /**
   * The microseconds since 1970, rounded down, and saturated to int64.
   *
   * @example
   * time.Unix(1, 1999).UnixMicro(); // 1000001n
   */
  UnixMicro(): bigint {
    return saturateInt64(toCount(this, MICROS_PER_SECOND));
  }

  /**
   * The nanoseconds since 1970, saturated to int64: it holds only the years 1678 to 2262.
   *
   * @example
   * time.ZeroTime.UnixNano(); // -9223372036854775808n
   */
  UnixNano(): bigint {
    return saturateInt64(toCount(this, NANOS_PER_SECOND));
  }

  /**
   * Writes this as `layout` shows the reference time, Mon Jan 2 15:04:05 MST 2006. All other text is copied. A fraction
   * is cut off, never rounded. No layout is an error, so check one with `checkLayout`.
   *
   * @example
   * time.Unix(0, 0).UTC().Format("2 Jan 2006, 15:04"); // "1 Jan 1970, 00:00"
   */
  Format<L extends string>(layout: CheckedLayout<L>): string {
    return writeTime(layout, this, periodOf(this));
  }

  /**
   * `b` and then the text of `Format`, in a new array.
   *
   * @example
   * new TextDecoder().decode(time.ZeroTime.AppendFormat("day=", time.DateOnly)); // "day=0001-01-01"
   */
  AppendFormat<L extends string>(b: Uint8Array | string | null, layout: CheckedLayout<L>): Uint8Array {
    return append(b, this.Format<L>(layout));
  }

  /**
   * Such as `2009-11-10 23:00:00.5 +0000 UTC`, with any monotonic reading after it. `parseTimestamp` reads it.
   *
   * @example
   * time.Unix(0, 5e8).UTC().String(); // "1970-01-01 00:00:00.5 +0000 UTC"
   */
  String(): string {
    return this.Format("2006-01-02 15:04:05.999999999 -0700 MST") + monotonicText(this);
  }

  /**
   * The Go source for this Time, as `%#v` prints it.
   *
   * @example
   * time.ZeroTime.GoString(); // "time.Date(1, time.January, 1, 0, 0, 0, 0, time.UTC)"
   */
  GoString(): string {
    const [year, month, day] = this.Date();
    const fields = [year, `time.${MONTH_NAMES[month - 1]}`, day, ...this.Clock(), this.nanosecond];
    return `time.Date(${fields.join(", ")}, ${goSyntaxOf(this.Location())})`;
  }

  /**
   * RFC 3339 with nanoseconds. It throws for a year outside 0000-9999 or an offset of a day or more. RFC 3339 has no
   * place for an offset's seconds, so a Time with some is written in UTC.
   *
   * @example
   * new TextDecoder().decode(time.Unix(0, 5e8).UTC().MarshalText()); // "1970-01-01T00:00:00.5Z"
   */
  MarshalText(): Uint8Array {
    return append(null, marshalText(this, periodOf(this), "MarshalText"));
  }

  /**
   * `b` and then the text of `MarshalText`, in a new array.
   *
   * @example
   * new TextDecoder().decode(time.ZeroTime.AppendText("at=")); // "at=0001-01-01T00:00:00Z"
   */
  AppendText(b: Uint8Array | string | null): Uint8Array {
    return append(b, marshalText(this, periodOf(this), "AppendText"));
  }

  /**
   * The text of `MarshalText` in quotes.
   *
   * @example
   * new TextDecoder().decode(time.ZeroTime.MarshalJSON()); // '"0001-01-01T00:00:00Z"'
   */
  MarshalJSON(): Uint8Array {
    return append(null, `"${this.toJSON()}"`);
  }

  /**
   * Go's binary form, which keeps the offset but not the zone. It throws for a Time or offset that the form cannot
   * hold.
   *
   * @example
   * time.ZeroTime.MarshalBinary().length; // 15
   */
  MarshalBinary(): Uint8Array {
    return marshalBinary(this);
  }

  /**
   * `b` and then the bytes of `MarshalBinary`, in a new array.
   *
   * @example
   * time.ZeroTime.AppendBinary(Uint8Array.of(0xff)).length; // 16
   */
  AppendBinary(b: Uint8Array | string | null): Uint8Array {
    return append(b, marshalBinary(this));
  }

  /**
   * The bytes of `MarshalBinary`.
   *
   * @example
   * time.GobDecode(time.ZeroTime.GobEncode()); // time.ZeroTime
   */
  GobEncode(): Uint8Array {
    return marshalBinary(this);
  }

  /** The same text as `String`. */
  toString(): string {
    return this.String();
  }

  /**
   * Has `JSON.stringify` write what `MarshalJSON` does, or throw as it does.
   *
   * @example
   * JSON.stringify({ at: time.ZeroTime }); // '{"at":"0001-01-01T00:00:00Z"}'
   */
  toJSON(): string {
    return marshalText(this, periodOf(this), "MarshalJSON");
  }

  /** Throws a `TypeError`, because `t < u` and `t - u` would silently give wrong results. */
  valueOf(): never {
    throw new TypeError("a Time cannot be used as a number: use Before(), Sub() or UnixMilli()");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Time ${this}`;
  }

  /** @internal */
  get "gotime.walk"(): undefined {
    return noteWalk(this);
  }

  /** @internal */
  get nanos(): undefined {
    return nanosOf(this, "a Time", "timestamppb.New(t)");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "time.Time";
  }
}

function order(t: Time, u: Time): number {
  checkTime("u", u);
  return compareMoments(t, t.origin === u.origin ? u : seenFrom(t, u));
}

function toMultiple(t: Time, d: Duration, toNearest: boolean): Time {
  if (!isPositive("d", d) || !isFiniteMoment(t)) return timeInRange(t, t.location);
  return newTime(roundMoment(t, d, toNearest), t.location);
}

function periodOf(t: Time): ZonePeriod {
  return periodAtMoment(t.location.zone, t);
}

function dayOf(t: Time): number {
  return wallDay(t, periodOf(t).offset);
}

function secondOf(t: Time): number {
  return wallSecond(t, periodOf(t).offset);
}

function marshalBinary(t: Time): Uint8Array {
  return encodeBinary(t, t.location.role === "utc" ? undefined : periodOf(t).offset);
}

function goSyntaxOf(location: Location): string {
  if (location === UTC) return "time.UTC";
  return location === Local ? "time.Local" : `time.Location(${goQuote(location.String())})`;
}

/** The Time of a moment, saturated. The other parts are already checked. */
export function newTime(moment: Moment, location: Location, origin?: Origin): Time {
  return isWellInRange(moment.epochDay)
    ? timeInRange(moment, location, origin)
    : timeInRange(instantOf(moment, saturate), location, origin);
}

/** The same for a moment that is known not to lie past a bound. */
export function timeInRange(moment: Moment, location: Location, origin?: Origin): Time {
  // @ts-expect-error: the constructor is private to this file
  return new Time(CONSTRUCTOR_KEY, moment, location, origin);
}

/** Throws a `TypeError` unless `value` is a Time. */
export function checkTime(name: string, value: Time): void {
  // The first test is quicker than `instanceof`, which walks the prototypes.
  if (value?.constructor !== Time && !(value instanceof Time)) refuseValue(name, KIND, value);
}

/** Go's `time.Time{}`: 0001-01-01T00:00:00Z. It is an ordinary Time, and by custom means "not set". */
export const ZeroTime: Time = /* @__PURE__ */ newTime({ epochDay: YEAR_ONE_DAY, secondOfDay: 0, nanosecond: 0 }, UTC);
/** The infinite past, at which results saturate. It compares and prints as -292277022657-01-27 08:29:52 UTC. */
export const MinTime: Time = /* @__PURE__ */ boundTime("MIN");
/** The infinite future, at which results saturate. It compares and prints as 292277026596-12-04 15:30:07.999999999 UTC. */
export const MaxTime: Time = /* @__PURE__ */ boundTime("MAX");

function boundTime(bound: "MIN" | "MAX"): Time {
  return newTime(Instant[bound], UTC);
}
