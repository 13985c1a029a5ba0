// The grammar of timestamps. Each function reads one rule, which its comment states, and none goes back further than
// the last word or gap, so the time taken is linear.

import { Instant, type Zone } from "@gotime/core";
import { show } from "@gotime/core/internal/arguments";
import { isZoneName } from "@gotime/core/internal/encoding";
import { offsetOfAbbreviation } from "../../read/abbreviation.ts";
import { hasOffset } from "../../read/reading.ts";
import { skipWeekday, YEAR_DIGITS } from "./date.ts";
import { Scanner } from "./scanner.ts";
import { emptyStamp, hasZone, type Stamp } from "./stamp.ts";
import { type Lead, readWordedForm, skipComma } from "./worded-form.ts";
import { readYearFirstForm } from "./year-first-form.ts";
import { explainZoneWord } from "./zone.ts";

const INFINITY = /[+-]?infinity$/iy;
/** The common log format has its time in brackets. */
const LOG_BRACKET = /\[(?=\d\d\/)/y;

/**
 * Reads any timestamp. `zone` has the first say on what an abbreviation means.
 *
 *     timestamp = [sign] "infinity" | [weekday [","]] (year-first-form | worded-form) [comment] [" BC"]
 */
export function readTimestamp(text: string, zone: Zone | undefined, canLoadZones: boolean): Stamp | Instant {
  const scanner = new Scanner(text);
  const infinity = scanner.isAt("+-Ii") && !scanner.isBeforeCommonEra ? scanner.match(INFINITY) : "";
  if (infinity) return infinity.startsWith("-") ? Instant.MIN : Instant.MAX;

  const stamp = emptyStamp();
  const isMail = readForm(scanner, stamp);
  scanner.skipGap();
  if (!scanner.isAtEnd()) scanner.fail(`extra text ${show(scanner.text.slice(scanner.index))}`);
  if (scanner.hasComment && !hasZone(stamp))
    scanner.fail("it has no offset, and the comment in parentheses is not read as a zone");

  // Mail is not case-sensitive.
  if (isMail && /^[a-z]+$/.test(stamp.abbreviation)) stamp.abbreviation = stamp.abbreviation.toUpperCase();
  const word = stamp.abbreviation;
  if (!word) return stamp;
  const isUnexplained = !hasOffset(stamp) && (!zone || offsetOfAbbreviation(zone, stamp, "compatible") === undefined);
  if ((isUnexplained || canLoadZones) && word.includes("/") && isZoneName(word)) {
    stamp.namedZone = word;
    stamp.abbreviation = "";
  } else if (isUnexplained) explainZoneWord(scanner, stamp, isMail);
  return stamp;
}

/** Says whether the form is mail's. */
function readForm(scanner: Scanner, stamp: Stamp): boolean {
  const isBracketed = scanner.isAt("[") && scanner.match(LOG_BRACKET) !== "";
  const lead = readLead(scanner);
  if (scanner.isAt("+-") || scanner.countDigits() >= YEAR_DIGITS) {
    readYearFirstForm(scanner, stamp);
    return false;
  }
  const isMail = readWordedForm(scanner, stamp, lead);
  if (isBracketed && !scanner.skipWord("]")) scanner.fail('expected "]"');
  return isMail;
}

function readLead(scanner: Scanner): Lead {
  scanner.skipGap();
  if (!skipWeekday(scanner)) return "none";
  scanner.skipWord(".");
  return skipComma(scanner) ? "weekday and comma" : "weekday";
}
