// Errors about gotime's own values: a constructor called from JavaScript, and an argument that only looks like a value.

import { refuse } from "./checks.ts";

/** Only gotime can pass this, so it makes a constructor private to JavaScript as well as to TypeScript. */
export const CONSTRUCTOR_KEY: unique symbol = Symbol("gotime");

/** The first parameter of a private constructor. */
export type ConstructorKey = typeof CONSTRUCTOR_KEY;

/** A kind of value that an argument must be, and how to get one from each other kind. */
export interface ValueKind {
  /** Such as `an Instant`. It ends with what `kindOf` calls the kind. */
  readonly title: string;
  /** The package that has the class, if values come from one. */
  readonly home?: string;
  /** An own field, which a structured clone keeps. */
  readonly field?: string;
  /** What to write, by the `kindOf` of what was passed, or for a `clone`. */
  readonly advice: { readonly otherwise: string; readonly [kind: string]: string };
}

/** A member that tells a kind of value from those below it. `instanceof` would not know a value of another package or realm. */
const KINDS_BY_MEMBER = {
  getTime: "Date",
  unixNano: "Instant",
  UnixNano: "time.Time",
  toNanoseconds: "Duration",
  Nanoseconds: "time.Duration",
  daysUntil: "CivilDate",
  spanUntil: "CivilDateTime",
  canonical: "Location",
  periodAt: "Zone",
  instant: "ZonedInstant",
};

/** Such as `Date`, `time.Time` or `Temporal.Instant`; for any other value, its `typeof`. */
export function kindOf(value: unknown): string {
  const object: Record<string | symbol, unknown> = Object(value);
  const tag = `${object[Symbol.toStringTag]}`;
  if (tag.startsWith("Temporal.")) return tag;
  if (typeof object.hour === "number" && "isAfter" in object && !("year" in object)) return "TimeOfDay";
  return Object.entries(KINDS_BY_MEMBER).find(([member]) => member in object)?.[1] ?? typeof value;
}

/** Throws the error for `new` of a class whose values come from functions. */
export function refuseConstruction(title: string, advice: string): never {
  throw new TypeError(`${title} has no constructor: use ${advice}`);
}

/** Throws the error for an argument that is not of `kind`, with the conversion that fits it. */
export function refuseValue(name: string, { title, home, field, advice }: ValueKind, value: unknown): never {
  const found = kindOf(value);
  if (home && title.endsWith(` ${found}`))
    throw new TypeError(`${name} must be ${title}, but two copies of ${home} are loaded`);
  if (field && value?.constructor?.name === "Object" && field in (value as object)) {
    throw new TypeError(`${name} must be ${title}, got a structured clone: ${advice.clone ?? "send it as text"}`);
  }
  return refuse(name, `${title} (use ${advice[found] ?? advice.otherwise})`, value);
}
