import type { Calendar } from "@gotime/core";
import { dateFormatter, partOf } from "./date-formatter.ts";
import { showsYear, weekYearMender } from "./years.ts";

/** A formatter in UTC, which shows a wall time as it is given. */
export interface WallFormatter {
  formatter: Intl.DateTimeFormat;
  /** What it calls UTC, if it shows a zone. */
  nameOfUtc: string | undefined;
  showsGregorianYear: boolean;
  /** Puts the date's year in its text, where it would show another. */
  mendYear: ((text: string, epochDay: number) => string) | undefined;
}

type Options = Omit<Intl.DateTimeFormatOptions, "calendar" | "timeZone"> & { calendar?: Calendar | undefined };

/** Intl's formatter for gotime's options. */
export function zonedFormatterFor(
  locale: Intl.LocalesArgument,
  options: Options,
  timeZone?: string,
): Intl.DateTimeFormat {
  // Some languages have a calendar of their own, which counts only if the tag that Intl chose spells it out.
  const chosen = new Intl.DateTimeFormat(locale, { localeMatcher: options.localeMatcher }).resolvedOptions().locale;
  const calendar = options.calendar?.id ?? (/-u-(.+-)?ca-/.test(chosen) ? undefined : "gregory");
  return dateFormatter(locale, calendar, options, timeZone);
}

/** The same in UTC, with what its text needs afterwards. */
export function wallFormatterFor(locale: Intl.LocalesArgument, options: Options): WallFormatter {
  const formatter = zonedFormatterFor(locale, options);
  const showsGregorianYear = /^(?:gregory|iso8601)$/.test(formatter.resolvedOptions().calendar) && showsYear(formatter);
  const { timeStyle, timeZoneName, calendar, numberingSystem } = options;
  const clock: Options = timeStyle ? { timeStyle } : { hour: "numeric", timeZoneName };
  return {
    formatter,
    nameOfUtc:
      timeStyle || timeZoneName
        ? partOf(zonedFormatterFor(locale, { ...clock, calendar, numberingSystem }), /Zone/)
        : undefined,
    showsGregorianYear,
    mendYear: showsGregorianYear ? weekYearMender(formatter) : undefined,
  };
}
