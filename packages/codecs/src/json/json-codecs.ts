import {
  CivilDate,
  CivilDateTime,
  formatSpan,
  Interval,
  parseSpan,
  type Span,
  type SpanLike,
  TimeOfDay,
} from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { brandOf, refuse } from "@gotime/core/internal/arguments";
import { type Duration, parseDuration } from "@gotime/duration";
import { parseTimestamp } from "@gotime/format";
import type { Codec, TextForm } from "../codec/codec.ts";
import { codecOf, textCodecOf } from "../codec/codec.ts";
import { ISO_DATE, ISO_DATE_TIME, ISO_TIME, RFC_3339 } from "../codec/text-forms.ts";
import type { Point } from "../codec/value-types.ts";
import { DATE, DATE_TIME, DURATION, INSTANT, intervalType, isSpan, TIME } from "../codec/value-types.ts";

/** The codec of spans. It reads two forms. */
export interface SpanCodec extends Codec<Span> {
  /** ISO 8601, as `formatSpan` writes it. It takes any span, such as `{ months: 1 }`. */
  encode(value: SpanLike): string;
  /** Reads ISO 8601, or the object that `JSON.stringify` writes for a span. */
  decode(stored: string | object): Span;
}

const GO_DURATION: TextForm = { pattern: /^[-+.\d][^:]*$/, example: "1h30m0s" };

/**
 * An Instant as its `toJSON` text. `decode` reads RFC 3339 with any offset, and the long years of far instants. As
 * everywhere in gotime, a leap second and a fraction finer than a nanosecond are a `RangeError`.
 *
 * @example
 * json.instant.decode("2024-03-04T06:06:07+01:00").toString(); // "2024-03-04T05:06:07Z"
 * json.instant.decode("2024-03-04T05:06:07"); // throws RangeError
 */
export const instant: Codec<Instant> = /* @__PURE__ */ textCodecOf(
  INSTANT,
  RFC_3339,
  String,
  (text) => parseTimestamp(text).instant,
);

/** A CivilDate as its `toJSON` text, such as `2024-03-04`. */
export const date: Codec<CivilDate> = /* @__PURE__ */ textCodecOf(DATE, ISO_DATE, String, (text) =>
  CivilDate.from(text),
);

/** A TimeOfDay as its `toJSON` text, such as `05:06:07.5`. `decode` also reads it without seconds, as forms send it. */
export const time: Codec<TimeOfDay> = /* @__PURE__ */ textCodecOf(TIME, ISO_TIME, String, (text) =>
  TimeOfDay.from(text),
);

/** A CivilDateTime as its `toJSON` text. `decode` refuses a date alone, and text with an offset. */
export const dateTime: Codec<CivilDateTime> = /* @__PURE__ */ textCodecOf(DATE_TIME, ISO_DATE_TIME, String, (text) =>
  CivilDateTime.from(text),
);

/**
 * A Duration as its `toJSON` text, which is Go's: `1h30m0s`. For ISO 8601's `PT1H30M`, use `span` or `parseIsoDuration`.
 * For the integer that Go sends, use `DurationFromJSON`.
 */
export const duration: Codec<Duration> = /* @__PURE__ */ textCodecOf(DURATION, GO_DURATION, String, parseDuration);

/**
 * A span as ISO 8601 text. `is` takes only a whole Span, with its four keys and no others.
 *
 * @example
 * json.span.encode(json.span.decode({ years: 0, months: 0, days: 1, time: "2h0m0s" })); // "P1DT2H"
 */
export const span: SpanCodec = {
  is: isSpan,
  encode: (value) => formatSpan(value),
  decode: (stored) => readStoredSpan(stored),
};

function readStoredSpan(stored: string | object): Span {
  if (typeof stored === "string")
    return /^[+-]?P/i.test(stored)
      ? parseSpan(stored)
      : refuse("value", 'a span\'s text, such as "P1DT2H"', stored, RangeError);
  if (!isRecord(stored) || Object.keys(stored).length === 0)
    refuse("value", "text, or an object such as { years, months, days, time }", stored);
  const parts = "time" in stored ? { ...stored, time: duration.decode(stored.time as string) } : { ...stored };
  return parseSpan(formatSpan(parts));
}

function isRecord(stored: unknown): stored is object {
  return Object.prototype.toString.call(stored) === "[object Object]" && brandOf(stored) === undefined;
}

/**
 * The codec of Intervals whose ends `codec` takes, stored as `{ start, end }`. An end before the start is a `RangeError`.
 *
 * @example
 * json.intervalOf(json.date).decode({ start: "2024-03-04", end: "2024-03-08" }).toString(); // "2024-03-04/2024-03-08"
 */
export function intervalOf<T extends Point, Stored>(
  codec: Codec<T, Stored>,
): Codec<Interval<T>, { start: Stored; end: Stored }> {
  return codecOf(
    intervalType(codec),
    ({ start, end }) => ({ start: codec.encode(start), end: codec.encode(end) }),
    (stored) => {
      if (!isRecord(stored) || !("start" in stored && "end" in stored))
        refuse("value", "an object such as { start, end }", stored);
      return Interval.from({ start: codec.decode(stored.start), end: codec.decode(stored.end) });
    },
  );
}
