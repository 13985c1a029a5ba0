import type { Integer } from "@gotime/core";
import {
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  nanosOf,
  noteWalk,
  refuseConstruction,
  refuseValue,
  type ValueKind,
} from "@gotime/core/internal/arguments";
import { NANOS_PER_MICRO, NANOS_PER_MILLI, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import {
  clamp,
  compareElapsed,
  difference,
  durationText,
  type Elapsed,
  elapsedOfNanos,
  exactNanos,
  magnitude,
  NO_TIME,
  roughNanos,
  roundElapsed,
  scale,
  sum,
} from "@gotime/duration/internal";
import { saturateInt64 } from "../builtins/int64.ts";
import { divisorOf, goFloat, mulDiv } from "./division.ts";

const KIND: ValueKind = {
  title: "a time.Duration",
  home: "@gotime/compat-go",
  field: "wholeSeconds",
  advice: {
    Duration: "time.FromDuration(d)",
    "Temporal.Duration": "time.FromDuration(fromTemporalDuration(value))",
    string: "time.ParseDuration(text)",
    otherwise: "a unit, as in time.Millisecond.Mul(n)",
  },
};

/**
 * An elapsed time: an int64 count of nanoseconds. Make one from a unit, as in `time.Second.Mul(5)`.
 * Methods stand for Go's operators, and saturate at `MinDuration` and `MaxDuration` where Go's wrap.
 */
export class Duration {
  /** @internal */
  readonly wholeSeconds: number;
  /** @internal */
  declare readonly extraNanos: number;

  private constructor(key: ConstructorKey, wholeSeconds: number, nanos: number) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a Duration", "time.Nanosecond.Mul(n)");
    this.wholeSeconds = wholeSeconds;
    this.extraNanos = nanos;
  }

  /**
   * Go's `d + e`. It saturates.
   *
   * @example
   * time.Hour.Add(time.Minute).String(); // "1h1m0s"
   * time.MaxDuration.Add(time.Second); // time.MaxDuration
   */
  Add(e: Duration): Duration {
    return newDuration(sum(this, checkDuration("e", e)));
  }

  /**
   * Go's `d - e`. It saturates.
   *
   * @example
   * time.Minute.Sub(time.Hour).String(); // "-59m0s"
   */
  Sub(e: Duration): Duration {
    return newDuration(difference(this, checkDuration("e", e)));
  }

  /** Go's `-d`. `MinDuration.Neg()` is `MaxDuration`. */
  Neg(): Duration {
    return newDuration(difference(NO_TIME, this));
  }

  /** The length without its sign. `MinDuration.Abs()` is `MaxDuration`. */
  Abs(): Duration {
    return newDuration(magnitude(this));
  }

  /**
   * Go's `d * n`, for a plain number. A fraction counts as the decimal that it prints as, and the product is rounded to
   * the nearest nanosecond, where Go's float conversion cuts it off. Zero times infinity is a `RangeError`.
   *
   * @example
   * time.Second.Mul(1.5).String(); // "1.5s"
   */
  Mul(n: number | bigint): Duration {
    return newDuration(scale(this, "factor", n));
  }

  /**
   * Go's `d / n`, for an integer, rounded towards zero. Dividing by zero is a `RangeError`.
   *
   * @example
   * time.Second.Div(3).String(); // "333.333333ms"
   */
  Div(n: Integer): Duration {
    return newDuration(mulDiv(this, 1, n));
  }

  /**
   * Go's `d * multiplier / divisor`, for integers, rounded towards zero. Only the result can saturate.
   *
   * @example
   * time.Hour.Mul(43800).MulDiv(90, 100).String(); // "39420h0m0s"
   */
  MulDiv(multiplier: Integer, divisor: Integer): Duration {
    return newDuration(mulDiv(this, multiplier, divisor));
  }

  /**
   * Go's `d / e`: how many whole times `e` fits. Dividing by zero is a `RangeError`.
   *
   * @example
   * time.Hour.Quo(time.Minute.Mul(25)); // 2n
   */
  Quo(e: Duration): bigint {
    return saturateInt64(this.Nanoseconds() / divisorOf(checkDuration("e", e)));
  }

  /**
   * Go's `d % e`, which has the sign of `d`. Dividing by zero is a `RangeError`.
   *
   * @example
   * time.Hour.Mod(time.Minute.Mul(25)).String(); // "10m0s"
   */
  Mod(e: Duration): Duration {
    return newDuration(elapsedOfNanos(this.Nanoseconds() % divisorOf(checkDuration("e", e))));
  }

  /**
   * -1 if this is less than `e`, 1 if it is more, else 0: Go's `d <= e` is `d.Compare(e) <= 0`.
   *
   * @example
   * time.Second.Compare(time.Minute); // -1
   */
  Compare(e: Duration): number {
    return compareElapsed(this, checkDuration("e", e));
  }

  /** Go's `d == e`. */
  Equal(e: Duration): boolean {
    return this.Compare(e) === 0;
  }

  /** Go's `d < e`. */
  Less(e: Duration): boolean {
    return this.Compare(e) < 0;
  }

  /** Go's `d > e`. */
  Greater(e: Duration): boolean {
    return this.Compare(e) > 0;
  }

  /** Go's `d == 0`. A Duration is an object, so `!d` is false even for zero. */
  IsZero(): boolean {
    return roughNanos(this) === 0;
  }

  /**
   * The nearest multiple of `m`, half away from zero. If `m` is not positive, the Duration as it is. It saturates.
   *
   * @example
   * time.Second.Mul(90).Round(time.Minute).String(); // "2m0s"
   */
  Round(m: Duration): Duration {
    return isPositive("m", m) ? newDuration(roundElapsed(this, m, true)) : this;
  }

  /**
   * The next multiple of `m` towards zero. If `m` is not positive, the Duration as it is.
   *
   * @example
   * time.Second.Mul(-90).Truncate(time.Minute).String(); // "-1m0s"
   */
  Truncate(m: Duration): Duration {
    return isPositive("m", m) ? newDuration(roundElapsed(this, m, false)) : this;
  }

  /** The exact count of nanoseconds. */
  Nanoseconds(): bigint {
    return exactNanos(this);
  }

  /**
   * The whole microseconds, rounded towards zero.
   *
   * @example
   * time.Nanosecond.Mul(1999).Microseconds(); // 1n
   */
  Microseconds(): bigint {
    return this.Nanoseconds() / BigInt(NANOS_PER_MICRO);
  }

  /**
   * The whole milliseconds, rounded towards zero.
   *
   * @example
   * Number(time.Second.Mul(1.5).Milliseconds()); // 1500
   */
  Milliseconds(): bigint {
    return this.Nanoseconds() / BigInt(NANOS_PER_MILLI);
  }

  /**
   * The seconds, fraction included: Go's float, to the bit.
   *
   * @example
   * time.Millisecond.Mul(1500).Seconds(); // 1.5
   */
  Seconds(): number {
    return goFloat(this, 1);
  }

  /** The minutes, fraction included: Go's float, to the bit. */
  Minutes(): number {
    return goFloat(this, SECONDS_PER_MINUTE);
  }

  /** The hours, fraction included: Go's float, to the bit. */
  Hours(): number {
    return goFloat(this, SECONDS_PER_HOUR);
  }

  /**
   * Such as `1h30m0s` or `1.5µs`. It is exact, and `ParseDuration` reads it back.
   *
   * @example
   * time.Minute.Mul(90).String(); // "1h30m0s"
   */
  String(): string {
    return durationText(this);
  }

  /** The same text as `String`. */
  toString(): string {
    return durationText(this);
  }

  /**
   * Has `JSON.stringify` write the count of nanoseconds, as encoding/json does. Past 2^53 (104 days) that can need
   * `JSON.rawJSON`; a runtime without it gets a `RangeError`, never a rounded number.
   *
   * @example
   * JSON.stringify({ timeout: time.Second }); // '{"timeout":1000000000}'
   */
  toJSON(): unknown {
    const digits = `${this.Nanoseconds()}`;
    if (`${Number(digits)}` === digits) return Number(digits);
    const { rawJSON } = JSON as { rawJSON?(text: string): unknown };
    if (rawJSON) return rawJSON(digits);
    throw new RangeError(`cannot write ${digits} exactly without JSON.rawJSON: pass Nanoseconds() to lossless-json`);
  }

  /** Throws a `TypeError`, because `5 * time.Second` and `d < e` would silently give wrong results. */
  valueOf(): never {
    throw new TypeError("a Duration cannot be used as a number: use Mul(), Add(), Compare() or Seconds()");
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
    return nanosOf(this, "a Duration", "durationpb.New(d)");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "time.Duration";
  }
}

/** The Duration of an exact result, saturated. */
export function newDuration(value: Elapsed): Duration {
  const { wholeSeconds, extraNanos: nanos } = clamp(value);
  // @ts-expect-error: the constructor is private to this file
  return new Duration(CONSTRUCTOR_KEY, wholeSeconds, nanos);
}

/** Gives `d` back, or throws a `TypeError` if it is no Duration. */
export function checkDuration(name: string, d: Duration): Duration {
  return d?.constructor === Duration || d instanceof Duration ? d : refuseValue(name, KIND, d);
}

/** Whether an argument, which must be a Duration, is more than zero. */
export function isPositive(name: string, d: Duration): boolean {
  return roughNanos(checkDuration(name, d)) > 0;
}
