import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { type Instant, UTC } from "@gotime/core";
import { parseTimestamp } from "@gotime/format";
import type { Codec, TextForm } from "../codec/codec.ts";
import { textCodecOf } from "../codec/codec.ts";
import type { Encoded } from "../codec/encode-value.ts";
import { encodeByType } from "../codec/encode-value.ts";
import { ISO_DATE, ISO_DATE_TIME, ISO_TIME } from "../codec/text-forms.ts";
import { DATE, DATE_TIME, INSTANT, TIME } from "../codec/value-types.ts";
import type { NanosecondsCodec, TextValue } from "./columns.ts";
import { NANOSECONDS, writerOf } from "./columns.ts";

const FIRST_YEAR = 0;
/** SQLite's own functions write UTC with a space, and with no `Z`. */
const INSTANT_TEXT: TextForm = {
  pattern: /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)| \d\d:\d\d:\d\d(?:\.\d+)?)$/,
  example: "2024-03-04T05:06:07.000000000Z",
};

/**
 * An Instant in a `TEXT` column: RFC 3339 in UTC with all nine decimals, so that it sorts in order. One outside the years
 * 0 to 9999 is a `RangeError`. `decode` also reads the text of `CURRENT_TIMESTAMP`, as UTC.
 *
 * @example
 * sqlite.instant.encode(sqlite.instant.decode("2024-03-04 05:06:07")); // "2024-03-04T05:06:07.000000000Z"
 */
export const instant: Codec<Instant> = /* @__PURE__ */ textCodecOf(
  INSTANT,
  INSTANT_TEXT,
  /* @__PURE__ */ writerOf("2006-01-02T15:04:05.000000000Z07:00", FIRST_YEAR),
  (text) => parseTimestamp(text, { zone: UTC }).instant,
);

/** A CivilDate in a `TEXT` column. One outside the years 0 to 9999 is a `RangeError`. */
export const date: Codec<CivilDate> = /* @__PURE__ */ textCodecOf(
  DATE,
  ISO_DATE,
  /* @__PURE__ */ writerOf("2006-01-02", FIRST_YEAR),
  (text) => CivilDate.from(text),
);

/** A TimeOfDay in a `TEXT` column, to the nanosecond. */
export const time: Codec<TimeOfDay> = /* @__PURE__ */ textCodecOf(TIME, ISO_TIME, String, (text) =>
  TimeOfDay.from(text),
);

/** A CivilDateTime in a `TEXT` column, with all nine decimals. One outside the years 0 to 9999 is a `RangeError`. */
export const dateTime: Codec<CivilDateTime> = /* @__PURE__ */ textCodecOf(
  DATE_TIME,
  ISO_DATE_TIME,
  /* @__PURE__ */ writerOf("2006-01-02T15:04:05.000000000", FIRST_YEAR),
  (text) => CivilDateTime.from(text),
);

/** A Duration in an `INTEGER` column, as its exact nanoseconds. */
export const duration: NanosecondsCodec = NANOSECONDS;

/**
 * The stored form of any of these five types, also within an array, and anything else as it is: for a query's parameters.
 * A Span, an Interval or one of compat-go's values is a `TypeError`.
 *
 * @example
 * [Duration.seconds(1), "x"].map(sqlite.encodeValue); // [1000000000n, "x"]
 */
export function encodeValue<T>(value: T): Encoded<T, bigint, TextValue> {
  return encodeByType([instant, date, time, dateTime, duration], value) as Encoded<T, bigint, TextValue>;
}
