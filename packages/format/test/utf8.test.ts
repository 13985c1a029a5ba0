import { decodeUtf8 } from "@gotime/core/internal/encoding";
import { encodeUtf8 } from "@gotime/format/internal";
import { expect, test } from "vitest";

/** Every sequence of up to `length` of these items. */
function sequences(items, length) {
  return length ? [[], ...sequences(items, length - 1).flatMap((rest) => items.map((item) => [item, ...rest]))] : [[]];
}

const hex = (bytes) => Buffer.from(bytes).toString("hex");

test("every code point is written as TextEncoder writes it, and read back", () => {
  const text = Array.from({ length: 0x110000 }, (_, code) =>
    code >= 0xd800 && code <= 0xdfff ? "" : String.fromCodePoint(code),
  ).join("");
  const bytes = encodeUtf8(text);
  expect(Buffer.compare(bytes, new TextEncoder().encode(text))).toBe(0);
  expect(decodeUtf8(bytes) === text).toBe(true);
});

test("lone surrogates are written as TextEncoder writes them", () => {
  const texts = sequences(["a", "é", "\ud800", "\udbff", "\udc00", "\udfff"], 4).map((units) => units.join(""));
  expect(texts.filter((text) => hex(encodeUtf8(text)) !== hex(new TextEncoder().encode(text)))).toEqual([]);
});

test("broken bytes are read as TextDecoder reads them", () => {
  const edges = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5];
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const inputs = sequences(edges, 4).map((bytes) => Uint8Array.from(bytes));
  expect(inputs.filter((bytes) => decodeUtf8(bytes) !== decoder.decode(bytes)).map(hex)).toEqual([]);
});

test("a byte order mark is kept", () => {
  expect(decodeUtf8(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61))).toBe("\ufeffa");
});

test.each([
  ["ab", "00006162"],
  ["aé", "000061c3a9"],
])("%s can follow empty bytes, in a buffer of just that size", (text, expected) => {
  expect(hex(encodeUtf8(text, 2).buffer)).toBe(expected);
});
