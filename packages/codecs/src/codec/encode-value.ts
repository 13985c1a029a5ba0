import type { ValueKind } from "@gotime/core/internal/arguments";
import { brandOf, refuseValue } from "@gotime/core/internal/arguments";
import { Duration } from "@gotime/duration";
import { isDateParts, isSpan } from "./value-types.ts";

/** What a driver is given for a value: the stored form of one of gotime's, and anything else as it is. */
export type Encoded<T, DurationForm, Own> = T extends Duration
  ? DurationForm
  : T extends Own
    ? string
    : T extends readonly (infer Item)[]
      ? Encoded<Item, DurationForm, Own>[]
      : T;

/** A codec of any type. */
export interface AnyCodec {
  is(value: unknown): boolean;
  encode(value: never): unknown;
}

const ADVICE: ValueKind["advice"] = {
  "time.Time": "time.ToInstant(t)",
  "time.Duration": "time.ToDuration(d)",
  Location: "its name",
  object: "formatSpan(span), or its time",
  Interval: "a column for each end",
  otherwise: "one copy of each package",
};

/**
 * Encodes `value` by the first of `codecs` that takes it, and the items of an array likewise. A driver would send any other
 * of gotime's values as its JSON, which a database can misread with no error, so that is a `TypeError`.
 */
export function encodeByType(codecs: readonly AnyCodec[], value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => encodeByType(codecs, item));
    return items.some((item, index) => !Object.is(item, value[index])) ? items : value;
  }
  if (isDateParts(value)) return encodeByType(codecs, { ...value, time: Duration.ZERO });
  const codec = codecs.find((each) => each.is(value));
  if (codec) return codec.encode(value as never);
  if (brandOf(value) === undefined && !isSpan(value)) return value;
  return refuseValue("value", { title: "one that this database has a column for", advice: ADVICE }, value);
}
