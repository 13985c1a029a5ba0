// What MySQL and SQLite share: text of a fixed width, which sorts in order, and a count of nanoseconds.

import { CivilDate, type CivilDateTime, type TimeOfDay } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { refuse } from "@gotime/core/internal/arguments";
import { Duration } from "@gotime/duration";
import { format } from "@gotime/format";
import type { Codec } from "../codec/codec.ts";
import { codecOf } from "../codec/codec.ts";
import { DURATION, INSTANT } from "../codec/value-types.ts";

/** The codec of an integer column. Drivers give its value as a bigint, as text or as a number. */
export interface NanosecondsCodec extends Codec<Duration, bigint> {
  /** A number past 2^53 is a `RangeError`, since it has already lost digits. */
  decode(stored: bigint | string | number): Duration;
}

/** The values that MySQL and SQLite store as text. */
export type TextValue = Instant | CivilDate | CivilDateTime | TimeOfDay;

const LAST_YEAR = 9999;
/** An int64 has at most this many digits. */
const INTEGER = /^-?\d{1,19}$/;

/** The writer of a column whose years run from `firstYear` to 9999. An Instant is written in UTC. */
export function writerOf(layout: string, firstYear: number): (value: Instant | CivilDate | CivilDateTime) => string {
  return (value) => {
    const { year } = INSTANT.is(value) ? CivilDate.at(value) : value;
    if (year < firstYear || year > LAST_YEAR)
      throw new RangeError(`${value} is outside the years ${firstYear} to ${LAST_YEAR}`);
    return format(value, layout);
  };
}

export const NANOSECONDS: NanosecondsCodec = /* @__PURE__ */ codecOf(
  DURATION,
  (value) => value.toNanoseconds(),
  readNanoseconds,
);

function readNanoseconds(stored: bigint | string | number): Duration {
  if (typeof stored === "bigint") return Duration.nanoseconds(stored);
  if (typeof stored === "number" && Number.isInteger(stored) && !Number.isSafeInteger(stored))
    throw new RangeError(`${stored} is past 2^53 and may have lost digits: have the driver give a bigint or text`);
  if (typeof stored !== "number" && typeof stored !== "string") refuse("value", "integer nanoseconds", stored);
  return INTEGER.test(`${stored}`)
    ? Duration.nanoseconds(BigInt(stored))
    : refuse("value", "integer nanoseconds", stored, RangeError);
}
