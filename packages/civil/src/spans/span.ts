import { refuse, show } from "@gotime/core/internal";
import { Duration } from "@gotime/duration";
import { checkDuration } from "@gotime/duration/internal";

/** Whole years, months and days. Each has its own sign. */
export interface DateParts {
  /** Added first. */
  years: number;
  /** Added after the years. A leap month counts as one. */
  months: number;
  /** Added after the months. They keep the wall time, so one may be 23 or 25 hours. */
  days: number;
}

/** A distance on the calendar and the clock, as plain data. Each part has its own sign. */
export interface Span extends DateParts {
  /** Elapsed time, added last. */
  time: Duration;
}

/** Checks that a span has no part that would be lost. The date parts are left to their reader. */
export function checkSpan(span: Partial<Span>): void {
  if (span instanceof Duration) throw new TypeError("a Duration is not a span: write { time: duration }");
  // A Date or a Temporal.Duration has no keys to refuse.
  if (typeof span !== "object" || span === null || span instanceof Date || Symbol.toStringTag in span) {
    refuse("span", "an object such as { days: 1, time }", span);
  }
  for (const key in span) {
    if (key !== "years" && key !== "months" && key !== "days" && key !== "time") {
      throw new TypeError(`span takes years, months, days and time (a Duration), got ${show(key)}`);
    }
  }
  if (span.time !== undefined) checkDuration("time", span.time);
}
