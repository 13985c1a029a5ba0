import type { Overflow } from "@gotime/core";
import {
  boundToward,
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  checkOverflowOrIndex,
  DURATION_ADVICE,
  nanosOf,
  noteWalk,
  overflowed,
  refuseValue,
  type ValueKind,
} from "@gotime/core/internal/arguments";
import { NANOS_PER_MICRO, NANOS_PER_MILLI, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import {
  compareElapsed,
  difference,
  type Elapsed,
  elapsed,
  exactNanos,
  isInRange,
  MAX_ELAPSED,
  MIN_ELAPSED,
  magnitude,
  NO_TIME,
  roughNanos,
  sum,
} from "../elapsed/elapsed.ts";
import { durationText } from "../elapsed/go-text.ts";
import { ratio } from "../elapsed/ratio.ts";
import { roundElapsed } from "../elapsed/rounding.ts";
import { scale } from "../elapsed/scale.ts";

const KIND: ValueKind = {
  title: "a Duration",
  home: "@gotime/duration",
  field: "wholeSeconds",
  advice: DURATION_ADVICE,
};

/**
 * An elapsed time: an int64 count of nanoseconds, about 292 years either way.
 *
 * The constructors and `scaleBy` take fractions. They scale first, then round to the nearest nanosecond, half away from
 * zero, and a fraction counts as the decimal that it prints as. `MIN` and `MAX` are ordinary values, not infinities.
 */
export class Duration {
  /** No time at all. */
  static readonly ZERO: Duration = /* @__PURE__ */ new this(CONSTRUCTOR_KEY, NO_TIME);
  /** -2^63 nanoseconds. Its negation overflows. */
  static readonly MIN: Duration = /* @__PURE__ */ new this(CONSTRUCTOR_KEY, MIN_ELAPSED);
  /** 2^63 - 1 nanoseconds. */
  static readonly MAX: Duration = /* @__PURE__ */ new this(CONSTRUCTOR_KEY, MAX_ELAPSED);

  /** @internal Rounded down, so that `extraNanos` is never negative. */
  readonly wholeSeconds: number;
  /** @internal */
  declare readonly extraNanos: number;

  private constructor(key: ConstructorKey, value: Elapsed) {
    if (key !== CONSTRUCTOR_KEY)
      throw new TypeError("a Duration needs a unit: use a function such as Duration.seconds(n)");
    this.wholeSeconds = value.wholeSeconds;
    this.extraNanos = value.extraNanos;
  }

  /**
   * `n` nanoseconds. A `number` counts at its exact value. A fraction is rounded to the nearest, and `overflow` decides
   * past 292 years.
   *
   * @example
   * Duration.nanoseconds(1500n).toString(); // "1.5µs"
   */
  static nanoseconds<R = never>(n: number | bigint, overflow?: Overflow<R>): Duration | R {
    return durationOf(scale(elapsed(0, 1), "nanoseconds", n), overflow);
  }

  /**
   * `n` microseconds. A fraction is rounded to the nearest nanosecond, and `overflow` decides past 292 years.
   *
   * @example
   * Duration.microseconds(1500).toString(); // "1.5ms"
   */
  static microseconds<R = never>(n: number | bigint, overflow?: Overflow<R>): Duration | R {
    return durationOf(scale(elapsed(0, NANOS_PER_MICRO), "microseconds", n), overflow);
  }

  /**
   * `n` milliseconds. A fraction is rounded to the nearest nanosecond, and `overflow` decides past 292 years.
   *
   * @example
   * Duration.milliseconds(0.25).toString(); // "250µs"
   */
  static milliseconds<R = never>(n: number | bigint, overflow?: Overflow<R>): Duration | R {
    return durationOf(scale(elapsed(0, NANOS_PER_MILLI), "milliseconds", n), overflow);
  }

  /**
   * `n` seconds. A fraction is rounded to the nearest nanosecond, and `overflow` decides past 292 years.
   *
   * @example
   * Duration.seconds(0.1).toString(); // "100ms"
   */
  static seconds<R = never>(n: number | bigint, overflow?: Overflow<R>): Duration | R {
    return durationOf(scale(elapsed(1, 0), "seconds", n), overflow);
  }

  /**
   * `n` minutes. A fraction is rounded to the nearest nanosecond, and `overflow` decides past 292 years.
   *
   * @example
   * Duration.minutes(90).toString(); // "1h30m0s"
   */
  static minutes<R = never>(n: number | bigint, overflow?: Overflow<R>): Duration | R {
    return durationOf(scale(elapsed(SECONDS_PER_MINUTE, 0), "minutes", n), overflow);
  }

  /**
   * `n` hours. There are no days, since a day's length depends on the zone: see `addDate`. A fraction is rounded to the
   * nearest nanosecond, and `overflow` decides past 292 years.
   *
   * @example
   * Duration.hours(3e6, saturate); // Duration.MAX
   */
  static hours<R = never>(n: number | bigint, overflow?: Overflow<R>): Duration | R {
    return durationOf(scale(elapsed(SECONDS_PER_HOUR, 0), "hours", n), overflow);
  }

  /** -1 if `a` is less than `b`, 1 if it is more, else 0. You can pass it to `sort`. */
  static compare(a: Duration, b: Duration): number {
    checkDuration("a", a);
    checkDuration("b", b);
    return compareElapsed(a, b);
  }

  /** Whether `other` has the same length and sign. `===` compares objects, not lengths. */
  equals(other: Duration): boolean {
    checkDuration("other", other);
    return compareElapsed(this, other) === 0;
  }

  /**
   * The sum. `overflow` decides past 292 years, and by default it throws.
   *
   * @example
   * Duration.hours(1).add(Duration.minutes(30)).toString(); // "1h30m0s"
   * Duration.MAX.add(Duration.seconds(1), saturate); // Duration.MAX
   */
  add<R = never>(other: Duration, overflow?: Overflow<R>): Duration | R {
    checkDuration("other", other);
    return durationOf(sum(this, other), overflow);
  }

  /**
   * The difference. It is exact for `Duration.MIN` too, where adding the negation would overflow. `overflow` decides
   * past 292 years.
   *
   * @example
   * Duration.minutes(1).subtract(Duration.hours(1)).toString(); // "-59m0s"
   */
  subtract<R = never>(other: Duration, overflow?: Overflow<R>): Duration | R {
    checkDuration("other", other);
    return durationOf(difference(this, other), overflow);
  }

  /** The same length with the other sign. Only `Duration.MIN` overflows. */
  negate<R = never>(overflow?: Overflow<R>): Duration | R {
    return durationOf(difference(NO_TIME, this), overflow);
  }

  /** The length without its sign. Only `Duration.MIN` overflows. */
  abs<R = never>(overflow?: Overflow<R>): Duration | R {
    return durationOf(magnitude(this), overflow);
  }

  /**
   * The product with a plain number, never with another Duration. Zero times infinity is a `RangeError`. A fraction
   * counts as the decimal that it prints as. The product is rounded to the nearest nanosecond, and `overflow` decides
   * past 292 years.
   *
   * @example
   * Duration.hours(43800).scaleBy(0.9).toString(); // "39420h0m0s"
   */
  scaleBy<R = never>(factor: number | bigint, overflow?: Overflow<R>): Duration | R {
    return durationOf(scale(this, "factor", factor), overflow);
  }

  /**
   * How many times `divisor` fits, as the nearest number. Dividing by zero is a `RangeError`.
   *
   * @example
   * Duration.hours(1).divideBy(Duration.minutes(40)); // 1.5
   */
  divideBy(divisor: Duration): number {
    checkDuration("divisor", divisor);
    return ratio(this, divisor);
  }

  /**
   * The nearest multiple of `unit`, half away from zero. A unit that is not positive is a `RangeError`. `overflow`
   * decides if that is past 292 years.
   *
   * @example
   * Duration.seconds(90).round(Duration.minutes(1)).toString(); // "2m0s"
   */
  round<R = never>(unit: Duration, overflow?: Overflow<R>): Duration | R {
    checkUnit(unit);
    return durationOf(roundElapsed(this, unit, true), overflow);
  }

  /**
   * The next multiple of `unit` towards zero. A unit that is not positive is a `RangeError`.
   *
   * @example
   * Duration.seconds(-90).truncate(Duration.minutes(1)).toString(); // "-1m0s"
   */
  truncate(unit: Duration): Duration {
    checkUnit(unit);
    return durationOf(roundElapsed(this, unit, false));
  }

  /** The exact count of nanoseconds. */
  toNanoseconds(): bigint {
    return exactNanos(this);
  }

  /** The microseconds, fraction included, as the nearest number. */
  toMicroseconds(): number {
    return ratio(this, elapsed(0, NANOS_PER_MICRO));
  }

  /**
   * The milliseconds, fraction included, as the nearest number.
   *
   * @example
   * Duration.microseconds(1500).toMilliseconds(); // 1.5
   */
  toMilliseconds(): number {
    return ratio(this, elapsed(0, NANOS_PER_MILLI));
  }

  /** The seconds, fraction included, as the nearest number. */
  toSeconds(): number {
    return ratio(this, elapsed(1, 0));
  }

  /** The minutes, fraction included, as the nearest number. */
  toMinutes(): number {
    return ratio(this, elapsed(SECONDS_PER_MINUTE, 0));
  }

  /** The hours, fraction included, as the nearest number. */
  toHours(): number {
    return ratio(this, elapsed(SECONDS_PER_HOUR, 0));
  }

  /**
   * Go's text, such as `1h30m0s` or `1.5µs`. It is exact, and `parseDuration` reads it back.
   *
   * @example
   * Duration.hours(36.5).toString(); // "36h30m0s"
   */
  toString(): string {
    return durationText(this);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return durationText(this);
  }

  /** Throws a `TypeError`, because `d * d` and `d < e` would silently give wrong results. */
  valueOf(): never {
    throw new TypeError("a Duration cannot be used as a number: use compare(), add() or toMilliseconds()");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Duration ${this}`;
  }

  /** @internal */
  get "gotime.walk"(): undefined {
    return noteWalk(this);
  }

  /** @internal */
  get nanos(): undefined {
    return nanosOf(this, "a Duration", "toProtoDuration()");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "Duration";
  }
}

/** Throws a `TypeError` unless `value` is a Duration. */
export function checkDuration(name: string, value: Duration): void {
  if (value instanceof Duration) return;
  refuseValue(name, KIND, value);
}

/** Throws unless `unit` is a Duration to round by. */
export function checkUnit(unit: Duration): void {
  checkDuration("unit", unit);
  if (roughNanos(unit) <= 0) throw new RangeError(`unit must be positive, got ${unit}`);
}

/** The Duration of an exact result, or what `overflow` makes of the bound that it passed. */
export function durationOf<R = never>(value: Elapsed, overflow?: Overflow<R>): Duration | R {
  checkOverflowOrIndex(overflow);
  if (!isInRange(value)) return overflowed(boundToward(value.wholeSeconds, Duration.MIN, Duration.MAX), overflow);
  // @ts-expect-error: the constructor is private to this file
  return new Duration(CONSTRUCTOR_KEY, value);
}
