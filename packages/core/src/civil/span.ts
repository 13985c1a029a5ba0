// The one reader of spans.

import { checkInteger, type Integer, show } from "../arguments/checks.ts";
import { kindOf, refuseValue, type ValueKind } from "../arguments/values.ts";
import { floorMod } from "../integers.ts";
import { NANOS_PER_SECOND } from "../units.ts";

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

/** A checked span. Its counts are integers of any size, or infinite. */
export interface SpanParts extends Required<Omit<DateSpan, "time">> {
  /** The fields of a Duration, or `undefined` for no time. That of a Temporal.Duration may be past a Duration's bounds. */
  time: { wholeSeconds: number; nanos: number } | undefined;
}

const SPAN: ValueKind = {
  title: "an object such as { months: 1 }",
  advice: {
    Duration: "a span with { time: duration } where a time is allowed, or add(instant, duration)",
    "time.Duration": "addSpan() with { time: time.ToDuration(d) }",
    string: "parseSpan(text)",
    otherwise: "years, months, weeks, days and time",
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

/** The time parts of a Temporal.Duration, each with its nanoseconds. */
const TEMPORAL_TIME_PARTS = {
  hours: 3.6e12,
  minutes: 6e10,
  seconds: 1e9,
  milliseconds: 1e6,
  microseconds: 1e3,
  nanoseconds: 1,
};

/** Checks a span, which must have no part that would be lost. Unless the caller `takesTime`, its time must be zero. */
export function readSpan(span: DateSpan, takesTime: boolean): SpanParts {
  const time = span?.constructor === Object || !isTemporalDuration(span) ? timeOfOwnSpan(span) : timeOfTemporal(span);
  const hasTime = time !== undefined && (time.wholeSeconds !== 0 || time.nanos !== 0);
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
  for (const key in span) {
    if (key !== "months" && key !== "days" && key !== "years" && key !== "time" && key !== "weeks") {
      throw new TypeError(`span takes years, months, weeks, days and time (a Duration), got ${show(key)}`);
    }
  }
  const { time } = span;
  if (time !== undefined && typeof time?.toNanoseconds !== "function") refuseValue("time", TIME, time);
  return time as SpanParts["time"];
}

function timeOfTemporal(duration: object): SpanParts["time"] {
  let nanos = 0n;
  for (const [part, size] of Object.entries(TEMPORAL_TIME_PARTS))
    nanos += BigInt(Reflect.get(duration, part)) * BigInt(size);
  const rest = floorMod(Number(nanos % BigInt(NANOS_PER_SECOND)), NANOS_PER_SECOND);
  return { wholeSeconds: Number((nanos - BigInt(rest)) / BigInt(NANOS_PER_SECOND)), nanos: rest };
}
