import type { Duration } from "@gotime/duration";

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

/** What a function takes for a span: any of the parts of a `Span`, and `weeks`. A `Temporal.Duration` is one too. */
export interface SpanLike extends Partial<Span> {
  /** Seven days each. */
  weeks?: number;
}
