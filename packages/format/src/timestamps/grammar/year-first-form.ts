import { scanAnnotations } from "./annotations.ts";
import { readClock } from "./clock.ts";
import { readYearFirstDate } from "./date.ts";
import type { Scanner } from "./scanner.ts";
import type { Stamp } from "./stamp.ts";
import { readSpacedZone, readZone } from "./zone.ts";

/**
 * Reads ISO 8601, RFC 9557, and what Go and databases write.
 *
 *     year-first-form = date [("T" | [","] " ") clock [zone | " " spaced-zone]] annotations
 */
export function readYearFirstForm(scanner: Scanner, stamp: Stamp): void {
  const { epochDay, mark } = readYearFirstDate(scanner);
  stamp.epochDay = epochDay;
  const hasComma = scanner.isAt(",") && scanner.skipWord(", ");
  const isRunTogether = mark === "" && scanner.countDigits() === "150405".length;
  if (scanner.skipBlanks() || hasComma || isRunTogether || scanner.oneOf("Tt")) {
    readClock(scanner, stamp, (mark === "-" || mark === "") && !hasComma);
    if (scanner.skipBlanks()) readSpacedZone(scanner, stamp);
    else readZone(scanner, stamp);
  }
  if (!stamp.abbreviation) scanAnnotations(scanner, stamp);
}
