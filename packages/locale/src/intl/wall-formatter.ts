import { type Calendar, UTC } from "@gotime/core";
import { dateFormatter, partOf, textAt } from "./date-formatter.ts";
import { showsYear, weekYearMender } from "./years.ts";

/** A formatter in UTC, which shows a wall time as it is given. */
export interface WallFormatter {
  formatter: Intl.DateTimeFormat;
  /** What it calls UTC, if it shows a zone. */
  nameOfUtc: string | undefined;
  showsGregorianYear: boolean;
  /** Whether Intl's patterns for ranges can be trusted with these options. */
  hasSoundRanges: boolean;
  /** Puts the date's year in its text, where it would show another. */
  mendYear: ((text: string, epochDay: number) => string) | undefined;
}

type Options = Omit<Intl.DateTimeFormatOptions, "calendar" | "timeZone"> & { calendar?: Calendar | undefined };

const SPELLED_CALENDAR = /-u-(?:.+-)?ca-/i;

/** Their ranges lose a leap month, a year or an era. */
const UNSOUND_IN_RANGES = /^(?:chinese|dangi|japanese)$/;

/** Toki Pona's patterns for ranges have no day. */
const LANGUAGE_WITHOUT_RANGES = /^tok\b/;

/** Intl's formatter for gotime's options. */
export function zonedFormatterFor(
  locale: Intl.LocalesArgument,
  options: Options,
  timeZone?: string,
): Intl.DateTimeFormat {
  // Some languages have a calendar of their own, which counts only if the tag that Intl chose spells it out.
  const chosen = (): string =>
    new Intl.DateTimeFormat(locale, { localeMatcher: options.localeMatcher }).resolvedOptions().locale;
  const namesCalendar = SPELLED_CALENDAR.test(`${locale}`) && SPELLED_CALENDAR.test(chosen());
  const calendar = options.calendar?.id ?? (namesCalendar ? undefined : "gregory");
  return dateFormatter(locale, calendar, options, timeZone);
}

/** The same in UTC, with what its text needs afterwards. */
export function wallFormatterFor(locale: Intl.LocalesArgument, options: Options): WallFormatter {
  const formatter = zonedFormatterFor(locale, options);
  const { locale: chosen, calendar, dayPeriod, timeZoneName } = formatter.resolvedOptions();
  const hasRangePatterns = !UNSOUND_IN_RANGES.test(calendar) && !LANGUAGE_WITHOUT_RANGES.test(chosen);
  const showsGregorianYear = /^(?:gregory|iso8601)$/.test(calendar) && showsYear(formatter);
  return {
    formatter,
    nameOfUtc: nameOfUtcIn(formatter, locale, options),
    showsGregorianYear,
    hasSoundRanges: hasRangePatterns && !dayPeriod && !timeZoneName?.endsWith("Offset"),
    mendYear: weekYearMender(formatter, showsGregorianYear),
  };
}

/** It asks formatters of the clock alone, which are safe to take apart. Some patterns have another style than was asked. */
function nameOfUtcIn(
  formatter: Intl.DateTimeFormat,
  locale: Intl.LocalesArgument,
  options: Options,
): string | undefined {
  const { timeStyle, timeZoneName, calendar, numberingSystem } = options;
  const nameBy = (clock: Options): string | undefined =>
    partOf(zonedFormatterFor(locale, { ...clock, calendar, numberingSystem }), /Zone/);
  if (!timeZoneName) return timeStyle && nameBy({ timeStyle });
  const text = textAt(formatter, 0);
  for (const style of [timeZoneName, "long", "short"] as const) {
    const name = nameBy({ hour: "numeric", minute: "numeric", timeZoneName: style });
    if (name && text.includes(name)) return name;
  }
  return UTC.name;
}
