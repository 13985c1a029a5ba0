// The fields of an object that JSON.parse gave, read as encoding/json reads those of a struct.

import { refuse } from "@gotime/core/internal/arguments";
import { NANOS_PER_MILLI } from "@gotime/core/units";
import { RFC3339 } from "@gotime/format";
import { goError } from "../builtins/go-error.ts";
import { isInt64 } from "../builtins/int64.ts";
import { ZeroDuration } from "../duration/constants.ts";
import type { Duration } from "../duration/duration.ts";
import { DurationOf } from "../duration/duration-of.ts";
import { ParseDuration } from "../duration/parse-duration.ts";
import { type Time, ZeroTime } from "../time/time.ts";
import { Parse } from "./parse.ts";

/**
 * The Time in a field of parsed JSON: RFC 3339 text. `null`, and the `undefined` of a missing field, give `ZeroTime`.
 * Other text is a `ParseError`, and a value of another type an error.
 *
 * @example
 * const fields = JSON.parse('{"at":"2009-11-10T23:00:00Z"}');
 * time.TimeFromJSON(fields.at).Unix(); // 1257894000n
 * time.TimeFromJSON(fields.until).IsZero(); // true
 */
export function TimeFromJSON(value: unknown): Time {
  if (value === null || value === undefined) return ZeroTime;
  if (typeof value === "string") return Parse(RFC3339, value);
  throw goError(
    "Time.UnmarshalJSON: input is not a JSON string",
    "for a count since 1970, use Unix or UnixMilli; for a Date, FromDate",
  );
}

/**
 * The Duration in a field of parsed JSON: integer nanoseconds, or text as `ParseDuration` reads it. `null` and
 * `undefined` give `ZeroDuration`. A fraction, or a count past int64, is an error, as in Go.
 *
 * `JSON.parse` rounds a number past 2^53 (104 days), so such a number is a `RangeError` unless it is whole
 * milliseconds. Even then it may be off by up to a microsecond. A `bigint` is always exact.
 *
 * @example
 * time.DurationFromJSON(90_000_000_000).String(); // "1m30s"
 * time.DurationFromJSON("1h30m").Minutes(); // 90
 */
export function DurationFromJSON(value: unknown): Duration {
  if (value === null || value === undefined) return ZeroDuration;
  if (typeof value === "string") return durationOfText(value);
  if (typeof value !== "number" && typeof value !== "bigint") {
    return refuse("value", 'integer nanoseconds or text such as "1m30s"', value);
  }
  // The digits that a number prints as are the likeliest to have been sent; its exact value may differ from them.
  const nanos = /^-?\d+$/.test(`${value}`) ? BigInt(`${value}`) : undefined;
  if (nanos === undefined || !isInt64(nanos)) {
    throw goError(`json: cannot unmarshal number ${value} into Go value of type time.Duration`, hintFor(value));
  }
  if (typeof value === "number" && !Number.isSafeInteger(value) && nanos % BigInt(NANOS_PER_MILLI) !== 0n) {
    throw new RangeError(`${value} is past 2^53 and may have lost digits: read it as a bigint, or send it as text`);
  }
  return DurationOf(nanos);
}

/** Digits alone are what Go's `,string` option writes, but they could as well be seconds. */
function durationOfText(text: string): Duration {
  try {
    return ParseDuration(text);
  } catch (error) {
    if (error instanceof RangeError || !/^-?\d+$/.test(text)) throw error;
    throw goError((error as Error).message, "if it counts nanoseconds, use DurationOf(BigInt(text))");
  }
}

function hintFor(value: number | bigint): string | undefined {
  const mayBeBound = typeof value === "number" && Math.abs(value) === 2 ** 63;
  return mayBeBound ? "JSON.parse rounds the largest Durations to this: read it as a bigint" : undefined;
}
