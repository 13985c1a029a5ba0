// Text with no year or no date, which takes what it lacks from a reference instant.

import { type Calendar, type Disambiguation, type Instant, type Overflow, saturate } from "@gotime/core";
import { compareMoments, offsetsOfWallTime, wallDay } from "@gotime/core/internal";
import { checkChoice, checkInstant, show } from "@gotime/core/internal/arguments";
import { REACH_DAYS } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import { compileLayout } from "../layout/layout.ts";
import { timeError } from "./parse-error.ts";
import type { Mismatch, Reading } from "./reading.ts";
import { type ParseOptions, resolveReading, type ZonedInstant } from "./zoned-instant.ts";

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
const MAX_YEARS_AWAY = 19;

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
  const { text, hole, calendar, read, fail } = partial;
  const { direction, disambiguation } = options;
  const reference = options.reference as Instant;
  if (!reference.isFinite) throw new RangeError("reference must not be Instant.MIN or Instant.MAX");
  const sign = direction === "past" ? -1 : 1;

  const sample = readInAnyYear(partial, calendar.fromEpochDay(reference.epochDay).year);
  const near = hole === "date" ? { ...sample, epochDay: reference.epochDay } : sample;
  const today = wallDay(reference, offsetOfText(text, near, reference, options));
  const thisYear = calendar.fromEpochDay(today).year;
  const readingAt = (step: number): Reading | Mismatch =>
    hole === "date" ? { ...sample, epochDay: today + step } : read(thisYear + step);
  if (direction === undefined) {
    const reading = readingAt(0);
    return resolveReading(text, "problem" in reading ? fail(reading) : reading, options, overflow);
  }

  const nearerPassFirst: Disambiguation[] = sign < 0 ? ["later", "earlier"] : ["earlier", "later"];
  // It starts a step on the wrong side, since clocks may have been put back across midnight.
  for (let steps = -1; steps <= MAX_YEARS_AWAY; steps++) {
    const reading = readingAt(sign * steps);
    if ("problem" in reading || sign * (reading.epochDay - today) < -REACH_DAYS) continue;
    const isFold =
      options.zone && offsetsOfWallTime(options.zone, reading.epochDay, reading.secondOfDay).offsets.length > 1;
    const isChosen = disambiguation !== undefined && disambiguation !== "reject";
    for (const pass of isFold && !isChosen ? nearerPassFirst : [isChosen ? disambiguation : ("compatible" as const)]) {
      const { instant } = resolveReading(text, reading, { ...options, disambiguation: pass }, saturate);
      if (sign * compareMoments(instant, reference) >= 0)
        return resolveReading(text, reading, { ...options, disambiguation: disambiguation ?? pass }, overflow);
    }
  }
  throw timeError(text, `no year within ${MAX_YEARS_AWAY} of the reference has that date`);
}

/** Text whose date is in no nearby year fails as it does in `year`. */
function readInAnyYear({ text, read, fail }: PartialText, year: number): Reading {
  const first = read(year);
  let reading = first;
  const isDateWrong = (fault: Mismatch): boolean => fault.element === "" && fault.index === text.length;
  for (let later = 1; later <= MAX_YEARS_AWAY && "problem" in reading && isDateWrong(reading); later++)
    reading = read(year + later);
  return "problem" in reading ? fail(first as Mismatch) : reading;
}

/** The offset that the text gives, or else that of the caller's zone at `reference`. */
function offsetOfText(text: string, reading: Reading, reference: Instant, { zone }: ParseOptions): number {
  if (reading.offset !== undefined || reading.isUtc) return reading.offset ?? 0;
  const found = resolveReading(text, reading, { zone }, saturate);
  return found.zone.periodAt(reading.abbreviation ? found.instant : reference).offset;
}
