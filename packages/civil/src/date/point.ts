// The three types that lie on a line of time. Of the civil ones this imports the types alone, to keep them out of bundles.

import { Instant } from "@gotime/core";
import type { ValueKind } from "@gotime/core/internal/arguments";
import { brandOf, refuseValue } from "@gotime/core/internal/arguments";
import type { CivilDate } from "./civil-date.ts";
import type { CivilDateTime } from "./civil-date-time.ts";

/** What an Interval or a series is made of. */
export type Point = Instant | CivilDate | CivilDateTime;

/**
 * The class of `T`, without a brand that a program has added. The index keeps TypeScript from inferring `T` from where a
 * result is used.
 */
export type SameClass<T extends Point> = [T extends Instant ? Instant : T][T extends unknown ? 0 : never];

const KIND: ValueKind = {
  title: "an Instant, a CivilDate or a CivilDateTime",
  advice: {
    Date: "Instant.fromDate(date)",
    "time.Time": "time.ToInstant(t)",
    TimeOfDay: "date.atTime(time)",
    ZonedInstant: "its .instant",
    "Temporal.Instant": "fromTemporalInstant(value)",
    "Temporal.ZonedDateTime": "fromTemporalInstant(value)",
    "Temporal.PlainDate": "CivilDate.from(value)",
    "Temporal.PlainDateTime": "CivilDateTime.from(value)",
    otherwise: "parseTimestamp(text).instant, CivilDate.from() or CivilDateTime.from()",
  },
};

/** Whether it is a CivilDate or a CivilDateTime. */
export function isCivilPoint(value: unknown): value is CivilDate | CivilDateTime {
  const brand = value instanceof Instant ? undefined : brandOf(value);
  return brand === "CivilDate" || brand === "CivilDateTime";
}

/** Throws a `TypeError` unless `value` is one of the three. */
export function checkPoint(name: string, value: Point): void {
  if (brandOf(value) !== "Instant" && !isCivilPoint(value)) refuseValue(name, KIND, value);
}

/** Whether `value` is of the same type as the point `like`. The first test is the quicker. */
export function isSameType(value: unknown, like: Point): boolean {
  return (value as Point | undefined)?.constructor === like.constructor || brandOf(value) === brandOf(like);
}

/** Throws a `TypeError` unless `value` is of the same type as `like`, which goes by `likeName`. */
export function checkSameType(name: string, value: Point, likeName: string, like: Point): void {
  if (isSameType(value, like)) return;
  checkPoint(name, value);
  throw new TypeError(
    `${name} must be of the same type as ${likeName}, which is ${brandOf(like)}, got ${brandOf(value)}`,
  );
}

/** Whether `a` is strictly earlier than `b`. */
export function precedes<T extends Point>(a: T, b: T): boolean {
  return a.isBefore(b as never);
}
