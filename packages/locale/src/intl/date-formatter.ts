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

/** The text for a time in Unix milliseconds. */
export function textAt(formatter: Intl.DateTimeFormat, millis: number): string {
  return formatter.format(neverZero(millis));
}

/**
 * The text of the first part whose type matches, if the formatter shows one. Pass no formatter whose fields a caller
 * chose: V8 aborts the process where a locale's pattern has a field that it has no name for, such as a week's year.
 */
export function partOf(formatter: Intl.DateTimeFormat, type: RegExp, millis = 0): string | undefined {
  return formatter.formatToParts(neverZero(millis)).find((part) => type.test(part.type))?.value;
}

/** The Intl of fake timers takes 0 for "now". Intl drops the fraction. */
function neverZero(millis: number): number {
  return millis || 0.5;
}
