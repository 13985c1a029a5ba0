// UTF-8, as TextEncoder and TextDecoder have it. Some hosts lack those, and they are slow on texts as short as a time.

import { FIRST_NON_ASCII } from "./units.ts";

const REPLACEMENT = "\ufffd";
/** The most bytes that one UTF-16 code unit takes. */
const MAX_UNIT_BYTES = 3;

/** Text is joined in pieces this long: single characters would each cost a node of a rope, and more would fill the stack. */
const PIECE_LENGTH = 4096;

/** Each byte after a character's first is 10xxxxxx. */
const FIRST_TAIL = 0x80;
const LAST_TAIL = 0xbf;
const TAIL_BITS = 6;
const TAIL_MASK = 0x3f;

/** The UTF-8 of `text` in a new array, after `start` bytes that are left empty. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string, start = 0): Uint8Array {
  const bytes = new Uint8Array(start + text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= FIRST_NON_ASCII) return encodeBeyondAscii(text, start);
    bytes[start + index] = code;
  }
  return bytes;
}

function encodeBeyondAscii(text: string, start: number): Uint8Array {
  const bytes = new Uint8Array(start + text.length * MAX_UNIT_BYTES);
  let end = start;
  for (const char of text.replace(/[\ud800-\udfff]/gu, REPLACEMENT)) {
    const code = char.codePointAt(0) as number;
    let tails = code < FIRST_NON_ASCII ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    // The first of several bytes starts with a one for each of them. The array keeps the low eight bits.
    bytes[end++] = (tails && 0xff80 >> tails) | (code >> (tails * TAIL_BITS));
    while (tails--) bytes[end++] = FIRST_TAIL | ((code >> (tails * TAIL_BITS)) & TAIL_MASK);
  }
  return bytes.slice(0, end);
}

/** UTF-8 as text. A byte order mark is kept. A stray byte, or a character that is cut short, becomes one U+FFFD. */
export function decodeUtf8(bytes: Uint8Array): string {
  let text = "";
  const codes: number[] = [];
  for (let index = 0; index < bytes.length; ) {
    if (codes.length === PIECE_LENGTH) text += String.fromCodePoint(...codes.splice(0));
    const first = bytes[index++] as number;
    if (first < FIRST_NON_ASCII) {
      codes.push(first);
      continue;
    }
    // The bounds are those of the Unicode Standard's table of well-formed UTF-8.
    const tails = first < 0xc2 || first > 0xf4 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
    let low = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : FIRST_TAIL;
    let high = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : LAST_TAIL;
    let code = first & (TAIL_MASK >> tails);
    const end = index + tails;
    for (; index < end; index++) {
      const tail = bytes[index] ?? 0;
      if (tail < low || tail > high) break;
      code = (code << TAIL_BITS) | (tail & TAIL_MASK);
      low = FIRST_TAIL;
      high = LAST_TAIL;
    }
    codes.push(tails > 0 && index === end ? code : REPLACEMENT.charCodeAt(0));
  }
  return text + String.fromCodePoint(...codes);
}
