// Text here is a string of bytes, one a character. So text in any encoding that extends ASCII comes out as it went in.

import { gunzipSync } from "node:zlib";

const SNIFFED_BYTES = 200;
const LF = 0x0a;
const CR = 0x0d;
const MARK = Buffer.from("\ufeff");
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
const MINUS_SIGN = "\xe2\x88\x92";
const NO_BREAK_SPACE = /\xc2\xa0|\xe2\x80\xaf/g;

/** The UTF-8 of some text, as a string of bytes. */
export function asBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** The text that a string of bytes has in UTF-8. */
export function asText(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

/** The text of a file, with `\n` after each line. It may be gzipped, have a byte-order mark, or be in UTF-16. */
export function readText(contents: Buffer): string {
  const unzipped = contents[0] === 0x1f && contents[1] === 0x8b ? gunzipSync(contents) : contents;
  const utf16 = utf16Of(unzipped);
  const bytes = utf16 ? Buffer.from(new TextDecoder(utf16).decode(unzipped)) : unzipped;
  const text = (bytes.includes(CR) || bytes.includes(MARK) ? withPlainLineEnds(bytes) : bytes).toString("latin1");
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

/** Each line as a reader sees it, with no colour codes and plain spaces and minus signs; and where it starts. */
export type Lines = Iterable<{ line: string; start: number }>;

/** The lines of a text, which can be read several times. */
export function linesOf(text: string): Lines {
  const isPlain = !["\x1b", "\xc2\xa0", "\xe2\x80\xaf", MINUS_SIGN].some((bytes) => text.includes(bytes));
  return { [Symbol.iterator]: () => eachLine(text, isPlain) };
}

function* eachLine(text: string, isPlain: boolean): Generator<{ line: string; start: number }> {
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    const line = text.slice(start, end);
    yield {
      line: isPlain ? line : line.replace(COLOUR_CODE, "").replace(NO_BREAK_SPACE, " ").replaceAll(MINUS_SIGN, "-"),
      start,
    };
  }
}

/** Rewrites `bytes` in place, as a copy would double the memory. Files that were joined have a mark at each seam. */
function withPlainLineEnds(bytes: Buffer): Buffer {
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    if (byte === CR) {
      const start = index;
      while (bytes[index + 1] === CR) index++;
      if (bytes[index + 1] !== LF) for (let end = start; end <= index; end++) bytes[length++] = LF;
    } else if (byte === MARK[0] && (length === 0 || bytes[length - 1] === LF) && hasMarkAt(bytes, index)) {
      index += MARK.length - 1;
    } else bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}

function hasMarkAt(bytes: Buffer, index: number): boolean {
  return MARK.equals(bytes.subarray(index, index + MARK.length));
}

function utf16Of(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") throw new Error("it is in UTF-32; save it as UTF-8 or UTF-16");
  if (mark.startsWith("fffe")) return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  // With no mark, ASCII in UTF-16 shows as a zero in every other byte.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const isZeroAt = (parity: number): boolean =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (isZeroAt(0) === isZeroAt(1)) return undefined;
  return isZeroAt(1) ? "utf-16le" : "utf-16be";
}
