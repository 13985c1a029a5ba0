// Intl tells only the offset at a given time, so the bounds of a period are found by trying times on either side.

import { type Instant, saturate, type ZonePeriod } from "@gotime/core";
import { instantAt } from "@gotime/core/internal";
import { intlOffsets } from "@gotime/core/internal/encoding";
import { DAYS_PER_CYCLE, SECONDS_PER_DAY } from "@gotime/core/units";
import { numericAbbreviation } from "../rules/zone-data.ts";

/** Six days, in seconds: no zone has left an offset and come back to it sooner. */
const PROBE_SECONDS = 518_400;
const LEAP_YEAR_SECONDS = 31_622_400;
/** In 1843, before any zone's first transition. */
const HISTORY_START = -4e9;
/** In 2106, when every zone has long followed one yearly rule. */
const RULES_DAY = 50_000;

/** A period with its bounds in Unix seconds. */
type TimedPeriod = [start: number, end: number, period: ZonePeriod];

/** The periods of the zone that Intl takes `timeZone` for, as a function of any instant. */
export function intlPeriods(timeZone: string | undefined): (instant: Instant) => ZonePeriod {
  const offsetAt = intlOffsets(timeZone);
  const spans: TimedPeriod[] = [];
  const lastSpanNear = new Map<number, TimedPeriod>();

  /** The last second, going from `inside` by `step`, that has its offset; infinite if there is no change up to `limit`. */
  const edge = (inside: number, step: number, limit: number): number => {
    const offset = offsetAt(inside);
    for (; offsetAt(inside + step) === offset; inside += step) if ((inside - limit) * step > 0) return step * Infinity;
    while (Math.abs(step) > 1) {
      step = Math.trunc(step / 2) + (step % 2);
      if (offsetAt(inside + step) === offset) inside += step;
    }
    return inside;
  };

  const findSpan = (seconds: number): TimedPeriod => {
    const start = edge(seconds, -PROBE_SECONDS, HISTORY_START);
    // An offset that lasts a year under the final rule lasts for ever.
    const end = edge(seconds, PROBE_SECONDS, Math.max(seconds, RULES_DAY * SECONDS_PER_DAY) + LEAP_YEAR_SECONDS) + 1;
    const offset = offsetAt(seconds);
    const isDst = end - start < LEAP_YEAR_SECONDS && offset > Math.max(offsetAt(start - 1), offsetAt(end));
    const abbreviation = numericAbbreviation(offset);
    const span: TimedPeriod = [start, end, { offset, abbreviation, isDst, start: at(0, start), end: at(0, end) }];
    spans.push(span);
    return span;
  };

  return ({ epochDay, secondOfDay }) => {
    const days = Math.max(Math.floor((epochDay - RULES_DAY) / DAYS_PER_CYCLE), 0) * DAYS_PER_CYCLE;
    const seconds = Math.max((epochDay - days) * SECONDS_PER_DAY + secondOfDay, HISTORY_START);
    const holds = (span?: TimedPeriod): span is TimedPeriod => !!span && span[0] <= seconds && seconds < span[1];
    const bucket = Math.floor(seconds / PROBE_SECONDS);
    let span = lastSpanNear.get(bucket);
    if (!holds(span)) {
      span = spans.find(holds) ?? findSpan(seconds);
      lastSpanNear.set(bucket, span);
    }
    const [start, end, period] = span;
    return days > 0 && end < Infinity ? { ...period, start: at(days, start), end: at(days, end) } : period;
  };
}

function at(epochDay: number, seconds: number): Instant {
  return Number.isFinite(seconds) ? instantAt(epochDay, seconds, 0, saturate) : instantAt(seconds, 0, 0, saturate);
}
