import { CivilDate, CivilDateTime, formatSpan, parseSpan, type Span, type SpanLike, TimeOfDay } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { instantAt, momentOfWall } from "@gotime/core/internal";
import { checkText, isInt32, readSpan, show } from "@gotime/core/internal/arguments";
import { DAYS_PER_WEEK, MONTHS_PER_YEAR, NANOS_PER_MICRO } from "@gotime/core/units";
import { Duration } from "@gotime/duration";
import { durationOf, elapsedOfSpan } from "@gotime/duration/internal";
import { formatTimestamp, parseTimestamp } from "@gotime/format";
import type { Codec, TextForm } from "../codec/codec.ts";
import { checkStoredText, codecOf, textCodecOf } from "../codec/codec.ts";
import { ISO_TIME } from "../codec/text-forms.ts";
import { DATE, DATE_TIME, DURATION, INSTANT, isSpan, TIME } from "../codec/value-types.ts";

/** The codec of an `interval` column that may have months and days. */
export interface SpanCodec extends Codec<Span> {
  /** It takes any span, such as `{ months: 1 }`. */
  encode(value: SpanLike): string;
}

// Postgres writes a space after the date, and `to_json` a `T`.
const TIMESTAMPTZ: TextForm = {
  pattern: /^(?:\d{4,}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?[+-]\d\d(?::\d\d){0,2}(?: BC)?|-?infinity)$/,
  example: "2024-03-04 05:06:07+00",
};
const TIMESTAMP: TextForm = {
  pattern: /^(?:\d{4,}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?: BC)?|-?infinity)$/,
  example: "2024-03-04 05:06:07",
};
const POSTGRES_DATE: TextForm = { pattern: /^(?:\d{4,}-\d\d-\d\d(?: BC)?|-?infinity)$/, example: "2024-03-04" };

/** 4714-11-24 BC, the first day of every type. */
const FIRST_DAY = -2_440_588;
const LAST_TIMESTAMP_YEAR = 294_276;
const LAST_DATE_YEAR = 5_874_897;
/** An interval has an int32 of months, and one of days. */
/** What Postgres rounds `Duration.MIN` and `MAX` to, where they were sent with all their digits. */
const ROUNDED_BOUND = /(?<=(?<!\d)2562047(?::47:|H-?47M-?)16\.85477)6(?!\d)/;

/** The nanoseconds past the last whole microsecond. */
function excessOf({ nanosecond }: { nanosecond: number }): number {
  return nanosecond % NANOS_PER_MICRO;
}

function checkFits(value: CivilDate | CivilDateTime, lastYear: number): void {
  if (value.isFinite && (momentOfWall(value).epochDay < FIRST_DAY || value.year > lastYear))
    throw new RangeError(`${value} is outside Postgres's years 4714 BC to ${lastYear}`);
}

/**
 * An Instant in a `timestamptz` column, cut to microseconds. `MIN` and `MAX` are `-infinity` and `infinity`, and any other
 * outside 4714 BC to 294276 is a `RangeError`. `decode` needs the `DateStyle` ISO, the default, and takes any `TimeZone`.
 *
 * @example
 * postgres.instant.encode(Instant.fromUnix(86399, 999_999_999)); // "1970-01-01 23:59:59.999999+00"
 */
export const instant: Codec<Instant> = /* @__PURE__ */ textCodecOf(
  INSTANT,
  TIMESTAMPTZ,
  writeInstant,
  (text) => parseTimestamp(text).instant,
);

function writeInstant(value: Instant): string {
  if (!value.isFinite) return formatTimestamp(value, "postgres");
  checkFits(CivilDateTime.at(value), LAST_TIMESTAMP_YEAR);
  return formatTimestamp(instantAt(value.epochDay, value.secondOfDay, value.nanosecond - excessOf(value)), "postgres");
}

/** A CivilDate in a `date` column. `MIN` and `MAX` are its infinities, and any other outside 4714 BC to 5874897 is a `RangeError`. */
export const date: Codec<CivilDate> = /* @__PURE__ */ textCodecOf(DATE, POSTGRES_DATE, writeDate, (text) =>
  CivilDate.from(text),
);

function writeDate(value: CivilDate): string {
  checkFits(value, LAST_DATE_YEAR);
  return value.toString("postgres");
}

/** A TimeOfDay in a `time` column, cut to microseconds. A stored `24:00:00` is a `RangeError`: `duration` reads it. */
export const time: Codec<TimeOfDay> = /* @__PURE__ */ textCodecOf(
  TIME,
  ISO_TIME,
  (value) => `${inMicroseconds(value)}`,
  readClock,
);

function inMicroseconds<T extends TimeOfDay | CivilDateTime>(value: T): T {
  return excessOf(value) === 0 ? value : (value.with({ nanosecond: value.nanosecond - excessOf(value) }) as T);
}

function readClock(text: string): TimeOfDay {
  if (text !== "24:00:00") return TimeOfDay.from(text);
  throw new RangeError("24:00:00 is no time of day: read the column with the duration codec, or cast it to interval");
}

/** A CivilDateTime in a `timestamp` column, with the precision and range of `instant`. */
export const dateTime: Codec<CivilDateTime> = /* @__PURE__ */ textCodecOf(DATE_TIME, TIMESTAMP, writeDateTime, (text) =>
  CivilDateTime.from(text),
);

function writeDateTime(value: CivilDateTime): string {
  checkFits(value, LAST_TIMESTAMP_YEAR);
  return inMicroseconds(value).toString("postgres");
}

/**
 * A span in an `interval` column. Its time is cut to microseconds, towards zero. Postgres keeps years as months, so one
 * year less 3 months comes back as 9 months. `decode` reads the `IntervalStyle`s `postgres`, the default, and `iso_8601`.
 * `is` takes only a whole Span, with its four keys and no others.
 *
 * @example
 * postgres.span.encode({ months: 1, minutes: -90 }); // "1 mon -01:30:00"
 */
export const span: SpanCodec = {
  is: isSpan,
  encode: (value) => writeSpan(value),
  decode: (stored) => readInterval(stored),
};

function writeSpan(value: SpanLike): string {
  const parts = readSpan(value, true);
  const [years, months] = [Number(parts.years), Number(parts.months)];
  const days = Number(parts.weeks) * DAYS_PER_WEEK + Number(parts.days);
  const counts = [years * MONTHS_PER_YEAR, months, years * MONTHS_PER_YEAR + months, Number(parts.days), days];
  if (!counts.every(isInt32))
    throw new RangeError("the months or days of the span are past the 2^31 that an interval holds");
  const whole = durationOf(elapsedOfSpan(parts)).truncate(Duration.microseconds(1));
  return formatSpan({ years, months, days, time: whole }, "postgres");
}

function readInterval(stored: string): Span {
  checkStoredText(stored);
  checkText("value", stored);
  return parseSpan(stored.replace(ROUNDED_BOUND, "5"));
}

/**
 * A Duration in an `interval` column, cut to microseconds, towards zero. `decode` also reads a `time` column. An interval
 * with days or months has no fixed length, and is a `RangeError`: `span` reads it.
 *
 * @example
 * postgres.duration.decode("24:00:00").toString(); // "24h0m0s"
 */
export const duration: Codec<Duration> = /* @__PURE__ */ codecOf(
  DURATION,
  (value) => writeSpan({ time: value }),
  readDuration,
);

function readDuration(stored: string): Duration {
  const { years, months, days, time: whole } = readInterval(stored);
  if (years === 0 && months === 0 && days === 0) return whole;
  throw new RangeError(
    `the interval ${show(stored)} has days or months, which have no fixed length: use the span codec`,
  );
}
