import { memoize } from "@gotime/core/internal/arguments";
import type { Cursor } from "./cursor.ts";
import { withAsciiDigits } from "./other-digits.ts";

/** No character's other spellings are longer than this many of its own: `ΐ` is three in capitals. */
const MAX_GROWTH = 3;
const CACHED_NAMES = 2048;
const foldName = /* @__PURE__ */ memoize(CACHED_NAMES, fold);

/**
 * Reads the longest of `names` that comes next, in any letter case. It gives all the names which are spelt so, and none
 * where nothing fits.
 */
export function readLongestName(cursor: Cursor, names: readonly string[]): string[] {
  const longest = names.reduce((length, name) => Math.max(length, name.length), 0);
  const ahead = cursor.text.slice(cursor.index, cursor.index + MAX_GROWTH * longest);
  const foldedAhead = fold(ahead);
  const starts = names.map((name) => foldName(name)).filter((name) => foldedAhead.startsWith(name));
  for (const start of starts.sort((a, b) => b.length - a.length)) {
    const length = lengthBeforeFolding(ahead, start);
    if (length === 0) continue;
    cursor.index += length;
    return names.filter((name) => foldName(name) === start);
  }
  return [];
}

/** How much of `text` folds to `start`. It is 0 where `start` ends within a character, as `mai` does in `maï`. */
function lengthBeforeFolding(text: string, start: string): number {
  let found = 0;
  for (let length = 1; length <= text.length; length++) {
    const folded = fold(text.slice(0, length));
    if (folded === start) found = length;
    // Half of a surrogate pair can be longer than what the whole folds to, but by one at most.
    else if (found > 0 || folded.length > start.length + 1) break;
  }
  return found;
}

/**
 * One spelling for all the cases of a word, in any language: Turkish capitals keep the dot of an i, and Greek ones drop
 * their accents and may gain a diaeresis. It also evens out what keyboards lack: no-break spaces, curled apostrophes
 * and other scripts' digits.
 */
function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return withAsciiDigits(text)
    .normalize("NFKD")
    .toUpperCase()
    .toLowerCase()
    .replace(/(?<=i)\u0307|(?<=[α-ω])[\u0301\u0308]+/g, "")
    .replaceAll("ς", "σ")
    .replace(/[ʻʼ‘’]/g, "'");
}
