import { refuse } from "./checks.ts";

const MAX_TEXT_LENGTH = 65_536;

/** Checks text to parse, or a layout. The error for a long one does not echo it. */
export function checkText(name: string, text: string): void {
  if (typeof text !== "string") refuse(name, "a string", text);
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(`${name} is longer than the limit of 64 KiB (${MAX_TEXT_LENGTH} characters)`);
  }
}

/** Stores `value` in a cache of at most `capacity` entries. A full cache starts afresh, which keeps reads cheap. */
export function remember<K, V>(cache: Map<K, V>, capacity: number, key: K, value: V): V {
  if (cache.size >= capacity) cache.clear();
  cache.set(key, value);
  return value;
}
