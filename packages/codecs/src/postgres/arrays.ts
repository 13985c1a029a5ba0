import { refuse } from "@gotime/core/internal/arguments";
import type { Codec } from "../codec/codec.ts";
import { checkCodec, checkStoredText } from "../codec/codec.ts";
import { ItemReader, quoted } from "./items.ts";

/** The codec of an array column. */
export interface ArrayCodec<T> extends Codec<(T | null)[]> {
  /** Reads Postgres's text, or the array that `to_json` writes. */
  decode(stored: string | readonly unknown[]): (T | null)[];
}

/** Postgres's own limit. */
const MAX_DIMENSIONS = 6;
/** It comes first where an array's indexes do not start at 1. */
const INDEX_BOUNDS = /(?:\[-?\d{1,10}:-?\d{1,10}\]){1,6}=/y;
/** Postgres quotes an item for ASCII's white space only. */
const UNQUOTED_ITEM = /[^,"\\{} \t\n\v\f\r]*/y;

const arrayCodecs = /* @__PURE__ */ new WeakSet<object>();

/**
 * The codec of an array of what `codec` takes. An item may be `null`, and arrays may be nested, to Postgres's six
 * dimensions. All the rows of one dimension must be equally long. The limit of 64 KiB is on each item, not on the array.
 *
 * It reads and writes any depth. To say so in its type, write `arrayOf(arrayOf(codec))`. An array whose indexes do not
 * start at 1 is read in order, without them.
 *
 * @example
 * postgres.arrayOf(postgres.date).decode("{2024-03-04,NULL}").map(String); // ["2024-03-04", "null"]
 */
export function arrayOf<T>(codec: Codec<T>): ArrayCodec<T> {
  checkCodec(codec);
  if (arrayCodecs.has(codec)) return codec as unknown as ArrayCodec<T>;
  const holdsItems = (value: unknown, depth: number): boolean =>
    Array.isArray(value)
      ? depth < MAX_DIMENSIONS && value.every((item) => holdsItems(item, depth + 1))
      : value === null || codec.is(value);
  const made: ArrayCodec<T> = {
    is: (value): value is (T | null)[] => Array.isArray(value) && holdsItems(value, 0),
    encode: (value) => writeArray(value, (item) => codec.encode(item as T)),
    decode(stored) {
      if (!Array.isArray(stored))
        return mapItems(readItems(stored as string), (text) => codec.decode(text)) as (T | null)[];
      checkShape(stored);
      // Where postgres.js 3 has split the array, a null is the word.
      return mapItems(stored, (item) => (item === "NULL" ? null : codec.decode(item))) as (T | null)[];
    },
  };
  arrayCodecs.add(made);
  return made;
}

/** The text of an array, whose items `encode` writes. */
export function writeArray(value: readonly unknown[], encode: (item: unknown) => string): string {
  if (!Array.isArray(value)) refuse("value", "an array", value);
  checkShape(value);
  const textOf = (item: unknown): string => {
    if (Array.isArray(item)) return `{${Array.from(item, textOf).join(",")}}`;
    return item === null ? "NULL" : quoted(encode(item));
  };
  return textOf(value);
}

function mapItems(items: readonly unknown[], decode: (item: string) => unknown): unknown[] {
  return Array.from(items, (item) => {
    if (Array.isArray(item)) return mapItems(item, decode);
    return item === null ? null : decode(item as string);
  });
}

/** Postgres's arrays are rectangular, and only one of a single dimension can be empty. Gives the length of each. */
function checkShape(array: readonly unknown[]): number[] {
  const lengths: number[] = [];
  for (let row: unknown = array; Array.isArray(row); row = row[0]) {
    if (lengths.push(row.length) > MAX_DIMENSIONS)
      throw new RangeError(`an array has at most ${MAX_DIMENSIONS} dimensions`);
  }
  const fits = (item: unknown, depth: number): boolean =>
    Array.isArray(item)
      ? item.length === lengths[depth] && item.every((inner) => fits(inner, depth + 1))
      : depth === lengths.length;
  if (!fits(array, 0) || lengths.lastIndexOf(0) > 0)
    throw new RangeError("the rows of a nested array must be equally long, and not empty");
  return lengths;
}

function readItems(stored: string): unknown[] {
  checkStoredText(stored);
  const reader = new ItemReader("array", stored);
  const bounds = [...reader.match(INDEX_BOUNDS).matchAll(/\[(.+?):(.+?)\]/g)];
  reader.expect("{");
  const items = readRow(reader, 1);
  reader.expectEnd();
  const lengths = checkShape(items);
  const boundedLengths = bounds.map(([, lower, upper]) => Number(upper) - Number(lower) + 1);
  if (bounds.length > 0 && boundedLengths.join() !== lengths.join()) reader.fail("its bounds do not fit its items");
  return items;
}

/** Reads from after a `{` to its `}`. */
function readRow(reader: ItemReader, depth: number): unknown[] {
  if (depth > MAX_DIMENSIONS) reader.fail(`an array has at most ${MAX_DIMENSIONS} dimensions`);
  const row: unknown[] = [];
  if (reader.skip("}")) return row;
  do row.push(reader.skip("{") ? readRow(reader, depth + 1) : (reader.quotedItem(false) ?? readUnquoted(reader)));
  while (reader.skip(","));
  reader.expect("}");
  return row;
}

function readUnquoted(reader: ItemReader): string | null {
  const item = reader.match(UNQUOTED_ITEM) || reader.fail("expected an item");
  return item.length === "NULL".length && item.toUpperCase() === "NULL" ? null : item;
}
