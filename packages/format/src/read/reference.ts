// Text with no year or no date, which takes what it lacks from a reference instant.

import { type Calendar, type Disambiguation, type Instant, type Overflow, saturate, UTC } from "@gotime/core";
import { compareMoments, offsetsOfWallTime, periodAt, wallDay } from "@gotime/core/internal";
import { checkChoice, checkInstant, show } from "@gotime/core/internal/arguments";
import { REACH_DAYS } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import { compileLayout } from "../layout/layout.ts";
import { offsetInMail } from "./abbreviation.ts";
import { timeError } from "./parse-error.ts";
import type { Mismatch, Reading } from "./reading.ts";
import { hasOffset } from "./reading.ts";
import { explain, type ParseOptions, refuseAbbreviation, resolveReading, type ZonedInstant } from "./zoned-instant.ts";

/** How to read text that leaves out the year or the date. */
export interface ReferenceOptions extends ParseOptions {
  /**
   * For a layout with no year, or no date at all: the instant whose date supplies what is missing, in the zone or offset
   * of the text. A layout with a full date ignores it. One with any other hole, and a bound, are a `RangeError`.
   */
  reference?: Instant;
  /**
   * `past` gives the latest match that is not after `reference`, and `future` the earliest that is not before it. Both
   * passes of a repeated hour are matches, unless `disambiguation` chooses one. By default the date or year is that of
   * `reference`, and a day that this year lacks is a `ParseError`.
   */
  direction?: "past" | "future";
}

/** What a layout leaves to the reference. */
export type Hole = "year" | "date";

/** Some text, and how to read it. */
interface PartialText {
  text: string;
  hole: Hole;
  calendar: Calendar;
  /** Reads it as if it were in `year`. */
  read(year: number): Reading | Mismatch;
  fail(fault: Mismatch): never;
}

/** Leap days, and the leap months of the Hebrew calendar, come again within this many years. */
const YEARS_TO_RECUR = 19;
/** A leap month that follows no cycle, as the Chinese ones, may take centuries. */
const YEARS_TO_RECUR_WITHOUT_CYCLE = 400;

/** Checks the options `reference` and `direction`, and finds what the layout lacks. A full date lacks nothing. */
export function holeIn(layout: string, { reference, direction }: ReferenceOptions): Hole | undefined {
  checkInstant("reference", reference as Instant);
  if (direction !== undefined) checkChoice("direction", direction, ["past", "future"]);
  const { elements } = compileLayout(layout);
  const has = (...wanted: number[]): boolean => elements.some(({ kind }) => wanted.includes(kind));
  const hasYear = has(kinds.YEAR, kinds.SHORT_YEAR);
  const hasMonth = has(kinds.MONTH, kinds.MONTH_NAME);
  if (has(kinds.YEAR_DAY) || (hasMonth && has(kinds.DAY))) return hasYear ? undefined : "year";
  if (!hasYear && !hasMonth && !has(kinds.DAY, kinds.WEEKDAY)) return "date";
  throw new RangeError(
    `reference supplies a year or a whole date, but the layout ${show(layout)} has ${has(kinds.DAY) ? "a day and no month" : "a part of a date and no day"}`,
  );
}

/** The instant of the text that goes with `options.reference`. */
export function resolveNearReference<R>(
  partial: PartialText,
  options: ReferenceOptions,
  overflow: Overflow<R> | undefined,
): ZonedInstant<R> {
  const { text, hole, calendar, fail } = partial;
  const { direction, zone } = options;
  const reference = options.reference as Instant;
  if (!reference.isFinite) throw new RangeError("reference must not be Instant.MIN or Instant.MAX");
  const sign = direction === "past" ? -1 : 1;
  const maxSteps = calendar.monthsBeforeYear ? YEARS_TO_RECUR_WITHOUT_CYCLE : YEARS_TO_RECUR;

  const referenceYear = calendar.fromEpochDay(reference.epochDay).year;
  const inReferenceYear = partial.read(referenceYear);
  const read = (year: number): Reading | Mismatch => (year === referenceYear ? inReferenceYear : partial.read(year));
  const sample =
    readInAnyYear(text, (steps) => read(referenceYear + sign * steps), maxSteps) ?? fail(inReferenceYear as Mismatch);
  const today = wallDay(reference, offsetOfText({ ...sample, epochDay: reference.epochDay }, reference, options));
  const thisYear = calendar.fromEpochDay(today).year;
  const readingAt = (step: number): Reading | Mismatch =>
    hole === "date" ? { ...sample, epochDay: today + step } : read(thisYear + step);

  if (direction === undefined) {
    const reading = readingAt(0);
    return resolveReading(text, "problem" in reading ? fail(reading) : reading, options, overflow);
  }
  let unexplained: Reading | undefined;
  // It starts a step on the wrong side, since clocks may have been put back across midnight.
  for (let steps = -1; steps <= maxSteps; steps++) {
    const reading = readingAt(sign * steps);
    if ("problem" in reading || sign * (reading.epochDay - today) < -REACH_DAYS) continue;
    if (reading.abbreviation && !hasOffset(reading) && explain(reading, { zone }) === undefined) {
      unexplained ??= reading;
      // Today it most likely has mail's meaning, and not the one that the zone dropped years ago.
      if (steps > 0 && offsetInMail(reading.abbreviation) !== undefined) break;
      continue;
    }
    const match = matchOnSide(text, reading, sign, options, overflow);
    if (match) return match;
  }
  if (unexplained) refuseAbbreviation(text, unexplained.abbreviation, zone);
  throw timeError(text, `no year within ${maxSteps} of the reference has that date`);
}

/** The instant of a reading, if it lies at the reference or on the side of it that `sign` gives. */
function matchOnSide<R>(
  text: string,
  reading: Reading,
  sign: number,
  options: ReferenceOptions,
  overflow: Overflow<R> | undefined,
): ZonedInstant<R> | undefined {
  const { zone, disambiguation, reference } = options;
  for (const pass of passesToTry(reading, sign, options)) {
    const match = resolveReading(text, reading, { zone, disambiguation: pass }, saturate);
    if (sign * compareMoments(match.instant, reference as Instant) < 0) continue;
    // Only the match itself may be rejected, or overflow.
    const mayFail = disambiguation === "reject" || !match.instant.isFinite;
    return mayFail ? resolveReading(text, reading, { zone, disambiguation: disambiguation ?? pass }, overflow) : match;
  }
  return undefined;
}

/** Both passes of a fold, the nearer first, unless the caller has chosen one. */
function passesToTry(reading: Reading, sign: number, { zone, disambiguation }: ParseOptions): Disambiguation[] {
  if (disambiguation !== undefined && disambiguation !== "reject") return [disambiguation];
  const isFold = zone && offsetsOfWallTime(zone, reading.epochDay, reading.secondOfDay).offsets.length > 1;
  if (!isFold) return ["compatible"];
  return sign < 0 ? ["later", "earlier"] : ["earlier", "later"];
}

/** The reading in the nearest year that has the text's date. */
function readInAnyYear(
  text: string,
  readAt: (steps: number) => Reading | Mismatch,
  maxSteps: number,
): Reading | undefined {
  for (let steps = 0; steps <= maxSteps; steps++) {
    const reading = readAt(steps);
    if (!("problem" in reading)) return reading;
    const isDateWrong = reading.element === "" && reading.index === text.length;
    if (!isDateWrong) break;
  }
  return undefined;
}

/** The offset that the text gives, or else that of the caller's zone at `reference`. */
function offsetOfText(reading: Reading, reference: Instant, { zone }: ParseOptions): number {
  if (hasOffset(reading)) return reading.offset ?? 0;
  const explained = reading.abbreviation ? explain(reading, { zone }) : undefined;
  return explained ?? periodAt(zone ?? UTC, reference).offset;
}
