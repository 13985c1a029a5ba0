import type { Reading } from "../../read/reading.ts";
import { emptyReading } from "../../read/reading.ts";

/** What a timestamp says, beyond what a layout can. */
export interface Stamp extends Reading {
  /** Whether it has a time of day. */
  hasClock: boolean;
  /** Where the abbreviation starts in the text. */
  abbreviationIndex: number;
  /** The offset's fraction of a second, with its sign; `undefined` where the offset stops short of seconds. */
  offsetNanos: number | undefined;
  /** Whether the offset is `-00:00`, which RFC 9557 gives the meaning of `Z`: the local offset is not known. */
  isNegativeZero: boolean;
  /** A zone's name, such as `Europe/Paris`; the seconds of an offset in brackets; or `undefined`. */
  namedZone: string | number | undefined;
}

/** A stamp that says nothing yet. */
export function emptyStamp(): Stamp {
  return Object.assign(emptyReading(), {
    hasClock: false,
    abbreviationIndex: 0,
    offsetNanos: undefined,
    isNegativeZero: false,
    namedZone: undefined,
  });
}

/** Whether the text ties its time to UTC by itself. */
export function hasOffset(reading: Reading): boolean {
  return reading.isUtc || reading.offset !== undefined;
}

/** Whether the text has an offset or an abbreviation. */
export function hasZone(reading: Reading): boolean {
  return hasOffset(reading) || reading.abbreviation !== "";
}
