// Intl has its own data for calendars, which may be older than gotime's, or wrong.

import { type Calendar, gregorian } from "@gotime/core";
import { memoize } from "@gotime/core/internal/arguments";
import { pad } from "@gotime/core/internal/encoding";
import { MILLIS_PER_DAY } from "@gotime/core/units";
import { dateFormatter, textAt } from "./date-formatter.ts";
import { cached } from "./formatter-cache.ts";

const REMEMBERED_DAYS = 1024;
const NUMBER = /-?\d+/;
/** Intl numbers their months as the month codes do, and marks a leap month. It numbers all others by their places. */
const EAST_ASIAN = /^(?:chinese|dangi)$/;

/** Intl's year, month and day in English, such as `1987(ding-mao)`, `6bis` and `7`. */
function dateReader(locale: Intl.LocalesArgument, { calendar }: { calendar: Calendar }) {
  const formatters = ["year", "month", "day"].map((field) =>
    dateFormatter(locale, calendar.id, { [field]: "numeric" }),
  );
  return memoize(REMEMBERED_DAYS, (epochDay: number) => {
    try {
      return isSameDate(
        calendar,
        epochDay,
        formatters.map((formatter) => textAt(formatter, epochDay * MILLIS_PER_DAY)),
      );
    } catch {
      // Intl's astronomy fails in far years.
      return false;
    }
  });
}

function isSameDate(calendar: Calendar, epochDay: number, texts: string[]): boolean {
  const date = calendar.fromEpochDay(epochDay);
  const [year, month, day] = texts.map((text) => Number(NUMBER.exec(text.replace("\u2212", "-"))?.[0]));
  // Before 1873 Intl counts the years of Japan's old reigns, where the plugin has the common era.
  const isOldReign = calendar.id === "japanese" && date.era?.endsWith("ce") === true;
  if (day !== date.day || !(year === date.year || year === date.eraYear || isOldReign)) return false;
  if (EAST_ASIAN.test(calendar.id))
    return `M${pad(month as number)}${/\d(?:bis|L)/.test(`${texts[1]}`) ? "L" : ""}` === date.monthCode;
  // Some hosts write a name for a Hebrew month. Then the year and the day must do.
  return month === date.month || Number.isNaN(month);
}

/** Whether Intl's calendar of the same id has the same year, month and day. */
export function agreesOnDate(calendar: Calendar, epochDay: number): boolean {
  return calendar === gregorian || cached(dateReader, "en", { calendar })(epochDay);
}
