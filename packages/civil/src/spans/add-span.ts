import type { AddDateOptions, Instant } from "@gotime/core";
import { instantOf, momentAfterDateParts } from "@gotime/core/internal";
import { checkInstant, readSpan } from "@gotime/core/internal/arguments";
import { momentAfter, NO_TIME } from "@gotime/duration/internal";
import type { SpanLike } from "./span.ts";

/**
 * Moves `instant` by the date parts of `span`, as `addDate` does, and then by its time. A part left out is zero. `MIN`
 * and `MAX` are returned unchanged, and only the final result can overflow.
 *
 * @example
 * addSpan(Instant.fromUnix(0), { months: 1, time: Duration.hours(-2) }).toString(); // "1970-01-31T22:00:00Z"
 */
export function addSpan<R = never>(instant: Instant, span: SpanLike, options: AddDateOptions<R> = {}): Instant | R {
  checkInstant("instant", instant);
  const parts = readSpan(span, true);
  const moved = momentAfterDateParts(instant, parts, options);
  return instant.isFinite ? instantOf(momentAfter(moved, parts.time ?? NO_TIME), options.overflow) : instant;
}
