// Intl has its own data for calendars, which may be older than gotime's, or wrong.

import type { Calendar } from "@gotime/core";
import { memoize } from "@gotime/core/internal/arguments";
import { MILLIS_PER_DAY } from "@gotime/core/units";
import { dateFormatter, partOf } from "./date-formatter.ts";
import { cached } from "./formatter-cache.ts";

const REMEMBERED_DAYS = 1024;

function dayReader(locale: Intl.LocalesArgument, { id }: { id: string }) {
  const formatter = dateFormatter(locale, id, { day: "numeric" });
  return memoize(REMEMBERED_DAYS, (epochDay: number) => partOf(formatter, /day/, epochDay * MILLIS_PER_DAY));
}

/** Whether Intl's calendar of the same id has the same day of the month. */
export function agreesOnDate(calendar: Calendar, epochDay: number): boolean {
  return cached(dayReader, "en", { id: calendar.id })(epochDay) === `${calendar.fromEpochDay(epochDay).day}`;
}
