import { refuse } from "./checks.ts";

const MAX_TEXT_LENGTH = 65_536;

/** Checks text to parse, or a layout. The error for a long one does not echo it. */
export function checkText(name: string, text: string): void {
  if (typeof text !== "string") refuse(name, "a string", text);
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(`${name} is longer than the limit of 64 KiB (${MAX_TEXT_LENGTH} characters)`);
  }
}

const MAX_KEY_LENGTH = 256;

/** Whether a cache should keep this key. Long text is not worth its memory. */
export function isWorthKeeping(key: unknown): boolean {
  return typeof key !== "string" || key.length <= MAX_KEY_LENGTH;
}

/** The same text in memory of its own. Engines make a slice as a view, which keeps all of its source alive. */
export function ownCopy<T>(value: T): T {
  return typeof value === "string" ? (value.split("").join("") as T) : value;
}

/** Keeps up to `capacity` results of `make`, but for `undefined`. A full cache starts afresh, which keeps reads cheap. */
export function memoize<Key, Result>(capacity: number, make: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  function makeAndKeep(given: Key): Result {
    if (!isWorthKeeping(given)) return make(given);
    const key = ownCopy(given);
    const result = make(key);
    if (results.size >= capacity) results.clear();
    if (result !== undefined) results.set(key, result);
    return result;
  }
  return (key) => {
    const known = results.get(key);
    return known === undefined ? makeAndKeep(key) : known;
  };
}
