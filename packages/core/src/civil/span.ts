// The one reader of spans.

import { checkInteger, type Integer, infiniteSum, show } from "../arguments/checks.ts";
import { brandOf, kindOf, refuseValue, type ValueKind } from "../arguments/values.ts";
import { compareMoments, type Moment, momentAt, momentOfNanos } from "../instant/moment.ts";

/** A distance on a calendar. The parts may differ in sign, and are 0 by default. A `Temporal.Duration` is one too. */
export interface DateSpan {
  /** Added first. */
  years?: Integer;
  /** Added after the years. A leap month counts as one. */
  months?: Integer;
  /** Seven days each. */
  weeks?: Integer;
  /** Added last. They keep the wall time, so one may be 23 or 25 hours. */
  days?: Integer;
  /** A Duration. Where whole dates are added it must be zero, and any other is a `TypeError`. */
  time?: { toNanoseconds(): bigint };
}

/** The time of a span in Temporal's units, in place of `time`. Each is an integer, with a sign of its own. */
export interface TimeUnits {
  /** Of 60 minutes each, whatever the clocks do. */
  hours?: number;
  /** Of 60 seconds each. */
  minutes?: number;
  /** Whole ones: a fraction goes in the smaller units. */
  seconds?: number;
  /** Any count, not only up to 999. */
  milliseconds?: number;
  /** Any count, not only up to 999. */
  microseconds?: number;
  /** Any count, not only up to 999. */
  nanoseconds?: number;
}

/** A checked span. Its counts are integers of any size, or infinite. */
export interface SpanParts extends Required<Omit<DateSpan, "time">> {
  /** As the moment that long after 1970, which holds any length exactly; or `undefined` for no time. */
  time: Moment | undefined;
}

/** What a Duration of any copy of its package has. */
interface DurationFields {
  wholeSeconds: number;
  extraNanos: number;
}

const SPAN: ValueKind = {
  title: "an object such as { months: 1 }",
  advice: {
    Duration: "a span with { time: duration } where a time is allowed, or add(instant, duration)",
    "time.Duration": "addSpan() with { time: time.ToDuration(d) }",
    string: "parseSpan(text)",
    otherwise: "years, months, weeks, days, and time or hours to nanoseconds",
  },
};

/** How to get a Duration from each other kind of value. */
export const DURATION_ADVICE: ValueKind["advice"] = {
  "time.Duration": "time.ToDuration(d)",
  "Temporal.Duration": "fromTemporalDuration(value)",
  string: "parseDuration(text)",
  bigint: "Duration.nanoseconds(n)",
  otherwise: "a unit, as in Duration.milliseconds(n)",
};

const TIME: ValueKind = { title: "a Duration", field: "wholeSeconds", advice: DURATION_ADVICE };

/** Each with its nanoseconds. */
export const TIME_UNITS: Required<TimeUnits> = {
  hours: 3.6e12,
  minutes: 6e10,
  seconds: 1e9,
  milliseconds: 1e6,
  microseconds: 1e3,
  nanoseconds: 1,
};

/** Beyond this many days, a count may be rough. */
const MAX_CANCELLING_DAYS = 1e15;

/** Checks a span, which must have no part that would be lost. Unless the caller `takesTime`, its time must be zero. */
export function readSpan(span: DateSpan, takesTime: boolean): SpanParts {
  const time =
    span?.constructor === Object || !isTemporalDuration(span) ? timeOfOwnSpan(span) : timeOfUnits(span as TimeUnits);
  const hasTime = time !== undefined && (time.epochDay !== 0 || time.secondOfDay !== 0 || time.nanosecond !== 0);
  if (hasTime && !takesTime)
    throw new TypeError("span has a time part, but this adds whole dates: use addSpan() on an instant");
  const { years = 0, months = 0, weeks = 0, days = 0 } = span;
  checkInteger("years", years);
  checkInteger("months", months);
  checkInteger("weeks", weeks);
  checkInteger("days", days);
  return { years, months, weeks, days, time: hasTime ? time : undefined };
}

/** Any other kind of value is refused: a Date or a Map has no keys to refuse, and would pass for zero. */
function isTemporalDuration(span: DateSpan): boolean {
  const kind = kindOf(span);
  if (kind === "Temporal.Duration") return true;
  return kind !== "object" || span === null || Symbol.toStringTag in span ? refuseValue("span", SPAN, span) : false;
}

function timeOfOwnSpan(span: DateSpan): SpanParts["time"] {
  let hasUnits = false;
  for (const key in span) {
    if (key === "months" || key === "days" || key === "years" || key === "time" || key === "weeks") continue;
    if (!Object.hasOwn(TIME_UNITS, key)) {
      if (isWholeCopy(span)) return readDuration(span.time as NonNullable<DateSpan["time"]>);
      throw new TypeError(
        `span takes years, months, weeks, days, and time (a Duration) or hours to nanoseconds, got ${show(key)}`,
      );
    }
    hasUnits ||= Reflect.get(span, key) !== undefined;
  }
  const { time } = span;
  // Another library's duration has none of the parts, and would pass for zero.
  if (time === undefined && mayInheritUnits(span) && "toNanoseconds" in span && !("seconds" in span))
    refuseValue("span", SPAN, span);
  // A span that gotime made has the units beside `time`, but not as keys.
  if (time === undefined) return hasUnits || mayInheritUnits(span) ? timeOfUnits(span as TimeUnits) : undefined;
  if (hasUnits) throw new TypeError("span takes either time or hours to nanoseconds, but it has both");
  return readDuration(time);
}

/** A class may have its units as getters. Beside a date part they are not read: `hours` may be its days, counted again. */
function mayInheritUnits(span: DateSpan): boolean {
  return span.constructor !== Object && (span.years ?? span.months ?? span.weeks ?? span.days) === undefined;
}

/** Whether it is a copy of a span that gotime made, in which the hidden properties have become keys. */
function isWholeCopy(span: DateSpan): boolean {
  const isSpanKey = (key: string): boolean => /^(?:years|months|weeks|days|time|nanos)$/.test(key) || key in TIME_UNITS;
  const { time, nanos } = span as DateSpan & { nanos?: unknown };
  if (time === undefined || typeof nanos !== "object" || !Object.keys(span).every(isSpanKey)) return false;
  return compareMoments(timeOfUnits(span as TimeUnits), readDuration(time)) === 0;
}

function readDuration(time: NonNullable<DateSpan["time"]>): Moment {
  if (brandOf(time) === "Duration") {
    const { wholeSeconds, extraNanos: nanos } = time as unknown as DurationFields;
    return momentAt(0, wholeSeconds, nanos);
  }
  const nanos = typeof time?.toNanoseconds === "function" ? time.toNanoseconds() : undefined;
  return typeof nanos === "bigint" ? momentOfNanos(nanos) : refuseValue("time", TIME, time);
}

function timeOfUnits(span: TimeUnits): Moment {
  let nanos = 0n;
  let infinity = 0;
  for (const unit in TIME_UNITS) {
    const count = span[unit as keyof TimeUnits];
    if (count === undefined || count === 0) continue;
    checkInteger(unit, count);
    if (count === Infinity || count === -Infinity) infinity = infiniteSum(infinity, count);
    else nanos += BigInt(count) * BigInt(TIME_UNITS[unit as keyof TimeUnits]);
  }
  return infinity === 0 ? momentOfNanos(nanos) : momentAt(infinity, 0, 0);
}

/** The moment that lies the time part of a span after another. It knows nothing of the bounds. */
export function momentAfterTimePart(moment: Moment, { time }: SpanParts): Moment {
  if (time === undefined) return moment;
  const { epochDay, secondOfDay, nanosecond } = moment;
  if (epochDay * time.epochDay < 0 && Math.min(Math.abs(epochDay), Math.abs(time.epochDay)) > MAX_CANCELLING_DAYS)
    throw new RangeError(
      "the date parts and the time of this span are both far past the bounds, in opposite directions",
    );
  return momentAt(epochDay + time.epochDay, secondOfDay + time.secondOfDay, nanosecond + time.nanosecond);
}
