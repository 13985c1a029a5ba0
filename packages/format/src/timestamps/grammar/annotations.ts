import { readAnnotations } from "@gotime/core/internal/encoding";
import { timeError } from "../../read/parse-error.ts";
import type { Scanner } from "./scanner.ts";
import { emptyStamp, type Stamp } from "./stamp.ts";
import { scanOffset } from "./zone.ts";

const OFFSET_PREFIX = /GMT|UTC?/y;

/** Steps over RFC 9557's annotations, and puts their zone in `stamp`. */
export function scanAnnotations(scanner: Scanner, stamp: Stamp): void {
  if (!scanner.isAt("[")) return;
  const { zone, end } = readAnnotations(scanner.text, scanner.index, (problem, index) => {
    throw timeError(scanner.source, problem, index);
  });
  stamp.namedZone = zone?.isOffset ? readOffsetZone(scanner, zone.start) : zone?.text;
  scanner.index = end;
}

function readOffsetZone(scanner: Scanner, start: number): number | undefined {
  const zone = emptyStamp();
  scanner.index = start;
  scanner.match(OFFSET_PREFIX);
  scanOffset(scanner, zone);
  if (zone.offsetNanos !== undefined) scanner.fail("an offset in brackets has no seconds");
  if (!scanner.isAt("]")) scanner.fail('expected "]" to end the annotation');
  return zone.offset;
}
