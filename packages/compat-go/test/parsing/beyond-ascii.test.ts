import * as time from "@gotime/compat-go";
import { expect, test } from "vitest";

const failure = (fields: object) => expect.objectContaining({ name: "ParseError", ...fields });

test("an error starts at the byte that differs, as in Go, and its field has U+FFFD for the broken character", () => {
  expect(() => time.Parse("1月", "5日")).toThrow(
    failure({
      message: String.raw`parsing time "5\xe6\x97\xa5" as "1\xe6\x9c\x88": cannot parse "\x97\xa5" as "\xe6\x9c\x88"`,
      Layout: "1月",
      Value: "5日",
      LayoutElem: "月",
      ValueElem: "\ufffd\ufffd",
    }),
  );
  expect(() => time.Parse("😀", "😁é")).toThrow(failure({ ValueElem: "\ufffdé" }));
});

test("an offset's width is in bytes", () => {
  expect(() => time.Parse("-07", "é99")).toThrow(failure({ ValueElem: "é99", Message: "" }));
});

test("a fraction of over nine digits steps over bytes", () => {
  expect(time.Parse(".00000000000Z", ".123456789éZ").Nanosecond()).toBe(123456789);
  expect(() => time.Parse(".00000000000Z", ".123456789ééZ")).toThrow(failure({ ValueElem: "éZ" }));
});

test("bytes that are not UTF-8 show in the message as they came", () => {
  expect(() => time.UnmarshalText(Uint8Array.of(0xff, 0xc3, 0xa9))).toThrow(
    failure({ message: expect.stringContaining(String.raw`parsing time "\xff\xc3\xa9" as`), Value: "\ufffdé" }),
  );
});

test("a lone surrogate, which no Go string holds, is an ordinary character of a layout", () => {
  expect(time.Parse("2006\ud800", "1999\ud800").Format("\ud8002006")).toBe("\ud8001999");
});
