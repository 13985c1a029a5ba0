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

/**
 * The brand: a getter on the prototype of each of gotime's classes, which names it. Unlike `instanceof` it knows a value
 * of another package or copy. Its key is text, since esbuild keeps a class with a symbol for a key in every bundle.
 */
const BRAND = "gotime.kind";

/** The name of the class, if `value` is one of gotime's. */
export function brandOf(value: unknown): string | undefined {
  return (value as { [BRAND]?: string } | undefined)?.[BRAND];
}

/** Such as `CivilDate`, `time.Time`, `Temporal.Instant` or `Date`; for any other value, its `typeof`. */
export function kindOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return (
    brandOf(value) ??
    (tag.startsWith("Temporal.") ? tag : tag === "Date" || value instanceof Date ? "Date" : typeof value)
  );
}

/** Plugins and parsers' results are plain objects with no brand. Their shape decides only which advice is given. */
function likelyKindOf(value: unknown): string {
  const kind = kindOf(value);
  if (kind !== "object") return kind;
  const { periodAt, instant } = Object(value);
  return periodAt ? "Zone" : instant ? "ZonedInstant" : kind;
}

/** Throws the error for `new` of a class whose values come from functions. */
export function refuseConstruction(title: string, advice: string): never {
  throw new TypeError(`${title} has no constructor: use ${advice}`);
}

/** Throws the error for an argument that is not of `kind`, with the conversion that fits it. */
export function refuseValue(name: string, { title, home, field, advice }: ValueKind, value: unknown): never {
  const found = likelyKindOf(value);
  if (home && title.endsWith(` ${found}`))
    throw new TypeError(`${name} must be ${title}, but two copies of ${home} are loaded`);
  if (field && value?.constructor?.name === "Object" && field in (value as object)) {
    throw new TypeError(`${name} must be ${title}, got a structured clone: ${advice.clone ?? "send it as text"}`);
  }
  return refuse(name, `${title} (use ${advice[found] ?? advice.otherwise})`, value);
}
