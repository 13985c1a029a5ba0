import { type Calendar, gregorian } from "@gotime/core";
import { checkCivilOptions } from "@gotime/core/internal/arguments";
import { DAYS_PER_WEEK, MILLIS_PER_DAY, MONTHS_PER_YEAR } from "@gotime/core/units";
import type { LayoutNames } from "@gotime/format";
import { dateFormatter, partOf, textAt } from "./intl/date-formatter.ts";
import { cached } from "./intl/formatter-cache.ts";

/** The epoch day of 5 January 1970. */
const A_MONDAY = 4;
/** A lunisolar calendar has a leap month within any three years. */
const SAMPLED_YEARS = 3;
const LETTER = /\p{L}/u;

/**
 * The names of months, weekdays, AM and PM in a language, for the `names` option of `format` and `parse`. The result is
 * frozen: spread it to change a list. A calendar with leap months, or one that Intl lacks, is a `RangeError`.
 *
 * @example
 * format(Instant.fromUnix(0), "2 January", { names: localeNames("ru") }); // "1 января"
 * format(Instant.fromUnix(0), "January 2006", { names: localeNames("ru") }); // "январь 1970"
 */
export function localeNames(
  locale: Intl.LocalesArgument,
  options: { calendar?: Calendar } = {},
): Required<LayoutNames> {
  checkCivilOptions(options);
  return cached(namesIn, locale, options);
}

function listOf<T>(length: number, item: (index: number) => T): readonly T[] {
  return Object.freeze(Array.from({ length }, (_, index) => item(index)));
}

function namesIn(
  locale: Intl.LocalesArgument,
  { calendar = gregorian }: { calendar?: Calendar },
): Required<LayoutNames> {
  const { year } = calendar.fromEpochDay(0);
  const count = calendar.monthsInYear(year);
  if (listOf(SAMPLED_YEARS, (later) => calendar.monthsInYear(year + later)).some((other) => other !== count)) {
    throw new RangeError(
      `the months of calendar ${calendar.id} cannot be listed by number, because it has leap months: use formatLocale()`,
    );
  }
  // Intl lacks the Julian calendar, but has its months.
  const named = calendar.monthName?.(year, 1, "long") === "January" && count === MONTHS_PER_YEAR ? gregorian : calendar;
  const formatter = (fields: Intl.DateTimeFormatOptions) => dateFormatter(locale, named.id, fields);

  /** Mid-month, since Intl's calendar may be a day or two off. */
  function monthMillis(index: number): number {
    return named.toEpochDay(year, index + 1, named.daysInMonth(year, index + 1) >> 1) * MILLIS_PER_DAY;
  }

  /** Where Intl has only a number for a month in these fields, the name is that of `fallback`. */
  function months(fields: Intl.DateTimeFormatOptions, fallback?: readonly string[]): readonly string[] {
    const made = formatter(fields);
    return listOf(count, (index) => {
      const name = partOf(made, /month/, monthMillis(index)) ?? "";
      // The Japanese "11月" is a number and a literal.
      return LETTER.test(name) ? name : (fallback?.[index] ?? textAt(made, monthMillis(index)));
    });
  }

  function weekdays(weekday: "long" | "short"): readonly string[] {
    const made = formatter({ weekday });
    return listOf(DAYS_PER_WEEK, (index) => textAt(made, (A_MONDAY + index) * MILLIS_PER_DAY));
  }

  const clock = formatter({ hour: "numeric", hourCycle: "h12" });
  // Without a year, Intl gives Greek the form that goes beside a day.
  const isGreek = /^el\b/.test(clock.resolvedOptions().locale);
  const alone = months({ month: "long", year: isGreek ? "numeric" : undefined });
  const short = months({ month: "short" }, alone);
  return Object.freeze({
    months: alone,
    monthsBesideDay: months({ month: "long", day: "numeric" }, alone),
    shortMonths: short,
    shortMonthsBesideDay: months({ month: "short", day: "numeric" }, short),
    weekdays: weekdays("long"),
    shortWeekdays: weekdays("short"),
    dayPeriods: listOf(2, (half) => partOf(clock, /Period/, (half * MILLIS_PER_DAY) / 2) as string),
    calendarId: calendar.id,
  });
}
