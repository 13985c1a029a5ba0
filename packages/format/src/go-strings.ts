// Go's strings are bytes, and its errors can start in the middle of a character. To say the same, a byte beyond ASCII
// can stand in a string as a lone surrogate, from U+DC80 to U+DCFF: the scheme of Python's PEP 383.

import { decodeUtf8 } from "@gotime/core/internal/encoding";
import { FIRST_NON_ASCII } from "@gotime/core/units";
import { encodeUtf8 } from "./encode-utf8.ts";

const BYTE_ESCAPE = 0xdc00;

/** A string with one code for each byte, whether or not they are UTF-8. */
export function bytesAsText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte < FIRST_NON_ASCII ? byte : BYTE_ESCAPE + byte)).join("");
}

/** Splits each character beyond ASCII into its UTF-8 bytes. */
export function splitIntoBytes(text: string): string {
  return text.replace(/[^\0-\x7f\udc80-\udcff]+/gu, (run) => bytesAsText(encodeUtf8(run)));
}

/** Undoes `splitIntoBytes`. Bytes that make no character become U+FFFD. */
export function joinBytes(text: string): string {
  return text.replace(/[\udc80-\udcff]+/gu, (run) => decodeUtf8(Uint8Array.from(run, (char) => char.charCodeAt(0))));
}

/** Quotes text as the errors of Go's time package do: control characters and all beyond ASCII become UTF-8 bytes. */
export function goQuote(text: string): string {
  const escaped = splitIntoBytes(text)
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -\x7f]/g, (char) => `\\x${(char.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`);
  return `"${escaped}"`;
}
