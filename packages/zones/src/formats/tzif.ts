// The Time Zone Information Format, RFC 9636. What Go lets pass, such as a footer that is no rule, passes here too.

import type { Zone } from "@gotime/core";
import { isBytes, refuse } from "@gotime/core/internal/arguments";
import { decodeUtf8 } from "@gotime/core/internal/encoding";
import { DAYS_PER_WORD, SECONDS_PER_WORD } from "@gotime/core/units";
import { DataZone } from "../rules/data-zone.ts";
import type { LocalType, ZoneData } from "../rules/zone-data.ts";
import { ZoneError } from "../zone-error.ts";

export const MAX_TZIF_BYTES = 10_485_760;
export const MALFORMED = "malformed time zone information";

const MAGIC = 0x545a6966; // "TZif"
/** The version byte: zero in version 1, then the digits 2, 3 and 4. */
const VERSIONS = [0, 0x32, 0x33, 0x34];
const COUNTS_AT = 20;
const COUNTS = ["utcMarks", "standardMarks", "leapSeconds", "transitions", "types", "nameBytes"] as const;
const HEADER_BYTES = 44;
const TYPE_BYTES = 6;

/**
 * The zone in a TZif file of version 1 to 4, fat or slim. Leap seconds are ignored, and `bytes` is not kept. Data that
 * is malformed or larger than 10 MiB is a `RangeError`.
 *
 * @example
 * import { readFileSync } from "node:fs";
 * const zone = parseTzif("Tokyo", readFileSync("/usr/share/zoneinfo/Asia/Tokyo"));
 * toCivil(Instant.fromUnix(0), { zone }).hour; // 9
 */
export function parseTzif(name: string, bytes: Uint8Array): Zone {
  if (typeof name !== "string") refuse("name", "a string", name);
  if (!isBytes(bytes)) refuse("bytes", "a Uint8Array", bytes);
  return new DataZone(name, readTzif(bytes));
}

/** What a TZif file lists. */
export function readTzif(bytes: Uint8Array): ZoneData {
  if (bytes.length > MAX_TZIF_BYTES) throw new ZoneError("time zone information is larger than the limit of 10 MiB");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = bytes[4] as number;
  check(VERSIONS.includes(version) && view.getUint32(0) === MAGIC, "it is not TZif of version 1 to 4");
  // Later versions repeat the data with 64-bit times.
  const hasLongTimes = version !== 0;
  const timeBytes = hasLongTimes ? 8 : 4;
  const start = hasLongTimes ? block(view, 0, 4).end : 0;
  const { timesAt, indexesAt, typesAt, namesAt, namesEnd, end } = block(view, start, timeBytes);

  const types: LocalType[] = [];
  const abbreviationAt = abbreviations(bytes.subarray(namesAt, namesEnd));
  for (let at = typesAt; at < namesAt; at += TYPE_BYTES) {
    const abbreviation = abbreviationAt(view.getUint8(at + 5));
    types.push({ offset: view.getInt32(at), abbreviation, isDst: bytes[at + 4] !== 0 });
  }
  const typeIndexes = Array.from(bytes.subarray(indexesAt, typesAt));
  check(types.length > 0 && typeIndexes.every((index) => index < types.length), "a local time type is missing");

  const epochDays: number[] = [];
  const seconds: number[] = [];
  for (let at = timesAt; at < indexesAt; at += timeBytes) {
    const word = view.getInt32(at);
    epochDays.push(hasLongTimes ? word * DAYS_PER_WORD : 0);
    seconds.push(hasLongTimes ? word * SECONDS_PER_WORD + view.getUint32(at + 4) : word);
  }
  const footer = decodeUtf8(bytes.subarray(end));
  const rule = footer[0] === "\n" && footer.endsWith("\n") ? footer.slice(1, -1) : "";
  return { types, firstType: firstType(types, typeIndexes), epochDays, seconds, typeIndexes, rule };
}

/** Where the parts of the block at `start` lie. Its counts are held against the data before anything is allocated. */
function block(view: DataView, start: number, timeBytes: number): Record<BlockPart, number> {
  const timesAt = start + HEADER_BYTES;
  check(timesAt <= view.byteLength, "it ends early");
  const count = (name: (typeof COUNTS)[number]): number => view.getUint32(start + COUNTS_AT + 4 * COUNTS.indexOf(name));
  const indexesAt = timesAt + count("transitions") * timeBytes;
  const typesAt = indexesAt + count("transitions");
  const namesAt = typesAt + count("types") * TYPE_BYTES;
  const namesEnd = namesAt + count("nameBytes");
  const end = namesEnd + count("leapSeconds") * (timeBytes + 4) + count("standardMarks") + count("utcMarks");
  check(end <= view.byteLength, "it ends early");
  return { timesAt, indexesAt, typesAt, namesAt, namesEnd, end };
}
type BlockPart = "timesAt" | "indexesAt" | "typesAt" | "namesAt" | "namesEnd" | "end";

/** The abbreviation at each byte index. All are slices of one text, so that many long ones cost no more than the file. */
function abbreviations(bytes: Uint8Array): (index: number) => string {
  const text = `${decodeUtf8(bytes)}\0`;
  const known: string[] = [];
  return (index) => {
    check(index < bytes.length, "an abbreviation is missing");
    if (known[index] !== undefined) return known[index];
    const start = decodeUtf8(bytes.subarray(0, index)).length;
    known[index] = text.slice(start, text.indexOf("\0", start));
    return known[index];
  };
}

/** Type 0, says the RFC. Older files use type 0 in transitions too, and then Go looks for a standard time instead. */
function firstType(types: LocalType[], typeIndexes: number[]): number {
  if (!typeIndexes.includes(0)) return 0;
  const next = typeIndexes[0] as number;
  const isDst = types.map((type) => type.isDst);
  const standardBefore = isDst[next] ? isDst.lastIndexOf(false, next) : -1;
  return standardBefore >= 0 ? standardBefore : Math.max(isDst.indexOf(false), 0);
}

function check(condition: boolean, fault: string): void {
  if (!condition) throw new ZoneError(MALFORMED, fault);
}
