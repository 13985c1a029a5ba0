// Two ways in which Intl shows another Gregorian year than the date's, and their remedies.

import { dateOfEpochDay } from "@gotime/core/internal";
import { DAYS_PER_WEEK, MILLIS_PER_DAY } from "@gotime/core/units";
import { textAt } from "./date-formatter.ts";

type Options = Omit<Intl.DateTimeFormatOptions, "calendar" | "timeZone">;

const DATE_STYLES: Record<string, Options> = {
  full: { weekday: "long", month: "long" },
  long: { month: "long" },
  medium: { month: "short" },
  short: { month: "numeric" },
};
const TIME_STYLES: Record<string, Options> = {
  full: { second: "2-digit", timeZoneName: "long" },
  long: { second: "2-digit", timeZoneName: "short" },
  medium: { second: "2-digit" },
  short: {},
};

/** Monday 31 December 2018, which by every rule for weeks lies in the first week of 2019. */
const IN_NEXT_YEARS_WEEK = 17_896;
const WEEK_YEAR = 2019;
/** 1 January 1981, a Thursday like 1 January 1970. */
const SAME_DATE_IN_1981 = 4018;

/** Whether a formatter shows a year. */
export function showsYear(formatter: Intl.DateTimeFormat): boolean {
  return textAt(formatter, 0) !== textAt(formatter, SAME_DATE_IN_1981 * MILLIS_PER_DAY);
}

/** The options with an era, without which 44 BC prints as 44. Intl takes none beside a style, so styles become fields. */
export function withEra<Given extends Options>(options: Given): Given {
  const { dateStyle, timeStyle, era = "short" } = options;
  const hasFields = [options.weekday, options.year, options.month, options.day, dateStyle].some(Boolean);
  return {
    ...options,
    ...((dateStyle || !hasFields) && { year: "numeric", day: "numeric", ...DATE_STYLES[dateStyle ?? "short"] }),
    ...(timeStyle && { hour: "numeric", minute: "2-digit", ...TIME_STYLES[timeStyle] }),
    dateStyle: undefined,
    timeStyle: undefined,
    era,
  };
}

/**
 * Some locales' patterns have the year of the week, which differs from the date's around New Year. For those, this
 * gives a function that puts the date's year in the text.
 */
export function weekYearMender(
  formatter: Intl.DateTimeFormat,
  isGregorian: boolean,
): ((text: string, epochDay: number) => string) | undefined {
  const { locale, numberingSystem } = formatter.resolvedOptions();
  const numbers = new Intl.NumberFormat(locale, { numberingSystem, useGrouping: false, minimumIntegerDigits: 2 });
  const sample = textAt(formatter, IN_NEXT_YEARS_WEEK * MILLIS_PER_DAY);
  if (!sample.includes(numbers.format(isGregorian ? WEEK_YEAR % 100 : WEEK_YEAR))) return undefined;
  const showsCentury = sample.includes(numbers.format(WEEK_YEAR));

  const refusal = `Intl's pattern for ${locale} has the year of the week, not that of the date: use format()`;

  return (text, epochDay) => {
    if (!isGregorian) throw new RangeError(refusal);
    const { year } = dateOfEpochDay(epochDay);
    const neighbour = [-DAYS_PER_WEEK, DAYS_PER_WEEK]
      .map((days) => dateOfEpochDay(epochDay + days).year)
      .find((other) => other !== year);
    if (year > 0 && neighbour === undefined) return text;
    // A shorter number could be the day or the month.
    if (showsCentury && year > 1000) return text.replace(numbers.format(neighbour as number), numbers.format(year));
    if (year > 100 && !text.includes(numbers.format((neighbour as number) % 100))) return text;
    throw new RangeError(refusal);
  };
}
