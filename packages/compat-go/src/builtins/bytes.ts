import { checkText, isBytes, refuse } from "@gotime/core/internal/arguments";
import { decodeUtf8 } from "@gotime/core/internal/encoding";
import { FIRST_NON_ASCII } from "@gotime/core/units";
import { bytesAsText, encodeUtf8 } from "@gotime/format/internal";

/** One more byte than text at the limit can take in UTF-8. */
const DECODED_BYTES = 196_609;
const SHORT_BYTES = 64;
const codesByLength: number[][] = [];

/** A `[]byte` argument; a string stands for its UTF-8. */
export function toBytes(name: string, value: Uint8Array | string): Uint8Array {
  if (typeof value === "string") return encodeUtf8(value);
  return isBytes(value) ? value : refuse(name, "a Uint8Array or a string", value);
}

/** A `[]byte` argument that holds text to parse. */
export function toText(name: string, value: Uint8Array | string): string {
  const text = typeof value === "string" ? value : decode(toBytes(name, value));
  checkText(name, text);
  return text;
}

/** Bytes that are not UTF-8 are kept, for the error to show. */
function decode(bytes: Uint8Array): string {
  const ascii = shortAscii(bytes);
  if (ascii !== undefined) return ascii;
  const head = bytes.subarray(0, DECODED_BYTES);
  const text = decodeUtf8(head);
  return text.includes("\ufffd") ? bytesAsText(head) : text;
}

/** The fast path for what holds a time: one call makes a flat string of the codes. */
function shortAscii(bytes: Uint8Array): string | undefined {
  if (bytes.length > SHORT_BYTES) return undefined;
  // On Node 20, `apply` takes about half as long with a list as with the bytes themselves.
  codesByLength[bytes.length] ??= Array.from(bytes);
  const codes = codesByLength[bytes.length] as number[];
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    if (byte >= FIRST_NON_ASCII) return undefined;
    codes[index] = byte;
  }
  return String.fromCharCode.apply(null, codes);
}

/** Go's `append`, into a new array. `null` and `undefined` are Go's nil. */
export function append(start: Uint8Array | string | null | undefined, more: Uint8Array | string): Uint8Array {
  const head = start === null || start === undefined ? undefined : toBytes("b", start);
  const headLength = head?.length ?? 0;
  const isText = typeof more === "string";
  const joined = isText ? encodeUtf8(more, headLength) : new Uint8Array(headLength + more.length);
  if (!isText) joined.set(more, headLength);
  if (head) joined.set(head);
  return joined;
}
