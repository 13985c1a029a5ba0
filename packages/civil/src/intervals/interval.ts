import type { ConstructorKey, ValueKind } from "@gotime/core/internal/arguments";
import {
  brandOf,
  CONSTRUCTOR_KEY,
  nanosOf,
  noteWalk,
  refuse,
  refuseConstruction,
  refuseValue,
} from "@gotime/core/internal/arguments";
import type { Point } from "../date/point.ts";
import { checkPoint, checkSameType, isSameType, precedes } from "../date/point.ts";

const KIND: ValueKind = {
  title: "an Interval",
  home: "@gotime/civil",
  field: "start",
  advice: { clone: "use Interval.from({ start, end })", otherwise: "Interval.from({ start, end })" },
};

/**
 * A range of Instants, CivilDates or CivilDateTimes. It includes its start and excludes its end, for dates too, as
 * Postgres's ranges do. `MIN` and `MAX` stand for open ends. Its JSON is `{"start":…,"end":…}`.
 *
 * To mix the three types, in one interval or between two, is a `TypeError`.
 */
export class Interval<T extends Point = Point> {
  /** The first value in the interval. */
  declare readonly start: T;
  /** The first value after it. */
  declare readonly end: T;

  private constructor(key: ConstructorKey, start: T, end: T) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("an Interval", "Interval.from({ start, end })");
    this.start = start;
    this.end = end;
  }

  /**
   * The interval from `start` up to `end`. They may be equal, but an end before the start is a `RangeError`.
   *
   * @example
   * const start = CivilDate.from("2024-03-04");
   * Interval.from({ start, end: start.add({ days: 5 }) }).toString(); // "2024-03-04/2024-03-09"
   */
  static from<T extends Point>(ends: { readonly start: T; readonly end: T }): Interval<T> {
    if (Object(ends) !== ends) refuse("ends", "an object such as { start, end }", ends);
    const { start, end } = ends;
    checkPoint("start", start);
    checkSameType("end", end, "start", start);
    if (precedes(end, start)) throw new RangeError(`an interval must not end before it starts, got ${start}/${end}`);
    return newInterval(start, end);
  }

  /**
   * The same values in the fewest intervals, sorted: it joins those that overlap or touch, and drops the empty ones.
   *
   * @example
   * const days = (start: string, end: string) => Interval.from({ start: CivilDate.from(start), end: CivilDate.from(end) });
   * Interval.merge([days("2024-03-06", "2024-03-09"), days("2024-03-04", "2024-03-06")]).join(); // "2024-03-04/2024-03-09"
   */
  static merge<T extends Point>(intervals: Iterable<Interval<T>>): Interval<T>[] {
    return merged(listOf("intervals", intervals));
  }

  /** Whether it ends where it starts, and so has no values. */
  get isEmpty(): boolean {
    return !precedes(this.start, this.end);
  }

  /**
   * Whether a value lies in it, or all the values of another interval do. So every interval contains an empty one, and
   * none contains its own `end`, even if that is `MAX`.
   *
   * @example
   * const march = Interval.from({ start: CivilDate.from("2024-03-01"), end: CivilDate.from("2024-04-01") });
   * [march.contains(march.start), march.contains(march.end)]; // [true, false]
   */
  contains(value: T | Interval<T>): boolean {
    if (brandOf(value) === "Interval") {
      const other = checkInterval("value", value as Interval<T>, this.start);
      return other.isEmpty || !(precedes(other.start, this.start) || precedes(this.end, other.end));
    }
    checkSameType("value", value as T, "the interval's ends", this.start);
    return !precedes(value as T, this.start) && precedes(value as T, this.end);
  }

  /**
   * Whether they share a value. So intervals that only touch do not overlap, and an empty one overlaps nothing.
   *
   * @example
   * const seconds = (start: number, end: number) => Interval.from({ start: Instant.fromUnix(start), end: Instant.fromUnix(end) });
   * [seconds(0, 10).overlaps(seconds(9, 20)), seconds(0, 10).overlaps(seconds(10, 20))]; // [true, false]
   */
  overlaps(other: Interval<T>): boolean {
    checkInterval("other", other, this.start);
    return precedes(this.start, other.end) && precedes(other.start, this.end) && !this.isEmpty && !other.isEmpty;
  }

  /**
   * The values that they share, or `undefined` unless they overlap.
   *
   * @example
   * const days = (start: string, end: string) => Interval.from({ start: CivilDate.from(start), end: CivilDate.from(end) });
   * days("2024-03-01", "2024-04-01").intersect(days("2024-03-29", "2024-04-03"))?.toString(); // "2024-03-29/2024-04-01"
   */
  intersect(other: Interval<T>): Interval<T> | undefined {
    if (!this.overlaps(other)) return undefined;
    const start = precedes(this.start, other.start) ? other.start : this.start;
    return newInterval(start, precedes(other.end, this.end) ? other.end : this.end);
  }

  /**
   * What is left without one interval, or without many in any order: the free slots. They are sorted, and none is empty.
   *
   * @example
   * const days = (start: string, end: string) => Interval.from({ start: CivilDate.from(start), end: CivilDate.from(end) });
   * days("2024-03-01", "2024-04-01").subtract(days("2024-03-10", "2024-03-20")).join(" "); // "2024-03-01/2024-03-10 2024-03-20/2024-04-01"
   */
  subtract(others: Interval<T> | Iterable<Interval<T>>): Interval<T>[] {
    const list = listOf(
      "others",
      brandOf(others) === "Interval" ? [others as Interval<T>] : (others as Iterable<Interval<T>>),
    );
    const free: Interval<T>[] = [];
    let { start } = this;
    for (const taken of merged(list.filter((other) => this.overlaps(other)))) {
      if (precedes(start, taken.start)) free.push(newInterval(start, taken.start));
      start = taken.end;
    }
    if (precedes(start, this.end)) free.push(newInterval(start, this.end));
    return free;
  }

  /** Whether `other` has the same start and end. Two empty intervals at different times are not equal. */
  equals(other: Interval<T>): boolean {
    checkInterval("other", other, this.start);
    return this.start.equals(other.start as never) && this.end.equals(other.end as never);
  }

  /** The two ends with a slash between them, as in ISO 8601. */
  toString(): string {
    return `${this.start}/${this.end}`;
  }

  /** Throws a `TypeError`, because `a < b` would silently give a wrong result. */
  valueOf(): never {
    throw new TypeError("an Interval is not a number: use its start and end, overlaps() or String()");
  }

  /** @internal */
  get "gotime.walk"(): undefined {
    return noteWalk(this);
  }

  /** @internal */
  get nanos(): undefined {
    return nanosOf(this, "an Interval", "toProtoTimestamp() on its start and its end");
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "Interval";
  }
}

/** Gives `value` back, or throws a `TypeError` unless it is an Interval whose ends are of the type of `like`. */
export function checkInterval<T extends Point>(name: string, value: Interval<T>, like: T): Interval<T> {
  if (!(value instanceof Interval)) refuseValue(name, KIND, value);
  if (isSameType(value.start, like)) return value;
  throw new TypeError(`${name} must be an Interval of ${brandOf(like)}s, got one of ${brandOf(value.start)}s`);
}

function newInterval<T extends Point>(start: T, end: T): Interval<T> {
  // @ts-expect-error: the constructor is private to this file
  return new Interval(CONSTRUCTOR_KEY, start, end);
}

/** Checks that all are Intervals of one type. */
function listOf<T extends Point>(name: string, intervals: Iterable<Interval<T>>): Interval<T>[] {
  if (typeof intervals?.[Symbol.iterator] !== "function")
    refuse(name, "an array or other iterable of Intervals", intervals);
  const list = [...intervals];
  const itemName = `each of ${name}`;
  for (const interval of list) checkInterval(itemName, interval, list[0]?.start as T);
  return list;
}

function merged<T extends Point>(list: Interval<T>[]): Interval<T>[] {
  const filled = list.filter((interval) => !interval.isEmpty);
  if (filled[0] === undefined) return [];
  const { compare } = filled[0].start.constructor as unknown as { compare(a: T, b: T): number };
  filled.sort((a, b) => compare(a.start, b.start));
  const joined: Interval<T>[] = [];
  let { start, end } = filled[0];
  for (const next of filled) {
    if (precedes(end, next.start)) {
      joined.push(newInterval(start, end));
      start = next.start;
    }
    if (precedes(end, next.end)) end = next.end;
  }
  joined.push(newInterval(start, end));
  return joined;
}
