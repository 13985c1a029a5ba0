import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import type { Codec } from "../codec/codec.ts";
import { textCodecOf } from "../codec/codec.ts";
import type { Encoded } from "../codec/encode-value.ts";
import { encodeByType } from "../codec/encode-value.ts";
import { ISO_DATE, ISO_DATE_TIME, ISO_TIME } from "../codec/text-forms.ts";
import { DATE, DATE_TIME, INSTANT, TIME } from "../codec/value-types.ts";
import type { NanosecondsCodec, TextValue } from "./columns.ts";
import { NANOSECONDS, writerOf } from "./columns.ts";

const FIRST_YEAR = 1;
const writeDateTime = /* @__PURE__ */ writerOf("2006-01-02 15:04:05.000000", FIRST_YEAR);

/**
 * An Instant in a `DATETIME(6)` column, in UTC, cut to microseconds. One outside the years 1 to 9999 is a `RangeError`.
 *
 * @example
 * mysql.instant.encode(Instant.fromUnix(0, 1999)); // "1970-01-01 00:00:00.000001"
 */
export const instant: Codec<Instant> = /* @__PURE__ */ textCodecOf(INSTANT, ISO_DATE_TIME, writeDateTime, (text) =>
  CivilDateTime.from(text).toInstant(),
);

/** A CivilDate in a `DATE` column. One outside the years 1 to 9999 is a `RangeError`, and so is a stored `0000-00-00`. */
export const date: Codec<CivilDate> = /* @__PURE__ */ textCodecOf(
  DATE,
  ISO_DATE,
  /* @__PURE__ */ writerOf("2006-01-02", FIRST_YEAR),
  (text) => CivilDate.from(text),
);

/** A TimeOfDay in a `TIME(6)` column, cut to microseconds. A stored time outside one day is a `RangeError`. */
export const time: Codec<TimeOfDay> = /* @__PURE__ */ textCodecOf(
  TIME,
  ISO_TIME,
  (value) => `${value}`.slice(0, "15:04:05.000000".length),
  (text) => TimeOfDay.from(text),
);

/** A CivilDateTime in a `DATETIME(6)` column, cut to microseconds. One outside the years 1 to 9999 is a `RangeError`. */
export const dateTime: Codec<CivilDateTime> = /* @__PURE__ */ textCodecOf(
  DATE_TIME,
  ISO_DATE_TIME,
  writeDateTime,
  (text) => CivilDateTime.from(text),
);

/** A Duration in a `BIGINT` column, as its exact nanoseconds. */
export const duration: NanosecondsCodec = NANOSECONDS;

/**
 * The stored form of any of these five types, also within an array, and anything else as it is: for a query's parameters.
 * A Span, an Interval or one of compat-go's values is a `TypeError`.
 *
 * @example
 * [CivilDate.from("2024-03-04"), 7].map(mysql.encodeValue); // ["2024-03-04", 7]
 */
export function encodeValue<T>(value: T): Encoded<T, bigint, TextValue> {
  return encodeByType([instant, date, time, dateTime, duration], value) as Encoded<T, bigint, TextValue>;
}
