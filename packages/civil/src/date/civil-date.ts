import {
  type AddDateOptions,
  type Calendar,
  type CivilFields,
  type DateSpan,
  Instant,
  type Overflow,
  type Zone,
} from "@gotime/core";
import type { SpanParts } from "@gotime/core/internal";
import {
  addGregorianMonths,
  dateOfEpochDay,
  dayStart,
  daysInMonth,
  epochDayAfter,
  type GregorianDate,
  instantOf,
  isoWeek,
  isoWeekdayOf,
  isWellInRange,
  periodAt,
  wallDay,
  yearDayOf,
} from "@gotime/core/internal";
import {
  boundToward,
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  checkChoice,
  checkCivilOptions,
  checkInstant,
  checkMonthEnd,
  isInt32,
  nanosOf,
  noteWalk,
  overflowed,
  readDateFields,
  readSpan,
  refuseConstruction,
  refuseValue,
  type ValueKind,
  zoneOf,
} from "@gotime/core/internal/arguments";
import { isoDateText, postgresDateText } from "@gotime/core/internal/encoding";
import { MONTHS_PER_YEAR } from "@gotime/core/units";
import { gregorianPartsBetween } from "../spans/gregorian-months.ts";
import { largestUnitOf, partsBetween, refuseBound } from "../spans/parts-between.ts";
import type { DateParts } from "../spans/span.ts";
import type { SpanOptions } from "../spans/span-between.ts";
import { adviceFor } from "./advice.ts";
import type { WithOptions } from "./changed-fields.ts";
import { changedDay, checkChanges, DATE_FIELDS } from "./changed-fields.ts";
// biome-ignore lint/suspicious/noImportCycles: each class has a method that gives the other
import { CivilDateTime } from "./civil-date-time.ts";
import type { TimeFields } from "./time-of-day.ts";
import { TimeOfDay } from "./time-of-day.ts";
import { checkGregorianText, epochDayOf, readDateText } from "./wall-text.ts";

/** A year, an ordinal month and a day. */
export type DateFields = Pick<CivilFields, "year" | "month" | "day">;

const ADVICE = /* @__PURE__ */ adviceFor("CivilDate", "text or all three fields");
const KIND: ValueKind = { title: "a CivilDate", home: "@gotime/civil", field: "year", advice: ADVICE };
const SOURCE: ValueKind = { title: 'text such as "1990-03-10" or { year, month, day }', advice: ADVICE };

/** The bounds lie further from the year 0 than this. */
const YEARS_SURELY_IN_RANGE = 2e11;

/**
 * A day with no time and no zone: a birthday, a due date, SQL's DATE. Its only fields are the Gregorian `year`, `month`
 * and `day`. A month is the CivilDate of its first day.
 *
 * `CivilDate.MIN` and `CivilDate.MAX` are the infinite past and future. Adding to them leaves them unchanged.
 */
export class CivilDate {
  /** The day of `Instant.MIN`, -292277022657-01-27, and Postgres's `-infinity`. */
  static readonly MIN: CivilDate = /* @__PURE__ */ new this(CONSTRUCTOR_KEY, -292_277_022_657, 1, 27);
  /** The day of `Instant.MAX`, +292277026596-12-04, and Postgres's `infinity`. */
  static readonly MAX: CivilDate = /* @__PURE__ */ new this(CONSTRUCTOR_KEY, 292_277_026_596, 12, 4);

  // A native field: otherwise the huge year of a bound makes V8 box the year of every date.
  /** The Gregorian year. Year 0 is 1 BC. */
  readonly year: number;
  /** From 1 to 12. */
  declare readonly month: number;
  /** The day of the month, from 1. */
  declare readonly day: number;

  private constructor(key: ConstructorKey, year: number, month: number, day: number) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a CivilDate", "CivilDate.from()");
    this.year = year;
    this.month = month;
    this.day = day;
  }

  /**
   * The date of some fields of `calendar`, or of text as ISO 8601 or Postgres writes it, or as Temporal does,
   * with a calendar in brackets. A day that does not exist, such as 30 February, is a `RangeError`. Text is Gregorian, so another calendar with it is a `TypeError`. A
   * CivilDate or a Temporal.PlainDate keeps its own date, and `calendar` is ignored.
   *
   * @example
   * CivilDate.from("1990-03-10").weekday; // 6
   * CivilDate.from({ year: 5785, month: 1, day: 1 }, { calendar: hebrew }).toString(); // "2024-10-03"
   * CivilDate.from("0044-03-15 BC").year; // -43
   */
  static from<R = never>(
    value: string | DateFields,
    options?: { calendar?: Calendar; overflow?: Overflow<R> },
  ): CivilDate | R {
    if (options !== undefined) checkCivilOptions(options);
    if (typeof value === "string") return dateOfText(value, options?.calendar, options?.overflow);
    return isCivilDate(value)
      ? value
      : dateOf(readDateFields("date", value, options?.calendar, SOURCE), options?.overflow);
  }

  /**
   * The date that a calendar in `zone` shows at `instant`. The bounds give `MIN` and `MAX` in every zone.
   *
   * @example
   * CivilDate.at(Instant.fromUnix(0), { zone: fixedZone(-3600) }).toString(); // "1969-12-31"
   */
  static at<R = never>(instant: Instant, options: { zone?: Zone; overflow?: Overflow<R> } = {}): CivilDate | R {
    checkInstant("instant", instant);
    checkCivilOptions(options);
    const zone = zoneOf(options);
    const offset = instant.isFinite ? periodAt(zone, instant).offset : 0;
    return dateOf(wallDay(instant, offset), options.overflow);
  }

  /** -1 if `a` is earlier than `b`, 1 if it is later, else 0. You can pass it to `sort`. */
  static compare(a: CivilDate, b: CivilDate): number {
    return Math.sign(compareDates(checkDate("a", a), checkDate("b", b)));
  }

  /** As in ISO 8601: Monday is 1 and Sunday is 7. */
  get weekday(): number {
    return isoWeekdayOf(epochDayOf(this));
  }

  /** False for `CivilDate.MIN` and `CivilDate.MAX` alone. */
  get isFinite(): boolean {
    return !isBound(this);
  }

  /** The day of the Gregorian year, from 1. */
  get yearDay(): number {
    return yearDayOf(this);
  }

  /** The length of the Gregorian month, from 28 to 31. */
  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /** The ISO 8601 week, which runs from Monday and belongs to the year of its Thursday. */
  get isoWeek(): { year: number; week: number } {
    const [year, week] = isoWeek(epochDayOf(this));
    return { year, week };
  }

  /**
   * The date `span` later, by the rules of `addDate`: years first, then months, then days. `MIN` and `MAX` are returned
   * unchanged.
   *
   * @example
   * CivilDate.from("2024-01-31").add({ months: 1 }).toString(); // "2024-02-29"
   */
  add<R = never>(
    span: DateSpan,
    options?: Pick<AddDateOptions<R>, "calendar" | "monthEnd" | "overflow">,
  ): CivilDate | R {
    if (options !== undefined) checkCivilOptions(options);
    if (options !== undefined) checkMonthEnd(options);
    const parts = readSpan(span, false);
    return isBound(this) ? this : dateAfter(this, parts, options);
  }

  /**
   * This date with one or more of its Gregorian fields changed. A `day` that you give must exist. If you give none, a day
   * that the new month lacks follows `monthEnd`, as in `add`. `MIN` and `MAX` are returned unchanged.
   *
   * @example
   * CivilDate.from("2024-03-31").with({ day: 15 }).toString(); // "2024-03-15"
   * CivilDate.from("2024-03-31").with({ month: 2 }).toString(); // "2024-02-29"
   */
  with<R = never>(fields: Partial<DateFields>, options: WithOptions<R> = {}): CivilDate | R {
    checkChanges(fields, DATE_FIELDS);
    return isBound(this) ? this : dateOf(changedDay(this, fields, options), options.overflow);
  }

  /**
   * This date at a time of day, which may be anything that `TimeOfDay.from` takes. `MIN` and `MAX` give those of
   * CivilDateTime.
   *
   * @example
   * CivilDate.from("2024-03-04").atTime("09:30").toString(); // "2024-03-04T09:30:00"
   */
  atTime(time: TimeOfDay | string | TimeFields): CivilDateTime {
    const clock = TimeOfDay.from(time);
    return CivilDateTime.from(isBound(this) ? this : { ...this, ...clock });
  }

  /**
   * The count of days to `other`, negative when it is earlier. Throws a `RangeError` if either is `MIN` or `MAX`.
   *
   * @example
   * CivilDate.from("2024-02-01").daysUntil(CivilDate.from("2024-03-01")); // 29
   */
  daysUntil(other: CivilDate): number {
    checkEnds(this, other);
    return epochDayOf(other) - epochDayOf(this);
  }

  /**
   * The whole years, months and days to `other`, as Temporal's `until` counts them: `a.add(a.spanUntil(b))` is `b`.
   * Throws a `RangeError` if either is `MIN` or `MAX`.
   *
   * @example
   * CivilDate.from("2005-03-01").spanUntil(CivilDate.from("2024-02-29")); // { years: 18, months: 11, days: 28 }
   */
  spanUntil(other: CivilDate, options?: Omit<SpanOptions, "zone">): DateParts {
    checkEnds(this, other);
    if (options === undefined) return gregorianPartsBetween(this, other, true);
    checkCivilOptions(options);
    return partsBetween(epochDayOf(this), epochDayOf(other), largestUnitOf(options), options.calendar);
  }

  /**
   * The first instant of this day in `zone`, even where midnight is skipped or repeated. A day that the zone skips starts
   * with the next. `MIN` and `MAX` start at the bounds of Instant.
   *
   * @example
   * CivilDate.from("2024-03-10").start({ zone: fixedZone(3600) }).toString(); // "2024-03-09T23:00:00Z"
   */
  start<R = never>(options: { zone?: Zone; overflow?: Overflow<R> } = {}): Instant | R {
    checkCivilOptions(options);
    const zone = zoneOf(options);
    if (isBound(this)) return this.year < 0 ? Instant.MIN : Instant.MAX;
    return instantOf(dayStart(epochDayOf(this), zone), options.overflow);
  }

  /** Whether `other` is the same day. `===` compares objects, not days. */
  equals(other: CivilDate): boolean {
    return compareDates(this, checkDate("other", other)) === 0;
  }

  /** Whether this is strictly earlier than `other`. */
  isBefore(other: CivilDate): boolean {
    return compareDates(this, checkDate("other", other)) < 0;
  }

  /** Whether this is strictly later than `other`. */
  isAfter(other: CivilDate): boolean {
    return compareDates(this, checkDate("other", other)) > 0;
  }

  /**
   * ISO 8601, where a year outside 0000-9999 has a sign and six or more digits. The style `postgres` is what a DATE
   * reads in those years too, and at the bounds. `CivilDate.from` reads both back.
   *
   * @example
   * CivilDate.from({ year: -43, month: 3, day: 15 }).toString(); // "-000043-03-15"
   * CivilDate.from({ year: -43, month: 3, day: 15 }).toString("postgres"); // "0044-03-15 BC"
   * CivilDate.MAX.toString("postgres"); // "infinity"
   */
  toString(style: "iso" | "postgres" = "iso"): string {
    if (style === "iso") return isoDateText(this);
    checkChoice("style", style, ["iso", "postgres"]);
    if (isBound(this)) return this.year < 0 ? "-infinity" : "infinity";
    return postgresDateText(this);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** Throws a `TypeError`, because `a < b` and `a - b` would silently give wrong results. */
  valueOf(): never {
    throw new TypeError("a CivilDate is not a number: use isBefore(), daysUntil() or String()");
  }

  /** @internal */
  get "gotime.walk"(): undefined {
    return noteWalk(this);
  }

  /** @internal */
  get nanos(): undefined {
    return nanosOf(this, "a CivilDate", "toProtoTimestamp(date.start({ zone }))");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "CivilDate";
  }
}

/** `add`, for a finite date and checked arguments. */
export function dateAfter<R>(date: CivilDate, parts: SpanParts, options: AddDateOptions<R> | undefined): CivilDate | R {
  const { years, months, weeks, days } = parts;
  const hasOwnRules = options?.calendar !== undefined || options?.monthEnd !== undefined;
  if (hasOwnRules || !isInt32(years) || !isInt32(months) || weeks !== 0 || !isInt32(days))
    return dateOf(epochDayAfter(epochDayOf(date), parts, options ?? {}), options?.overflow);
  const landing = addGregorianMonths(date, years * MONTHS_PER_YEAR + months);
  return days === 0 && Math.abs(landing.year) < YEARS_SURELY_IN_RANGE
    ? newDate(landing)
    : dateOf(epochDayOf(landing) + days, options?.overflow);
}

function checkDate(name: string, value: CivilDate): CivilDate {
  return isCivilDate(value) ? value : refuseValue(name, KIND, value);
}

function isCivilDate(value: unknown): value is CivilDate {
  return value instanceof CivilDate;
}

function checkEnds(from: CivilDate, to: CivilDate): void {
  checkDate("other", to);
  if (isBound(from) || isBound(to)) refuseBound(from, to);
}

/** Negative if `a` is earlier than `b`, positive if it is later, else 0. */
export function compareDates(a: GregorianDate, b: GregorianDate): number {
  return a.year - b.year || a.month - b.month || a.day - b.day;
}

/** Whether it is `MIN` or `MAX`. It goes by value, since a bound may have been cloned or wrapped in a Proxy. */
function isBound(date: CivilDate): boolean {
  return (
    Math.abs(date.year) > YEARS_SURELY_IN_RANGE &&
    compareDates(date, date.year < 0 ? CivilDate.MIN : CivilDate.MAX) === 0
  );
}

function newDate({ year, month, day }: GregorianDate): CivilDate {
  // @ts-expect-error: the constructor is private to this file
  return new CivilDate(CONSTRUCTOR_KEY, year, month, day);
}

/** The date of an epoch day, or what `overflow` makes of the bound that it passed. A bound is that very object. */
function dateOf<R>(epochDay: number, overflow: Overflow<R> | undefined): CivilDate | R {
  return isWellInRange(epochDay) ? newDate(dateOfEpochDay(epochDay)) : farDateOf(epochDay, overflow);
}

function farDateOf<R>(epochDay: number, overflow: Overflow<R> | undefined): CivilDate | R {
  const bound = boundToward(epochDay, CivilDate.MIN, CivilDate.MAX);
  const excess = Math.abs(epochDay) - Math.abs(epochDayOf(bound));
  if (excess > 0) return overflowed(bound, overflow);
  return excess < 0 ? newDate(dateOfEpochDay(epochDay)) : bound;
}

function dateOfText<R>(text: string, calendar?: Calendar, overflow?: Overflow<R>): CivilDate | R {
  checkGregorianText(text, calendar);
  if (text === "infinity") return CivilDate.MAX;
  if (text === "-infinity") return CivilDate.MIN;
  const date = readDateText(text);
  return Math.abs(date.year) < YEARS_SURELY_IN_RANGE ? newDate(date) : dateOf(epochDayOf(date), overflow);
}
