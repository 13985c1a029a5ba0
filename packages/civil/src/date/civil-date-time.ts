import {
  type AddDateOptions,
  type Calendar,
  type CivilFields,
  type FromCivilOptions,
  Instant,
  type Overflow,
  orUndefined,
  type Zone,
} from "@gotime/core";
import type { SpanParts } from "@gotime/core/internal";
import {
  dateOfEpochDay,
  daysInMonth,
  epochDayAfter,
  instantAt,
  instantOf,
  isFiniteMoment,
  isWellInRange,
  type Moment,
  momentAfterTimePart,
  momentAt,
  momentOfWall,
  periodAt,
  resolveOffset,
  splitSeconds,
} from "@gotime/core/internal";
import {
  boundToward,
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  checkChoice,
  checkCivilOptions,
  checkInstant,
  checkMonthEnd,
  isCivilBound,
  nanosOf,
  noteWalk,
  overflowed,
  readDateFields,
  readSpan,
  readTimeFields,
  refuseConstruction,
  refuseValue,
  type ValueKind,
  zoneOf,
} from "@gotime/core/internal/arguments";
import { clockText, isoDateText, postgresDateText } from "@gotime/core/internal/encoding";
import { refuseBound } from "../spans/parts-between.ts";
import type { Span, SpanLike } from "../spans/span.ts";
import { type SpanOptions, spanBetween } from "../spans/span-between.ts";
import { adviceFor } from "./advice.ts";
import type { WithOptions } from "./changed-fields.ts";
import { changedClock, changedDay, checkChanges, DATE_FIELDS, TIME_FIELDS } from "./changed-fields.ts";
// biome-ignore lint/suspicious/noImportCycles: each class has a method that gives the other
import { CivilDate, compareDates } from "./civil-date.ts";
import { compareClocks, secondOfDayOf, TimeOfDay } from "./time-of-day.ts";
import { checkGregorianText, readDateTimeText } from "./wall-text.ts";

type DateTimeFields = Omit<CivilFields, "offset">;
type FromOptions<R> = { calendar?: Calendar; overflow?: Overflow<R> };

const ADVICE = /* @__PURE__ */ adviceFor("CivilDateTime", "text, or fields such as { ...date, ...time }");
const KIND: ValueKind = { title: "a CivilDateTime", home: "@gotime/civil", field: "year", advice: ADVICE };
const SOURCE: ValueKind = { title: 'text such as "2024-03-04T05:06" or { year, month, day, hour }', advice: ADVICE };

/**
 * A date and a time on the clock, with no zone: an appointment before its place is known, SQL's DATETIME. Its fields
 * are Gregorian. Every day has 24 hours.
 *
 * `CivilDateTime.MIN` and `CivilDateTime.MAX` are the infinite past and future. Adding to them leaves them unchanged.
 * Convert it with `toTemporalPlain`, and do not pass Temporal the object: its `nanosecond` only runs to 999.
 */
export class CivilDateTime {
  /** What a clock in UTC shows at `Instant.MIN`, and Postgres's `-infinity`. */
  static readonly MIN: CivilDateTime = /* @__PURE__ */ new this(CONSTRUCTOR_KEY, /* @__PURE__ */ boundInUtc("MIN"));
  /** What a clock in UTC shows at `Instant.MAX`, and Postgres's `infinity`. */
  static readonly MAX: CivilDateTime = /* @__PURE__ */ new this(CONSTRUCTOR_KEY, /* @__PURE__ */ boundInUtc("MAX"));

  // A native field, for the reason that CivilDate gives.
  /** The Gregorian year. Year 0 is 1 BC. */
  readonly year: number;
  /** From 1 to 12. */
  declare readonly month: number;
  /** The day of the month, from 1. */
  declare readonly day: number;
  /** From 0 to 23. */
  declare readonly hour: number;
  /** From 0 to 59. */
  declare readonly minute: number;
  /** From 0 to 59. */
  declare readonly second: number;
  /** From 0 to 999,999,999. */
  declare readonly nanosecond: number;

  private constructor(key: ConstructorKey, wall: Moment) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a CivilDateTime", "CivilDateTime.from()");
    const { year, month, day } = dateOfEpochDay(wall.epochDay);
    const { hour, minute, second } = splitSeconds(wall.secondOfDay);
    this.year = year;
    this.month = month;
    this.day = day;
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.nanosecond = wall.nanosecond;
  }

  /**
   * The date and time of some fields of `calendar`, of a Temporal.PlainDateTime, or of text as ISO 8601 and SQL write it.
   * A date alone is at midnight. A field out of range, and text with `Z` or an offset, are a `RangeError`. Text is
   * Gregorian, so another calendar with it is a `TypeError`.
   *
   * @example
   * CivilDateTime.from("2024-03-04 05:06:07.5").toString(); // "2024-03-04T05:06:07.5"
   * CivilDateTime.from({ ...CivilDate.from("2024-03-04"), hour: 9 }).toString(); // "2024-03-04T09:00:00"
   */
  static from<R = never>(fields: DateTimeFields, options?: FromOptions<R>): CivilDateTime | R;
  /** The same, from text or fields. */
  static from<R = never>(value: string | DateTimeFields, options?: FromOptions<R>): CivilDateTime | R;
  // With one signature, TypeScript would infer text as the `R` of a call that is spread into the fields.
  static from<R = never>(value: string | DateTimeFields, options?: FromOptions<R>): CivilDateTime | R {
    if (options !== undefined) checkCivilOptions(options);
    if (typeof value === "string") {
      checkGregorianText(value, options?.calendar);
      if (value === "infinity" || value === "-infinity") return boundOf(value === "infinity" ? 1 : -1);
      return dateTimeOf(readDateTimeText(value), options?.overflow);
    }
    if (isDateTime(value)) return value;
    const epochDay = readDateFields("dateTime", value, options?.calendar, SOURCE);
    if ("time" in value && value.time instanceof TimeOfDay && value.hour === undefined) {
      throw new TypeError("a TimeOfDay must be spread into the fields: write { ...date, ...time }");
    }
    return isCivilBound(value)
      ? boundOf(epochDay)
      : dateTimeOf({ epochDay, ...readTimeFields(value) }, options?.overflow);
  }

  /**
   * What a calendar and a clock in `zone` show at `instant`. The bounds give `MIN` and `MAX` in every zone.
   *
   * @example
   * CivilDateTime.at(Instant.fromUnix(0), { zone: fixedZone(-3600) }).toString(); // "1969-12-31T23:00:00"
   */
  static at<R = never>(instant: Instant, options: { zone?: Zone; overflow?: Overflow<R> } = {}): CivilDateTime | R {
    checkInstant("instant", instant);
    checkCivilOptions(options);
    const zone = zoneOf(options);
    const offset = instant.isFinite ? periodAt(zone, instant).offset : 0;
    return dateTimeOf(momentAt(instant.epochDay, instant.secondOfDay + offset, instant.nanosecond), options.overflow);
  }

  /** -1 if `a` is earlier than `b`, 1 if it is later, else 0. You can pass it to `sort`. */
  static compare(a: CivilDateTime, b: CivilDateTime): number {
    return Math.sign(compareDateTimes(checkDateTime("a", a), checkDateTime("b", b)));
  }

  /** The date alone. */
  get date(): CivilDate {
    return CivilDate.from(this);
  }

  /** False for `CivilDateTime.MIN` and `CivilDateTime.MAX` alone. */
  get isFinite(): boolean {
    return isFiniteMoment(momentOfWall(this));
  }

  /** The length of the Gregorian month, from 28 to 31. */
  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /** The time of day alone. */
  get time(): TimeOfDay {
    return TimeOfDay.from(this);
  }

  /**
   * The date and time `span` later: years first, then months, then days, then its time. `MIN` and `MAX` are returned
   * unchanged.
   *
   * @example
   * CivilDateTime.from("2024-01-31T23:00").add({ months: 1, time: Duration.hours(2) }).toString(); // "2024-03-01T01:00:00"
   */
  add<R = never>(
    span: SpanLike,
    options: Pick<AddDateOptions<R>, "calendar" | "monthEnd" | "overflow"> = {},
  ): CivilDateTime | R {
    checkCivilOptions(options);
    checkMonthEnd(options);
    const parts = readSpan(span, true);
    return dateTimeAfter(this, parts, options);
  }

  /**
   * This with one or more of its fields changed, by the rules of CivilDate's and TimeOfDay's `with`. `MIN` and `MAX` are
   * returned unchanged.
   *
   * @example
   * CivilDateTime.from("2024-03-31T09:30").with({ month: 2, hour: 17 }).toString(); // "2024-02-29T17:30:00"
   */
  with<R = never>(fields: Partial<DateTimeFields>, options: WithOptions<R> = {}): CivilDateTime | R {
    checkChanges(fields, [...DATE_FIELDS, ...TIME_FIELDS]);
    if (!this.isFinite) return this;
    return dateTimeOf({ epochDay: changedDay(this, fields, options), ...changedClock(this, fields) }, options.overflow);
  }

  /**
   * The whole years, months and days to `other`, and the time left over, as Temporal's `until` counts them:
   * `a.add(a.spanUntil(b))` is `b`. Throws a `RangeError` if either is `MIN` or `MAX`.
   *
   * @example
   * formatSpan(CivilDateTime.from("2024-01-01T12:00").spanUntil(CivilDateTime.from("2024-03-04T05:06"))); // "P2M2DT17H6M"
   */
  spanUntil(other: CivilDateTime, options: Omit<SpanOptions, "zone"> = {}): Span {
    const [from, to] = [this.toInstant(), checkDateTime("other", other).toInstant()];
    checkCivilOptions(options);
    if (!from.isFinite || !to.isFinite) refuseBound(this, other);
    return spanBetween(from, to, { calendar: options.calendar, largestUnit: options.largestUnit });
  }

  /**
   * The instant at which a clock in `zone` shows this. Where clocks skip it or show it twice, `disambiguation` decides.
   * `MIN` and `MAX` give the bounds of Instant in every zone.
   *
   * @example
   * CivilDateTime.from("2024-03-04T05:06").toInstant({ zone: fixedZone(3600) }).toString(); // "2024-03-04T04:06:00Z"
   */
  toInstant<R = never>(options: Omit<FromCivilOptions<R>, "calendar"> = {}): Instant | R {
    checkCivilOptions(options);
    const zone = zoneOf(options);
    const wall = momentOfWall(this);
    const { epochDay, secondOfDay, nanosecond } = wall;
    const offset = isFiniteMoment(wall)
      ? resolveOffset(zone, epochDay, secondOfDay, options.disambiguation ?? "compatible")
      : 0;
    return instantAt(epochDay, secondOfDay - offset, nanosecond, options.overflow);
  }

  /** Whether `other` is the same date and time. `===` compares objects, not times. */
  equals(other: CivilDateTime): boolean {
    return compareDateTimes(this, checkDateTime("other", other)) === 0;
  }

  /** Whether this is strictly earlier than `other`. */
  isBefore(other: CivilDateTime): boolean {
    return compareDateTimes(this, checkDateTime("other", other)) < 0;
  }

  /** Whether this is strictly later than `other`. */
  isAfter(other: CivilDateTime): boolean {
    return compareDateTimes(this, checkDateTime("other", other)) > 0;
  }

  /**
   * ISO 8601, with the date as CivilDate writes it. The style `postgres` has a space for the `T`, as SQL does, and is what
   * a Postgres `timestamp` reads in years BC and at the bounds too. `CivilDateTime.from` reads both back.
   *
   * @example
   * CivilDateTime.from("2024-03-04T05:06").toString("postgres"); // "2024-03-04 05:06:00"
   */
  toString(style: "iso" | "postgres" = "iso"): string {
    const clock = clockText(secondOfDayOf(this), this.nanosecond);
    if (style === "iso") return `${isoDateText(this)}T${clock}`;
    checkChoice("style", style, ["iso", "postgres"]);
    if (!this.isFinite) return this.year < 0 ? "-infinity" : "infinity";
    return postgresDateText(this, ` ${clock}`);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** Throws a `TypeError`, because `a < b` and `a - b` would silently give wrong results. */
  valueOf(): never {
    throw new TypeError("a CivilDateTime is not a number: use isBefore(), spanUntil() or String()");
  }

  /** @internal */
  get "gotime.walk"(): undefined {
    return noteWalk(this);
  }

  /** @internal */
  get nanos(): undefined {
    return nanosOf(this, "a CivilDateTime", "toProtoTimestamp(dateTime.toInstant({ zone }))");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "CivilDateTime";
  }
}

/** `add`, for checked arguments. */
export function dateTimeAfter<R>(
  dateTime: CivilDateTime,
  parts: SpanParts,
  options: AddDateOptions<R>,
): CivilDateTime | R {
  const wall = momentOfWall(dateTime);
  if (!isFiniteMoment(wall)) return dateTime;
  const { epochDay, secondOfDay, nanosecond } = wall;
  const moved = { epochDay: epochDayAfter(epochDay, parts, options), secondOfDay, nanosecond };
  return dateTimeOf(momentAfterTimePart(moved, parts), options.overflow);
}

function isDateTime(value: unknown): value is CivilDateTime {
  return value instanceof CivilDateTime;
}

function checkDateTime(name: string, value: CivilDateTime): CivilDateTime {
  return isDateTime(value) ? value : refuseValue(name, KIND, value);
}

function compareDateTimes(a: CivilDateTime, b: CivilDateTime): number {
  return compareDates(a, b) || compareClocks(a, b);
}

/** A call, since bundlers keep a class whose static members read a property. */
function boundInUtc(bound: "MIN" | "MAX"): Moment {
  return Instant[bound];
}

function boundOf(sign: number): CivilDateTime {
  return boundToward(sign, CivilDateTime.MIN, CivilDateTime.MAX);
}

/** The value of a wall time, or what `overflow` makes of the bound that it passed. A bound is that very object. */
function dateTimeOf<R>(wall: Moment, overflow: Overflow<R> | undefined): CivilDateTime | R {
  const inUtc = isWellInRange(wall.epochDay) ? wall : instantOf(wall, orUndefined);
  if (inUtc === undefined) return overflowed(boundOf(wall.epochDay), overflow);
  if (!isFiniteMoment(inUtc)) return boundOf(wall.epochDay);
  // @ts-expect-error: the constructor is private to this file
  return new CivilDateTime(CONSTRUCTOR_KEY, wall);
}
