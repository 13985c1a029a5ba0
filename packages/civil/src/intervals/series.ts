import type { AddDateOptions, Integer } from "@gotime/core";
import { orUndefined } from "@gotime/core";
import type { SpanParts } from "@gotime/core/internal";
import { momentOfNanos, toCount } from "@gotime/core/internal";
import { brandOf, checkCivilOptions, checkMonthEnd, refuse, zoneOf } from "@gotime/core/internal/arguments";
import { NANOS_PER_SECOND } from "@gotime/core/units";
import type { Duration } from "@gotime/duration";
import { readSpanOrDuration, signOfSpan } from "@gotime/duration/internal";
import { dateAfter } from "../date/civil-date.ts";
import { dateTimeAfter } from "../date/civil-date-time.ts";
import type { Point } from "../date/point.ts";
import { checkPoint, isCivilPoint, precedes } from "../date/point.ts";
import { instantAfter } from "../spans/add-span.ts";
import type { SpanLike } from "../spans/span.ts";
import type { Interval } from "./interval.ts";
import { checkInterval } from "./interval.ts";

/** How a series steps, as in `addSpan`, and which of its values to keep. */
export interface SeriesOptions<T extends Point> extends Omit<AddDateOptions, "overflow"> {
  /** Keeps only the values in this interval, and reaches the first of them without visiting the earlier ones. */
  within?: Interval<T>;
}

/** The value that lies `count` steps from the start, or `undefined` past a bound. */
type Stepper<T> = (count: Integer) => T | undefined;

/**
 * `start`, and then `start` plus once, twice and three times `step`, each counted from `start`. So a monthly series from
 * 31 January gives 29 February and then 31 March, and a daily one keeps its wall time in `zone`.
 *
 * It is lazy, can be iterated again, and ends only at the end of `within` or where the next value would pass a bound. A
 * negative step goes backward. A value that does not get past the last one, as where a zone skips a day, is left out.
 * A start of `MIN` or `MAX`, a step of zero and a step with mixed signs are a `RangeError`. So is a value that `monthEnd`
 * or `disambiguation` rejects, when the iteration reaches it.
 *
 * @example
 * const [first, second, third] = series(CivilDate.from("2024-01-31"), { months: 1 });
 * `${first} ${second} ${third}`; // "2024-01-31 2024-02-29 2024-03-31"
 */
export function series<T extends Point>(
  start: T,
  step: SpanLike | Duration,
  options: SeriesOptions<T> = {},
): Iterable<T> {
  checkPoint("start", start);
  const parts = readSpanOrDuration("step", step, true);
  checkCivilOptions(options);
  checkMonthEnd(options);
  if (brandOf(options) === "Interval") refuse("options", "an object such as { within: interval }", options);
  const sign = signOfSpan(step, parts);
  if (!start.isFinite) throw new RangeError("a series cannot start at MIN or MAX, which no step moves");
  if (!sign) throw new RangeError(`step must ${sign === 0 ? "not be zero" : "have one sign in all its parts"}`);
  if (parts.time && brandOf(start) === "CivilDate")
    throw new TypeError(
      "step has a time part, but a CivilDate has no time: use { days }, or start at date.atTime(time)",
    );
  const within = options.within === undefined ? undefined : checkInterval("within", options.within, start);

  const { calendar, monthEnd, disambiguation } = options;
  const zone = isCivilPoint(start) ? undefined : zoneOf(options);
  // A value must not be rejected until it is known to be one of those that are kept.
  const mayReject = monthEnd === "reject" || disambiguation === "reject";
  const valueAt = stepper(start, parts, {
    zone,
    calendar,
    monthEnd: unlessReject(monthEnd),
    disambiguation: unlessReject(disambiguation),
    overflow: orUndefined,
  });
  const check = mayReject
    ? stepper(start, parts, { zone, calendar, monthEnd, disambiguation, overflow: orUndefined })
    : undefined;

  return new Series(() => new SeriesIterator(valueAt, check, sign > 0, within));
}

/** A literal with a symbol for a key would take as long to make as five of the values. */
class Series<T> implements Iterable<T> {
  private readonly iterate: () => Iterator<T>;

  constructor(iterate: () => Iterator<T>) {
    this.iterate = iterate;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.iterate();
  }
}

/** One pass over a series. A generator would take as long as the arithmetic does. */
class SeriesIterator<T extends Point> implements IterableIterator<T> {
  private readonly valueAt: Stepper<T>;
  private readonly check: Stepper<T> | undefined;
  private readonly isForward: boolean;
  private readonly within: Interval<T> | undefined;
  private count: Integer;
  private last: T | undefined;

  constructor(valueAt: Stepper<T>, check: Stepper<T> | undefined, isForward: boolean, within: Interval<T> | undefined) {
    this.valueAt = valueAt;
    this.check = check;
    this.isForward = isForward;
    this.within = within;
    const isEarly = (value: T, { start, end }: Interval<T>): boolean =>
      isForward ? precedes(value, start) : !precedes(value, end);
    this.count = within ? firstCount(valueAt, (value) => isEarly(value, within)) : 0;
  }

  next(): IteratorResult<T, undefined> {
    for (;;) {
      const { count, last, isForward, within } = this;
      const value = this.valueAt(count);
      const isLate = value && within && (isForward ? !precedes(value, within.end) : precedes(value, within.start));
      if (value === undefined || isLate) return { done: true, value: undefined };
      this.check?.(count);
      this.count = successor(count);
      if (last !== undefined && !(isForward ? precedes(last, value) : precedes(value, last))) continue;
      this.last = value;
      return { done: false, value };
    }
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function unlessReject<Choice extends string>(choice: Choice | undefined): Choice | undefined {
  return choice === "reject" ? undefined : choice;
}

function stepper<T extends Point>(start: T, step: SpanParts, options: AddDateOptions<undefined>): Stepper<T> {
  const { years, months, weeks, days, time } = step;
  const nanos = time && Number.isFinite(time.epochDay) ? toCount(time, NANOS_PER_SECOND) : undefined;
  const kind = brandOf(start);
  const after = (kind === "Instant" ? instantAfter : kind === "CivilDate" ? dateAfter : dateTimeAfter) as unknown as (
    start: T,
    parts: SpanParts,
    options: AddDateOptions<undefined>,
  ) => T | undefined;
  return (count) => {
    if (count === 0) return start;
    const parts = {
      years: times(years, count),
      months: times(months, count),
      weeks: times(weeks, count),
      days: times(days, count),
      time: nanos === undefined ? time : momentOfNanos(nanos * BigInt(count)),
    };
    return after(start, parts, options);
  };
}

/** The exact product with a positive count. */
function times(part: Integer, count: Integer): Integer {
  if (part === 0 || part === Infinity || part === -Infinity) return part;
  const isSmall = typeof part === "number" && typeof count === "number" && Number.isSafeInteger(part * count);
  return isSmall ? part * count : BigInt(part) * BigInt(count);
}

function successor(count: Integer): Integer {
  return typeof count === "number" && count < Number.MAX_SAFE_INTEGER ? count + 1 : BigInt(count) + 1n;
}

/** The first count whose value is not early: it doubles the count until it is past that one, and then halves the gap. */
function firstCount<T>(valueAt: Stepper<T>, isEarly: (value: T) => boolean): Integer {
  const isTooFew = (count: Integer): boolean => {
    const value = valueAt(count);
    return value !== undefined && isEarly(value);
  };
  if (!isTooFew(0)) return 0;
  let [low, high] = [0n, 1n];
  while (isTooFew(high)) [low, high] = [high, high * 2n];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (isTooFew(middle)) low = middle;
    else high = middle;
  }
  return high <= Number.MAX_SAFE_INTEGER ? Number(high) : high;
}
