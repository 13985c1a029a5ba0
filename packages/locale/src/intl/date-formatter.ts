import { show } from "@gotime/core/internal/arguments";

/** A formatter for the calendar with this id, or else for the locale's. In UTC it shows a wall time as it is given. */
export function dateFormatter(
  locale: Intl.LocalesArgument,
  calendar: string | undefined,
  options: object,
  timeZone = "UTC",
): Intl.DateTimeFormat {
  // Intl would fall back to the locale's calendar.
  if (calendar !== undefined && !Intl.supportedValuesOf("calendar").includes(calendar)) {
    throw new RangeError(`Intl has no calendar ${show(calendar)}`);
  }
  return new Intl.DateTimeFormat(locale, { ...options, calendar, timeZone });
}

/** The text of the first part whose type matches, if the formatter shows one. */
export function partOf(formatter: Intl.DateTimeFormat, type: RegExp, millis = 0): string | undefined {
  return formatter.formatToParts(millis).find((part) => type.test(part.type))?.value;
}
