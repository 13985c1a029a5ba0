// The TZ strings of POSIX, with the extensions of RFC 9636, section 3.3. Where Go accepts more, so does this.

import { daysInMonth, epochDayOfDate, floorMod, weekdayOfEpochDay } from "@gotime/core/internal";
import { DAYS_PER_WEEK, MONTHS_PER_YEAR, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import type { LocalType } from "./zone-data.ts";

/** A yearly change to `type`, which comes `seconds` after the start of a UTC day. */
export interface YearlyChange {
  type: LocalType;
  epochDayIn(year: number): number;
  seconds: number;
}

/** Standard time, and the changes to daylight time and back if there are any. */
export interface PosixRule {
  standard: LocalType;
  changes?: [YearlyChange, YearlyChange];
  /** Dates with no daylight time to apply to, which Go passes over. */
  strayText?: string;
}

let grammar: RegExp | undefined;

const MAX_HOURS = 168;
const MAX_YEAR_DAY = 365;
const LAST_WEEK = 5;
const DAYS_BEFORE_MARCH = 59;

/** Reads a rule such as `EST5EDT,M3.2.0,M11.1.0`, or gives `undefined` if it is not one. */
export function parsePosixRule(text: string): PosixRule | undefined {
  grammar ??= ruleGrammar();
  const parts = grammar.exec(text) ?? [];
  // Daylight time with no dates follows the United States.
  const [, name, west = "", dstName, dstWest, start = "M3.2.0", startTime = "2", end = "M11.1.0", endTime = "2"] =
    parts;
  const offset = 0 - clockSeconds(west);
  if (!name || Number.isNaN(offset)) return undefined;
  const standard = localType(name, offset, false);
  if (!dstName) return { standard, strayText: parts.at(-1) };

  const daylight = localType(dstName, dstWest ? 0 - clockSeconds(dstWest) : offset + SECONDS_PER_HOUR, true);
  const forward = yearlyChange(start, startTime, standard, daylight);
  const back = yearlyChange(end, endTime, daylight, standard);
  return forward && back && { standard, changes: [forward, back] };
}

function ruleGrammar(): RegExp {
  // The lookaheads make each part take all that it can, so a rule has one reading, found in linear time.
  const name = "(<[^>]*>|[^<\\d,+-][^\\d,+-]{2}[^\\d,+-]*(?![^\\d,+-]))";
  const clock = "([+-]?\\d+(?::\\d+:\\d+|(?::\\d+)?(?!:)))";
  const change = `(J?\\d+|M\\d+\\.\\d+\\.\\d+)(?:/${clock})?`;
  return new RegExp(`^${name}${clock}(?:${name}(?!;)${clock}?(?:[,;]${change},${change})?|(,[^]*))?$`);
}

function localType(name: string, offset: number, isDst: boolean): LocalType {
  return { offset, abbreviation: name[0] === "<" ? name.slice(1, -1) : name, isDst };
}

/** The seconds of `-1:30:15`, or NaN if a part is too large. */
function clockSeconds(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.split(":").map((part) => Math.abs(Number(part)));
  if (hours > MAX_HOURS || Math.max(minutes, seconds) >= SECONDS_PER_MINUTE) return NaN;
  return (text[0] === "-" ? -1 : 1) * (hours * SECONDS_PER_HOUR + minutes * SECONDS_PER_MINUTE + seconds);
}

function yearlyChange(date: string, time: string, from: LocalType, type: LocalType): YearlyChange | undefined {
  const epochDayIn = yearlyDate(date);
  const seconds = clockSeconds(time) - from.offset;
  return epochDayIn && !Number.isNaN(seconds) ? { type, epochDayIn, seconds } : undefined;
}

function yearlyDate(text: string): YearlyChange["epochDayIn"] | undefined {
  if (text[0] === "M") {
    const [month = 0, week = 0, weekday = 0] = text.slice(1).split(".").map(Number);
    if (month < 1 || month > MONTHS_PER_YEAR || week < 1 || week > LAST_WEEK || weekday >= DAYS_PER_WEEK)
      return undefined;
    return (year) => {
      const weekEnd = epochDayOfDate(year, month, week < LAST_WEEK ? week * DAYS_PER_WEEK : daysInMonth(year, month));
      return weekEnd - floorMod(weekdayOfEpochDay(weekEnd) - weekday, DAYS_PER_WEEK);
    };
  }
  // "J" counts from 1 and never counts 29 February; a bare number counts every day from 0.
  const isJulian = text[0] === "J";
  const day = Number(isJulian ? text.slice(1) : text);
  if (day > MAX_YEAR_DAY || (isJulian && day < 1)) return undefined;
  if (isJulian && day > DAYS_BEFORE_MARCH) return (year) => epochDayOfDate(year, 3, day - DAYS_BEFORE_MARCH);
  return (year) => epochDayOfDate(year, 1, isJulian ? day : day + 1);
}
