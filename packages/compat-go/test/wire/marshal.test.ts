import * as time from "@gotime/compat-go";
import { expect, test } from "vitest";
import { utc } from "../sample-times.ts";

const t = utc(2009, 11, 10);
const textOf = (bytes) => new TextDecoder().decode(bytes);

test("the Append forms leave their argument as it is", () => {
  const start = new TextEncoder().encode("at ");
  expect(textOf(t.AppendText(start))).toBe("at 2009-11-10T00:00:00Z");
  expect(textOf(t.AppendFormat("in ", "2006"))).toBe("in 2009");
  expect([...t.AppendBinary(start)]).toEqual([...start, ...t.GobEncode()]);
  expect([t.AppendBinary(null), textOf(start)]).toEqual([t.MarshalBinary(), "at "]);
});

test("what a form cannot hold is Go's error", () => {
  expect(() => JSON.stringify(utc(10000, 1, 1))).toThrow("Time.MarshalJSON: year outside of range [0,9999]");
  expect(() => utc(-1, 1, 1).MarshalText()).toThrow("Time.MarshalText: year outside of range [0,9999]");
  expect(() => t.In(time.FixedZone("", 86400)).AppendText(null)).toThrow("timezone hour outside of range [0,23]");
  for (const offset of [-60, 32768 * 60]) {
    expect(() => t.In(time.FixedZone("", offset)).MarshalBinary()).toThrow("unexpected zone offset");
  }
});

test("JSON's null is the zero Time, and other JSON must be a string", () => {
  expect(time.UnmarshalJSON("null")).toBe(time.ZeroTime);
  for (const text of ["", '"', "1", "2009-11-10T00:00:00Z"]) {
    expect(() => time.UnmarshalJSON(text)).toThrow("Time.UnmarshalJSON: input is not a JSON string");
  }
});

test("bytes may be a view into a larger buffer", () => {
  expect(time.GobDecode(t.AppendBinary("head").subarray(4))).toEqual(t);
});

test.each([
  ["", "no data"],
  ["03", "unsupported version"],
  ["02000000000000000000000000ffff", "invalid length"],
  ["0100000000000000003b9aca00ffff", "invalid nanoseconds"],
])("the bytes %j are refused: %s", (hex, reason) => {
  expect(() => time.UnmarshalBinary(Buffer.from(hex, "hex"))).toThrow(`Time.UnmarshalBinary: ${reason}`);
});
