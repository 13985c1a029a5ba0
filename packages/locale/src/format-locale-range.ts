import type { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { compareMoments } from "@gotime/core/internal";
import { brandOf, checkCivilOptions, refuse } from "@gotime/core/internal/arguments";
import { YEAR_ONE_DAY } from "@gotime/core/units";
import type { LocaleOptions, Showing } from "./intl/showing.ts";
import { showingOf, textOf } from "./intl/showing.ts";

/** What most languages put between two whole dates. */
const DASH = "\u2009–\u2009";

/**
 * Two values of one type as a range, with what they share written once: "Mar 4 – 8, 2024". It shows both as they are
 * given, so for an Interval of dates pass its last day, not its `end`. Options and limits are those of `formatLocale`.
 *
 * Values of two types are a `TypeError`, and an `end` before `start` a `RangeError`. Where Intl's range would hide a
 * difference or show a wrong date, each end is written in full: in the Chinese, Korean and Japanese calendars, in Toki
 * Pona, before the year 1, with `dayPeriod`, and where the zone is named by its offset or that changes between the two.
 *
 * @example
 * formatLocaleRange(CivilDate.from("2024-03-04"), CivilDate.from("2024-03-08"), "de", { dateStyle: "long" }); // "4.–8. März 2024"
 */
export function formatLocaleRange<T extends Instant | CivilDate | CivilDateTime | TimeOfDay>(
  start: T,
  end: T,
  locale: Intl.LocalesArgument,
  options: LocaleOptions = {},
): string {
  checkCivilOptions(options);
  const from = showingOf("start", start, locale, options);
  if (brandOf(end) !== brandOf(start)) refuse("end", `of the same type as start, which is ${brandOf(start)}`, end);
  if (end.isBefore(start as never))
    throw new RangeError(`a range must not end before it starts, got ${start} to ${end}`);
  const to = showingOf("end", end, locale, options);
  // In a fold, the clock can show the end no later than the start.
  const isInOrder = compareMoments(from.wall, to.wall) < 0 || end.equals(start as never);
  const [first, last] = [textOf(from), textOf(to)];
  const range = isInOrder && fitsOneRange(from, to) ? from.formatter.formatRange(from.millis, to.millis) : undefined;
  // Some languages' patterns drop an end.
  const isOneEnd = range !== undefined && [first, last].some((text) => withoutSpaces(text) === withoutSpaces(range));
  if (range !== undefined && !isOneEnd) return range;
  return first === last ? first : first + DASH + last;
}

/** Whether one formatter shows both correctly. Intl may add a year to a range, and that would have no era. */
function fitsOneRange(from: Showing, to: Showing): boolean {
  const hasOneZone = from.shownOffset === to.shownOffset && !from.renaming && !to.renaming;
  return hasOneZone && from.hasSoundRanges && from.wall.epochDay >= YEAR_ONE_DAY && !from.mendYear;
}

/** Intl may write other spaces in a range. */
function withoutSpaces(text: string): string {
  return text.replace(/\s/g, "");
}
