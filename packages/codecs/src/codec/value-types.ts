// The types of value that have codecs.

import { CivilDate, CivilDateTime, Interval, type Span, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import type { ValueKind } from "@gotime/core/internal/arguments";
import { DURATION_ADVICE, INSTANT_ADVICE } from "@gotime/core/internal/arguments";
import { Duration } from "@gotime/duration";
import type { Codec, ValueType } from "./codec.ts";
import { checkCodec } from "./codec.ts";

/** What an Interval is made of. */
export type Point = Instant | CivilDate | CivilDateTime;

/** What a CivilDate's `spanUntil` gives. */
export type DateParts = Omit<Span, "time">;

function typeOfClass<T>(
  Class: { prototype: T },
  title: string,
  home: string,
  advice: ValueKind["advice"],
): ValueType<T> {
  return {
    is: (value): value is T => value instanceof (Class as unknown as new () => T),
    kind: { title, home, advice },
  };
}

export const INSTANT: ValueType<Instant> = /* @__PURE__ */ typeOfClass(
  Instant,
  "an Instant",
  "@gotime/core",
  INSTANT_ADVICE,
);
export const DURATION: ValueType<Duration> = /* @__PURE__ */ typeOfClass(
  Duration,
  "a Duration",
  "@gotime/duration",
  DURATION_ADVICE,
);
export const DATE: ValueType<CivilDate> = /* @__PURE__ */ civilType(CivilDate, "CivilDate");
export const TIME: ValueType<TimeOfDay> = /* @__PURE__ */ civilType(TimeOfDay, "TimeOfDay");
export const DATE_TIME: ValueType<CivilDateTime> = /* @__PURE__ */ civilType(CivilDateTime, "CivilDateTime");

function civilType<T>(Class: { prototype: T }, name: string): ValueType<T> {
  return typeOfClass(Class, `a ${name}`, "@gotime/civil", {
    Instant: `${name}.at(instant, { zone })`,
    otherwise: `${name}.from()`,
  });
}

/** A Span is plain data, so it has no brand. A record with any other key is none, or that key would be lost. */
export function isSpan(value: unknown): value is Span {
  return DURATION.is((value as Span | undefined)?.time) && hasDateParts(value as Span, "days months time years");
}

/** Whether it has a span's date parts, and no other key. */
export function isDateParts(value: object): value is DateParts {
  return "years" in value && hasDateParts(value as DateParts, "days months years");
}

function hasDateParts(span: DateParts, sortedKeys: string): boolean {
  const hasKeys = Object.keys(span).sort().join(" ") === sortedKeys;
  return hasKeys && [span.years, span.months, span.days].every(Number.isInteger);
}

/** The Intervals whose ends `codec` takes. */
export function intervalType<T extends Point, Stored>(codec: Codec<T, Stored>): ValueType<Interval<T>> {
  checkCodec(codec);
  return {
    is: (value): value is Interval<T> => value instanceof Interval && codec.is(value.start),
    kind: { title: "an Interval of this codec's type", advice: { otherwise: "Interval.from({ start, end })" } },
  };
}
