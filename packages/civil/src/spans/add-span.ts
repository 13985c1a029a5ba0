import type { AddDateOptions, Instant } from "@gotime/core";
import type { SpanParts } from "@gotime/core/internal";
import { instantOf, momentAfterDateParts, momentAfterTimePart } from "@gotime/core/internal";
import { checkInstant, readSpan } from "@gotime/core/internal/arguments";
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
  return instantAfter(instant, readSpan(span, true), options);
}

/** `addSpan`, for a checked instant and span. */
export function instantAfter<R>(instant: Instant, parts: SpanParts, options: AddDateOptions<R>): Instant | R {
  const moved = momentAfterDateParts(instant, parts, options);
  return instant.isFinite ? instantOf(momentAfterTimePart(moved, parts), options.overflow) : instant;
}
