import type { ValueKind } from "@gotime/core/internal/arguments";
import { checkText, kindOf, refuse, refuseValue, show } from "@gotime/core/internal/arguments";

/**
 * Turns one type of value into what a border stores, and back. Its functions take one argument and need no `this`, so
 * they can be passed straight to Drizzle, superjson, devalue or `map`.
 */
export interface Codec<T, Stored = string> {
  /** Whether `value` is of this codec's type. */
  is(value: unknown): value is T;
  /** The stored form. A value of another type is a `TypeError`, and one that the form cannot hold a `RangeError`. */
  encode(value: T): Stored;
  /** Reads untrusted input. The wrong type, `null` too, is a `TypeError`, and text of another kind a `RangeError`. */
  decode(stored: Stored): T;
}

/** How to know one type of value. */
export interface ValueType<T> {
  is(value: unknown): value is T;
  readonly kind: ValueKind;
}

/** The text that a codec reads. */
export interface TextForm {
  /** Tells it from text of another kind. The reader of its type checks the rest. */
  readonly pattern: RegExp;
  readonly example: string;
}

/** A codec whose `encode` is given only values of its type. */
export function codecOf<T, Stored>(
  type: ValueType<T>,
  encode: (value: T) => Stored,
  decode: (stored: Stored) => T,
): Codec<T, Stored> {
  return {
    is: type.is,
    encode: (value) => encode(type.is(value) ? value : refuseValue("value", type.kind, value)),
    decode: (stored) => decode(stored),
  };
}

/** The same, whose `decode` is given only text of its `form`. */
export function textCodecOf<T>(
  type: ValueType<T>,
  form: TextForm,
  encode: (value: T) => string,
  decode: (text: string) => T,
): Codec<T> {
  return codecOf(type, encode, (stored) => {
    checkStoredText(stored);
    checkText("value", stored);
    return form.pattern.test(stored)
      ? decode(stored)
      : refuse("value", `${type.kind.title}'s text, such as ${show(form.example)}`, stored, RangeError);
  });
}

/** Throws a `TypeError` unless `stored` is text. */
export function checkStoredText(stored: unknown): asserts stored is string {
  if (typeof stored === "string") return;
  const isDate = kindOf(stored) === "Date";
  refuse(
    "value",
    isDate ? "text, which the driver must not turn into a Date (for mysql2, set dateStrings)" : "text",
    stored,
  );
}

/** Throws a `TypeError` unless `codec` is one. */
export function checkCodec<T, Stored>(codec: Codec<T, Stored>): void {
  if (typeof codec?.decode !== "function") refuse("codec", "a codec of this entry, such as instant", codec);
}
