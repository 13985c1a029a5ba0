import type { Calendar, Overflow } from "@gotime/core";
import { checkCalendar, checkCivilOptions } from "@gotime/core/internal/arguments";
import type { CheckedLayout } from "../layout/layout.ts";
import { CalendarDialect } from "./calendar-dialect.ts";
import { type ParseLayoutOptions, parseInDialect } from "./parse.ts";
import type { ZonedInstant } from "./zoned-instant.ts";

/** The options of `parse`, and what to do about a year past the bounds. */
export interface ParseInCalendarOptions<R = never> extends ParseLayoutOptions {
  /** By default a year past the bounds throws. */
  overflow?: Overflow<R>;
}

/**
 * Reads what `format` writes in `calendar`, with its month names and month lengths. All else is as in `parse`.
 *
 * `2006` is the arithmetic year: four digits or more, after a minus if it is negative. `06` is one of the hundred years
 * from the one that held 1969-01-01. Missing fields come from `reference`, or else from the first day of the calendar's
 * year 0.
 *
 * @example
 * parseInCalendar("02/01/2006", "12/05/2565", buddhist, { zone: UTC }).instant.toString(); // "2022-05-12T00:00:00Z"
 */
export function parseInCalendar<L extends string, R = never>(
  layout: CheckedLayout<L>,
  text: string,
  calendar: Calendar,
  options: ParseInCalendarOptions<R> = {},
): ZonedInstant<R> {
  checkCalendar(calendar);
  checkCivilOptions(options);
  return parseInDialect(layout, text, options, { calendar, DialectClass: CalendarDialect, overflow: options.overflow });
}
