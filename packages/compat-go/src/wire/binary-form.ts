// Go's binary form of a Time: a version, then big-endian fields.

import { Instant, saturate } from "@gotime/core";
import { type Moment, toCount } from "@gotime/core/internal";
import { NANOS_PER_SECOND, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { goError } from "../builtins/go-error.ts";

const SECONDS_AT = 1;
const NANOS_AT = 9;
const OFFSET_MINUTES_AT = 13;
/** Only version 2 has this byte, so version 1 is this long. */
const OFFSET_SECONDS_AT = 15;

/** The seconds count from 0001-01-01, this many before 1970. */
const SECONDS_BEFORE_1970 = 62_135_596_800n;
/** The offset in minutes that stands for UTC itself. */
const UTC_MINUTES = -1;

/** The bytes of a moment at `offset` seconds east of UTC, or with `undefined` in UTC itself. */
export function encodeBinary(moment: Moment, offset: number | undefined): Uint8Array {
  const minutes = offset === undefined ? UTC_MINUTES : Math.trunc(offset / SECONDS_PER_MINUTE);
  const offsetSeconds = (offset ?? 0) % SECONDS_PER_MINUTE;
  const version = offsetSeconds === 0 ? 1 : 2;
  const seconds = toCount(moment, NANOS_PER_SECOND) + SECONDS_BEFORE_1970;

  const view = new DataView(new ArrayBuffer(lengthOf(version)));
  view.setUint8(0, version);
  view.setBigInt64(SECONDS_AT, seconds);
  view.setInt32(NANOS_AT, moment.nanosecond);
  view.setInt16(OFFSET_MINUTES_AT, minutes);
  if (version === 2) view.setInt8(OFFSET_SECONDS_AT, offsetSeconds);

  // What does not read back did not fit.
  if (offset !== undefined && (minutes === UTC_MINUTES || view.getInt16(OFFSET_MINUTES_AT) !== minutes)) {
    throw goError("Time.MarshalBinary: unexpected zone offset");
  }
  if (view.getBigInt64(SECONDS_AT) !== seconds) throw goError("Time.MarshalBinary: time outside of Go's range");
  return new Uint8Array(view.buffer);
}

/** The reverse of `encodeBinary`. */
export function decodeBinary(bytes: Uint8Array): { instant: Instant; offset: number | undefined } {
  const version = bytes[0];
  if (version === undefined) throw goError("Time.UnmarshalBinary: no data");
  if (version !== 1 && version !== 2) throw goError("Time.UnmarshalBinary: unsupported version");
  if (bytes.length !== lengthOf(version)) throw goError("Time.UnmarshalBinary: invalid length");

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const nanos = view.getUint32(NANOS_AT);
  if (nanos >= NANOS_PER_SECOND) throw goError("Time.UnmarshalBinary: invalid nanoseconds");
  const instant = Instant.fromUnix(view.getBigInt64(SECONDS_AT) - SECONDS_BEFORE_1970, nanos, saturate);
  const offsetSeconds = version === 2 ? view.getInt8(OFFSET_SECONDS_AT) : 0;
  const offset = view.getInt16(OFFSET_MINUTES_AT) * SECONDS_PER_MINUTE + offsetSeconds;
  return { instant, offset: offset === UTC_MINUTES * SECONDS_PER_MINUTE ? undefined : offset };
}

function lengthOf(version: 1 | 2): number {
  return version === 1 ? OFFSET_SECONDS_AT : OFFSET_SECONDS_AT + 1;
}
