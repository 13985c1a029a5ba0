import { refuse } from "../arguments/checks.ts";

/**
 * A calendar: the rule that gives each day its date. An epoch day is a count of days from 1970-01-01.
 * Years and ordinal months run without gaps. Only years within ±10^12 and months that exist are asked about.
 */
export interface Calendar {
  /** Temporal's name for it, where it has one. */
  readonly id: string;
  /** The date of an epoch day. */
  fromEpochDay(epochDay: number): CalendarDate;
  /** The epoch day of a date that exists. */
  toEpochDay(year: number, month: number, day: number): number;
  /** The count of months in a year, leap months included. */
  monthsInYear(year: number): number;
  /** The count of days in an ordinal month. */
  daysInMonth(year: number, month: number): number;
  /** The name that layouts print for `January` (long) and `Jan` (short). Without it they print the month's number. */
  monthName?(year: number, month: number, width: "long" | "short"): string;
  /** The years after which the leap months repeat. Without it or `monthsBeforeYear`, they are counted up to 100,000 months. */
  readonly leapMonthCycle?: number;
  /** For leap months that follow no cycle: the count of months to the start of a year, from any one fixed month. */
  monthsBeforeYear?(year: number): number;
  /** What `M05L` becomes in a year that lacks it: `M05` (`previous`), or by default the month in its place (`next`). */
  readonly leapMonthFallback?: "previous" | "next";
  /** A span after which dates repeat, at least in far years. With it, `addDate` lets parts past the range cancel. */
  readonly cycle?: { readonly years: number; readonly months: number; readonly days: number };
}

/** A date, numbered as in Temporal. */
export interface CalendarDate {
  /** The arithmetic year, which runs through zero whatever the eras do. */
  year: number;
  /** The month's place in its year, from 1, leap months included. */
  month: number;
  /** The day of the month, from 1. */
  day: number;
  /** The month's identity from year to year, such as `M06`, or `M05L` for a leap month. */
  monthCode?: string;
  /** The era's code, such as `ce`. */
  era?: string;
  /** The year within the era. */
  eraYear?: number;
}

/** Throws a `TypeError` unless `value` looks like a Calendar. */
export function checkCalendar(value: Calendar): void {
  if (typeof value?.fromEpochDay !== "function")
    refuse("calendar", "a Calendar (import one from @gotime/calendars)", value);
}
