import { type Calendar, type CivilFields, gregorian } from "@gotime/core";
import { daysInMonth, epochDayOfFields, type GregorianDate, isInt32, refuse, show } from "@gotime/core/internal";
import { MONTHS_PER_YEAR } from "@gotime/core/units";

/** A year, an ordinal month and a day. */
export type DateFields = Pick<CivilFields, "year" | "month" | "day">;

/** What Temporal's values, and the fields made for them, say about their own calendar. */
interface TemporalFields extends DateFields {
  calendar?: unknown;
  calendarId?: string;
  withCalendar?(id: string): DateFields;
}

const ISO_CALENDAR = "iso8601";

/** A fast path beside `readFields`: the fields themselves, if they are surely a Gregorian date well within the bounds. */
export function readPlainFields(fields: TemporalFields): GregorianDate | undefined {
  if (typeof fields !== "object" || fields === null || (fields.calendarId ?? fields.calendar) !== undefined) return;
  const { year, month, day } = fields;
  if (!isInt32(year) || !isInt32(month) || !isInt32(day)) return;
  const exists = month >= 1 && month <= MONTHS_PER_YEAR && day >= 1 && day <= daysInMonth(year, month);
  return exists ? { year: year + 0, month, day } : undefined;
}

/** The epoch day of some fields of `calendar`, or of a Temporal date in its own. It may be past the bounds. */
export function readFields(fields: TemporalFields, calendar: Calendar = gregorian): number {
  if (typeof fields !== "object" || fields === null || fields.year === undefined) {
    refuse("date", 'text such as "1990-03-10" or { year, month, day } (for an instant, use CivilDate.at)', fields);
  }
  if (typeof fields.withCalendar === "function") return epochDayOfFields(fields.withCalendar(ISO_CALENDAR), gregorian);
  const named = fields.calendarId ?? fields.calendar;
  if (named !== undefined && named !== calendar && (named === ISO_CALENDAR ? gregorian.id : named) !== calendar.id) {
    throw new TypeError(`the fields are of calendar ${show(named)}, not ${calendar.id}: pass theirs in the options`);
  }
  return epochDayOfFields(fields, calendar);
}
