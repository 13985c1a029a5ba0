import { orUndefined } from "@gotime/core";
import { checkText, show } from "@gotime/core/internal/arguments";
import { DAYS_PER_WEEK } from "@gotime/core/units";
import { Duration } from "@gotime/duration";
import { durationOf, readIsoDuration } from "@gotime/duration/internal";
import type { Span } from "../spans/span.ts";

const ISO_SPAN = /^([+-]?)P(?!$)(?:([+-]?\d+)Y)?(?:([+-]?\d+)M)?(?:([+-]?\d+)W)?(?:([+-]?\d+)D)?(T.*)?$/i;
/** Each part ends with a space, so the text is given one too. */
const POSTGRES_INTERVAL =
  /^(?:([+-]?\d+) years? )?(?:([+-]?\d+) mon(?:th)?s? )?(?:([+-]?\d+) weeks? )?(?:([+-]?\d+) days? )?(?:([+-]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?) )?$/;

/**
 * Reads ISO 8601, with a sign in front or on each part, or an interval in Postgres's `postgres` style. Weeks become days.
 *
 * Only the last part of the time may have a fraction. Throws a `RangeError` for Postgres's other interval styles, a
 * fraction finer than a nanosecond, a count past 2^53, and a time past a Duration's 292 years.
 *
 * @example
 * parseSpan("P1Y2W").days; // 14
 * parseSpan("1 day -02:03:04").time.toString(); // "-2h3m4s"
 */
export function parseSpan(text: string): Span {
  checkText("text", text);
  const iso = ISO_SPAN.exec(text);
  if (iso) {
    const [, sign, years, months, weeks, days, time] = iso;
    return spanOf(text, sign === "-" ? -1 : 1, [years, months, weeks, days], time && `${sign}P${time}`);
  }
  const [, years, months, weeks, days, sign, hours, minutes, seconds] =
    POSTGRES_INTERVAL.exec(`${text} `) ??
    refuseText(text, 'write it like "P1Y2M3DT4H" or "1 year 2 mons 3 days 04:00:00"');
  return spanOf(text, 1, [years, months, weeks, days], hours && `${sign}PT${hours}H${minutes}M${seconds}S`);
}

function spanOf(text: string, sign: number, counts: (string | undefined)[], isoTime: string | undefined): Span {
  const exact = (count: number): number =>
    Number.isSafeInteger(count) ? count + 0 : refuseText(text, "a count is past 2^53");
  const [years = 0, months = 0, weeks = 0, days = 0] = counts.map((digits) => exact(sign * Number(digits ?? 0)));
  const time = isoTime === undefined ? Duration.ZERO : readTime(text, isoTime);
  return { years, months, days: exact(exact(weeks * DAYS_PER_WEEK) + days), time };
}

function readTime(text: string, isoTime: string): Duration {
  const time = readIsoDuration(isoTime, (reason) => refuseText(text, reason));
  return durationOf(time, orUndefined) ?? refuseText(text, "its time is past a Duration's 292 years");
}

function refuseText(text: string, reason: string): never {
  throw new RangeError(`invalid span ${show(text)}: ${reason}`);
}
