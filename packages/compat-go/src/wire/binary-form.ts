// Go's binary form of a Time: a version, then big-endian fields.

import { type Moment, momentAt } from "@gotime/core/internal";
import {
  DAYS_PER_WORD,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
  SECONDS_PER_MINUTE,
  SECONDS_PER_WORD,
  WORD,
  YEAR_ONE_DAY,
} from "@gotime/core/units";
import { goError } from "../builtins/go-error.ts";

/** The seconds since 0001-01-01, as the two halves of an int64. */
const HIGH_SECONDS_AT = 1;
const LOW_SECONDS_AT = 5;
const NANOS_AT = 9;
const OFFSET_MINUTES_AT = 13;
/** Only version 2 has this byte, so version 1 is this long. */
const OFFSET_SECONDS_AT = 15;

/** The offset in minutes that stands for UTC itself. */
const UTC_MINUTES = -1;

/** The bytes of a moment at `offset` seconds east of UTC, or with `undefined` in UTC itself. */
export function encodeBinary(moment: Moment, offset: number | undefined): Uint8Array {
  const minutes = offset === undefined ? UTC_MINUTES : Math.trunc(offset / SECONDS_PER_MINUTE);
  const offsetSeconds = (offset ?? 0) % SECONDS_PER_MINUTE;
  const version = offsetSeconds === 0 ? 1 : 2;
  if (offset !== undefined && (minutes === UTC_MINUTES || (minutes << 16) >> 16 !== minutes)) {
    throw goError("Time.MarshalBinary: unexpected zone offset");
  }
  // `imul` gives the low half exactly. What a float loses of the sum is far less than the high half's unit.
  const days = moment.epochDay - YEAR_ONE_DAY;
  const low = (Math.imul(days, SECONDS_PER_DAY) + moment.secondOfDay) >>> 0;
  const high = Math.round((days * SECONDS_PER_DAY + moment.secondOfDay - low) / WORD);
  if ((high | 0) !== high) throw goError("Time.MarshalBinary: time outside of Go's range");

  const bytes = new Uint8Array(lengthOf(version));
  bytes[0] = version;
  putInteger(bytes, HIGH_SECONDS_AT, 4, high);
  putInteger(bytes, LOW_SECONDS_AT, 4, low);
  putInteger(bytes, NANOS_AT, 4, moment.nanosecond);
  putInteger(bytes, OFFSET_MINUTES_AT, 2, minutes);
  if (version === 2) putInteger(bytes, OFFSET_SECONDS_AT, 1, offsetSeconds);
  return bytes;
}

/** The reverse of `encodeBinary`. */
export function decodeBinary(bytes: Uint8Array): { moment: Moment; offset: number | undefined } {
  const version = bytes[0];
  if (version === undefined) throw goError("Time.UnmarshalBinary: no data");
  if (version !== 1 && version !== 2) throw goError("Time.UnmarshalBinary: unsupported version");
  if (bytes.length !== lengthOf(version)) throw goError("Time.UnmarshalBinary: invalid length");

  const nanos = integerAt(bytes, NANOS_AT, 4) >>> 0;
  if (nanos >= NANOS_PER_SECOND) throw goError("Time.UnmarshalBinary: invalid nanoseconds");
  const high = integerAt(bytes, HIGH_SECONDS_AT, 4);
  const low = integerAt(bytes, LOW_SECONDS_AT, 4) >>> 0;
  const moment = momentAt(YEAR_ONE_DAY + high * DAYS_PER_WORD, high * SECONDS_PER_WORD + low, nanos);
  const offsetSeconds = version === 2 ? integerAt(bytes, OFFSET_SECONDS_AT, 1) : 0;
  const offset = integerAt(bytes, OFFSET_MINUTES_AT, 2) * SECONDS_PER_MINUTE + offsetSeconds;
  return { moment, offset: offset === UTC_MINUTES * SECONDS_PER_MINUTE ? undefined : offset };
}

function lengthOf(version: 1 | 2): number {
  return version === 1 ? OFFSET_SECONDS_AT : OFFSET_SECONDS_AT + 1;
}

// A DataView would do, but making one takes longer than all the rest.

function putInteger(bytes: Uint8Array, start: number, length: number, value: number): void {
  for (let index = start + length - 1, rest = value | 0; index >= start; index--, rest >>= 8) bytes[index] = rest;
}

function integerAt(bytes: Uint8Array, start: number, length: number): number {
  // The first byte has the sign.
  let value = ((bytes[start] as number) << 24) >> 24;
  for (let index = start + 1; index < start + length; index++) value = (value << 8) | (bytes[index] as number);
  return value;
}
