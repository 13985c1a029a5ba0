// Intl has its own data for zones and calendars, which may be older than gotime's, or wrong.

import type { Calendar } from "@gotime/core";
import { offsetText, remember } from "@gotime/core/internal";
import { MILLIS_PER_DAY } from "@gotime/core/units";
import { dateFormatter, MAX_MILLIS, partOf } from "./date-formatter.ts";
import { cached } from "./formatter-cache.ts";

const REMEMBERED_DAYS = 1024;

/** `answer`, for the start of an epoch day. It is remembered, since to ask Intl twice would double the cost of a call. */
function byDay(answer: (millis: number) => string | undefined): (epochDay: number) => string | undefined {
  const answers = new Map<number, string | undefined>();
  return (day) => answers.get(day) ?? remember(answers, REMEMBERED_DAYS, day, answer(day * MILLIS_PER_DAY));
}

function offsetReader(locale: Intl.LocalesArgument, _: object, timeZone?: string) {
  try {
    const formatter = dateFormatter(locale, undefined, { timeZoneName: "longOffset" }, timeZone);
    const at = (millis: number): string => formatter.format(millis).split("GMT")[1] || "+00:00";
    return { at, onDay: byDay(at) };
  } catch {
    return null;
  }
}

/** Whether Intl has a zone of this name, and it is at `offset` at that time. */
export function agreesOnOffset(timeZone: string, millis: number, offset: number): boolean {
  const reader = cached(offsetReader, "en", {}, timeZone);
  if (!reader || Math.abs(millis) > MAX_MILLIS - MILLIS_PER_DAY) return false;
  const day = Math.floor(millis / MILLIS_PER_DAY);
  const first = reader.onDay(day);
  return offsetText(offset) === (first === reader.onDay(day + 1) ? first : reader.at(millis));
}

function dayReader(locale: Intl.LocalesArgument, { id }: { id: string }) {
  const formatter = dateFormatter(locale, id, { day: "numeric" });
  return byDay((millis) => partOf(formatter, /day/, millis));
}

/** Whether Intl's calendar of the same id has the same day of the month. */
export function agreesOnDate(calendar: Calendar, epochDay: number): boolean {
  return cached(dayReader, "en", { id: calendar.id })(epochDay) === `${calendar.fromEpochDay(epochDay).day}`;
}
