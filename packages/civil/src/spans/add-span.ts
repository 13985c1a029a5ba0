import type { AddDateOptions, Instant } from "@gotime/core";
import { instantOf, momentAfterDates } from "@gotime/core/internal";
import { momentAfter, NO_TIME } from "@gotime/duration/internal";
import { checkSpan, type Span } from "./span.ts";

/**
 * Moves `instant` by the date parts of `span`, as `addDate` does, and then by its time. A part left out is zero.
 * A bound is returned as it is, and only the final result can overflow.
 *
 * @example
 * addSpan(Instant.fromUnix(0), { months: 1, time: Duration.hours(-2) }).toString(); // "1970-01-31T22:00:00Z"
 */
export function addSpan<R = never>(
  instant: Instant,
  span: Partial<Span>,
  options: AddDateOptions<R> = {},
): Instant | R {
  checkSpan(span);
  const { years, months, days, time = NO_TIME } = span;
  const moved = momentAfterDates(instant, { years, months, days }, options);
  return instant.isFinite ? instantOf(momentAfter(moved, time), options.overflow) : instant;
}
