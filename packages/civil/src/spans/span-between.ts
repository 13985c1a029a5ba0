import type { CivilOptions, Instant } from "@gotime/core";
import { compareMoments, periodAt, resolveOffset, wallDay, wallSecond } from "@gotime/core/internal";
import { checkCivilOptions, checkInstant, zoneOf } from "@gotime/core/internal/arguments";
import { SECONDS_PER_DAY } from "@gotime/core/units";
import { durationOf, elapsed, elapsedBetween } from "@gotime/duration/internal";
import { type LargestUnit, largestUnitOf, partsBetween, refuseBound } from "./parts-between.ts";
import type { Span } from "./span.ts";
import { newSpan } from "./span.ts";

/** Where, by which calendar and in which units a span is counted. */
export interface SpanOptions extends CivilOptions {
  /** `year` by default. */
  largestUnit?: LargestUnit;
}

/**
 * The whole years, months and days from `from` to `to`, and the time left over, as Temporal's `until` counts them. No
 * part is positive when `to` is earlier. `addSpan(a, spanBetween(a, b))` is `b`, under the same zone and calendar.
 * Throws a `RangeError` if either is `MIN` or `MAX`.
 *
 * @example
 * formatSpan(spanBetween(Instant.fromUnix(0), Instant.fromUnix(1e8))); // "P3Y2M2DT9H46M40S"
 * spanBetween(Instant.fromUnix(0), Instant.fromUnix(1e8), { largestUnit: "day" }).days; // 1157
 */
export function spanBetween(from: Instant, to: Instant, options: SpanOptions = {}): Span {
  checkInstant("from", from);
  checkInstant("to", to);
  checkCivilOptions(options);
  const zone = zoneOf(options);
  const largestUnit = largestUnitOf(options);
  if (!from.isFinite || !to.isFinite) refuseBound(from, to);

  const sign = Math.sign(compareMoments(to, from));
  const fromOffset = periodAt(zone, from).offset;
  const toOffset = periodAt(zone, to).offset;
  const fromDay = wallDay(from, fromOffset);
  const second = wallSecond(from, fromOffset);
  const nanos = to.nanosecond - from.nanosecond;
  const isLastDayShort = (wallSecond(to, toOffset) - second || nanos) * sign < 0;

  // The days end on the last date whose clock shows the time of `from` without passing `to`. A jump can cost it a day.
  for (let day = wallDay(to, toOffset) - (isLastDayShort ? sign : 0); (day - fromDay) * sign > 0; day -= sign) {
    const offset = resolveOffset(zone, day, second, "compatible");
    const seconds = (to.epochDay - day) * SECONDS_PER_DAY + offset + to.secondOfDay - second;
    if ((seconds || nanos) * sign < 0) continue;
    const { years, months, days } = partsBetween(fromDay, day, largestUnit, options.calendar);
    return newSpan(years, months, days, durationOf(elapsed(seconds, nanos)));
  }
  // With no date parts the time runs from `from` itself, which may be the second pass of a fold.
  return newSpan(0, 0, 0, durationOf(elapsedBetween(from, to)));
}
