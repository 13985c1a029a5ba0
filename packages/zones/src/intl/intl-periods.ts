// Intl tells only the offset at a given time, so the bounds of a period are found by trying times on either side.

import { type Instant, saturate, type ZonePeriod } from "@gotime/core";
import { instantAt } from "@gotime/core/internal";
import { DAYS_PER_CYCLE, MILLIS_PER_SECOND, SECONDS_PER_DAY, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { numericAbbreviation } from "../rules/zone-data.ts";

/** Six days, in seconds: no zone has left an offset and come back to it sooner. */
const STEP = 518_400;
const YEAR = 31_622_400;
/** In 1843, before any zone's first transition. */
const HISTORY_START = -4e9;
/** In 2106, when every zone has long followed one yearly rule. */
const RULES_DAY = 50_000;

/** A period with its bounds in Unix seconds. */
type Span = [start: number, end: number, period: ZonePeriod];

/** A formatter whose text ends with the offset in `timeZone`. An unknown name is a `RangeError`. */
export function offsetFormat(timeZone: string | undefined): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset", second: "numeric" });
}

/** The periods of the zone that Intl takes `timeZone` for, as a function of any instant. */
export function intlPeriods(timeZone: string | undefined): (instant: Instant) => ZonePeriod {
  const format = offsetFormat(timeZone);
  const spans: Span[] = [];
  const lastSpanNear = new Map<number, Span>();

  // A millisecond into the second, since the Intl of fake timers takes 0 for "now".
  const textAt = (seconds: number): string => format.format(seconds * MILLIS_PER_SECOND + 1).split("GMT")[1] as string;
  const offsetAt = (seconds: number): number => {
    const text = textAt(seconds);
    const [hour = 0, minute = 0, second = 0] = text.slice(1).split(":").map(Number);
    const size = (hour * SECONDS_PER_MINUTE + minute) * SECONDS_PER_MINUTE + second;
    return text[0] === "+" ? size : 0 - size;
  };

  /** The last second, going from `inside` by `step`, that has its offset; infinite if there is no change up to `limit`. */
  const edge = (inside: number, step: number, limit: number): number => {
    const text = textAt(inside);
    for (; textAt(inside + step) === text; inside += step) if ((inside - limit) * step > 0) return step * Infinity;
    while (Math.abs(step) > 1) {
      step = Math.trunc(step / 2) + (step % 2);
      if (textAt(inside + step) === text) inside += step;
    }
    return inside;
  };

  const findSpan = (seconds: number): Span => {
    const start = edge(seconds, -STEP, HISTORY_START);
    // An offset that lasts a year under the final rule lasts for ever.
    const end = edge(seconds, STEP, Math.max(seconds, RULES_DAY * SECONDS_PER_DAY) + YEAR) + 1;
    const offset = offsetAt(seconds);
    const isDst = end - start < YEAR && offset > Math.max(offsetAt(start - 1), offsetAt(end));
    const abbreviation = numericAbbreviation(offset);
    const span: Span = [start, end, { offset, abbreviation, isDst, start: at(0, start), end: at(0, end) }];
    spans.push(span);
    return span;
  };

  return ({ epochDay, secondOfDay }) => {
    const days = Math.max(Math.floor((epochDay - RULES_DAY) / DAYS_PER_CYCLE), 0) * DAYS_PER_CYCLE;
    const seconds = Math.max((epochDay - days) * SECONDS_PER_DAY + secondOfDay, HISTORY_START);
    const holds = (span?: Span): span is Span => !!span && span[0] <= seconds && seconds < span[1];
    const bucket = Math.floor(seconds / STEP);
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
