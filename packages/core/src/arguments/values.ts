// Errors about gotime's own values: a constructor called from JavaScript, and an argument that only looks like a value.

import { refuse } from "./checks.ts";

/** Only gotime can pass this, so it makes a constructor private to JavaScript as well as to TypeScript. */
export const CONSTRUCTOR_KEY: unique symbol = Symbol("gotime");

/** The first parameter of a private constructor. */
export type ConstructorKey = typeof CONSTRUCTOR_KEY;

/** How to know a value that is not of this program's class. */
export interface ValueKind {
  /** Such as `an Instant`. */
  readonly title: string;
  /** The package that has the class. */
  readonly home: string;
  /** A member of the class that no other kind of value has. */
  readonly member?: string;
  /** An own field, which a structured clone keeps. */
  readonly field: string;
}

/** Throws the error for `new` of a class whose values come from functions. */
export function refuseConstruction(title: string, advice: string): never {
  throw new TypeError(`${title} has no constructor: use ${advice}`);
}

/** Throws the error for an argument that is not of `kind`. `advice` is for one that does not even look like it. */
export function refuseValue(name: string, kind: ValueKind, advice: string, value: unknown): never {
  const object: object = Object(value);
  const expected = `${name} must be ${kind.title}`;
  if (kind.member !== undefined && kind.member in object) {
    throw new TypeError(`${expected}, but two copies of ${kind.home} are loaded`);
  }
  if (kind.field in object && object.constructor?.name === "Object") {
    throw new TypeError(`${expected}, got a structured clone: send it as text`);
  }
  return refuse(name, `${kind.title} (use ${advice})`, value);
}
