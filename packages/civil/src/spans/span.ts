import type { TimeUnits } from "@gotime/core/internal";
import { TIME_UNITS } from "@gotime/core/internal";
import { refuseAsMessage } from "@gotime/core/internal/arguments";
import type { Duration } from "@gotime/duration";
import { roughNanos, unitCounts } from "@gotime/duration/internal";

/** Whole years, months and days. Each has its own sign. */
export interface DateParts {
  /** Added first. */
  years: number;
  /** Added after the years. A leap month counts as one. */
  months: number;
  /** Added after the months. They keep the wall time, so one may be 23 or 25 hours. */
  days: number;
}

/**
 * A distance on the calendar and the clock, as plain data. Each part has its own sign.
 *
 * One that gotime returns also shows its time as `hours` to `nanoseconds`, so Temporal and `Intl.DurationFormat` read all
 * of it. Those are not enumerable, so a copy made by spreading lacks them: convert that with `toTemporalDuration`.
 * Do the same if you assign to `time`.
 */
export interface Span extends DateParts {
  /** Elapsed time, added last. */
  time: Duration;
}

/**
 * What a function takes for a span: any of the parts of a `Span`, and `weeks`. Its time may be given as `hours` to
 * `nanoseconds` in place of `time`, but both together are a `TypeError`. A `Temporal.Duration` is one too.
 * The getters of a class count as such units only if it has no years, months, weeks or days.
 */
export interface SpanLike extends Partial<Span>, TimeUnits {
  /** Seven days each. */
  weeks?: number;
}

/** A protobuf library takes `nanos` for a number. The getter itself must not throw, since a deep freeze reads it. */
const NO_NANOS = { valueOf: (): never => refuseAsMessage("a span", "toProtoDuration(span.time)") };
const NANOS: PropertyDescriptor = /* @__PURE__ */ hiddenGetter("nanos", () => NO_NANOS);
const UNITS: PropertyDescriptorMap = /* @__PURE__ */ describeUnits();

function hiddenGetter(name: string, get: (this: Span) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get,
    // A program may keep data of its own under that name, as in any plain object.
    set(this: Span, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true });
    },
  };
}

/** They are getters, so that they follow a change of `time`. */
function describeUnits(): PropertyDescriptorMap {
  const describe = (unit: string, place: number): PropertyDescriptor =>
    hiddenGetter(unit, function () {
      return this.time && unitCounts(this.time)[place];
    });
  return Object.fromEntries(Object.keys(TIME_UNITS).map((unit, place) => [unit, describe(unit, place)]));
}

/** The Span that a function returns. */
export function newSpan(years: number, months: number, days: number, time: Duration): Span {
  const span = Object.defineProperty({ years, months, days, time }, "nanos", NANOS);
  return roughNanos(time) === 0 ? span : Object.defineProperties(span, UNITS);
}
