import { emptyReading, hasOffset, type Reading } from "../../read/reading.ts";

/** What a timestamp says, beyond what a layout can. */
export interface Stamp extends Reading {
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
    abbreviationIndex: 0,
    offsetNanos: undefined,
    isNegativeZero: false,
    namedZone: undefined,
  });
}

/** Whether the text has an offset or an abbreviation. */
export function hasZone(reading: Reading): boolean {
  return hasOffset(reading) || reading.abbreviation !== "";
}
