import { orUndefined } from "@gotime/core";
import { checkText, show } from "@gotime/core/internal/arguments";
import { DAYS_PER_WEEK } from "@gotime/core/units";
import { Duration } from "@gotime/duration";
import { durationOf, type Elapsed, elapsedOfParts, roughNanos, splitIsoDuration } from "@gotime/duration/internal";
import type { Span } from "../spans/span.ts";
import { newSpan } from "../spans/span.ts";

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
  const fail = (reason: string): never => {
    throw new RangeError(`invalid span ${show(text)}: ${reason}`);
  };
  const iso = splitIsoDuration(text);
  if (iso) return spanOfParts(iso.sign === "-" ? -1 : 1, iso.date, elapsedOfParts(iso.sign, iso.time, fail), fail);
  const interval =
    POSTGRES_INTERVAL.exec(`${text} `) ?? fail('write it like "P1Y2M3DT4H" or "1 year 2 mons 3 days 04:00:00"');
  return spanOfParts(1, interval.slice(1, 5), elapsedOfParts(interval[5], interval.slice(6), fail), fail);
}

function spanOfParts(sign: number, date: (string | undefined)[], time: Elapsed, fail: (reason: string) => never): Span {
  const exact = (count: number): number => (Number.isSafeInteger(count) ? count + 0 : fail("a count is past 2^53"));
  const [years = 0, months = 0, weeks = 0, days = 0] = date.map((digits) => exact(sign * Number(digits ?? 0)));
  const duration = roughNanos(time) === 0 ? Duration.ZERO : durationOf(time, orUndefined);
  const allDays = exact(exact(weeks * DAYS_PER_WEEK) + days);
  return newSpan(years, months, allDays, duration ?? fail("its time is past a Duration's 292 years"));
}
