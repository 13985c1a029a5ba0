// As TextEncoder writes UTF-8. Some hosts lack that, and it is slow on texts as short as a time.

import { FIRST_NON_ASCII, UTF8_FIRST_TAIL, UTF8_TAIL_BITS, UTF8_TAIL_MASK } from "@gotime/core/units";

/** The most bytes that one UTF-16 code unit takes. */
const MAX_UNIT_BYTES = 3;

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
  for (const char of text.replace(/[\ud800-\udfff]/gu, "\ufffd")) {
    const code = char.codePointAt(0) as number;
    let tails = code < FIRST_NON_ASCII ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    // The first of several bytes starts with a one for each of them. The array keeps the low eight bits.
    bytes[end++] = (tails && 0xff80 >> tails) | (code >> (tails * UTF8_TAIL_BITS));
    while (tails--) bytes[end++] = UTF8_FIRST_TAIL | ((code >> (tails * UTF8_TAIL_BITS)) & UTF8_TAIL_MASK);
  }
  return bytes.slice(0, end);
}
