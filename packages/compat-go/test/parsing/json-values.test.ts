import * as time from "@gotime/compat-go";
import fc from "fast-check";
import { expect, test } from "vitest";

const { DurationFromJSON, TimeFromJSON } = time;

test("null and a missing field give the zero values", () => {
  expect([null, undefined].map(TimeFromJSON)).toEqual([time.ZeroTime, time.ZeroTime]);
  expect([null, undefined].map(DurationFromJSON)).toEqual([time.ZeroDuration, time.ZeroDuration]);
});

test("a Time is RFC 3339 text, and anything else has Go's error", () => {
  const text = "2009-11-10T23:00:00.0000005+05:30";
  expect(JSON.stringify(TimeFromJSON(text))).toBe(`"${text}"`);
  for (const other of ["", "null", "2009-11-10"]) expect(() => TimeFromJSON(other)).toThrow(time.ParseError);
  for (const other of [0, 1257894000, false, {}, new Date()]) {
    expect(() => TimeFromJSON(other)).toThrow("Time.UnmarshalJSON: input is not a JSON string");
  }
});

test("a Duration is integer nanoseconds or Go's text", () => {
  const values = [0, -0, -1, 2 ** 53 - 1, 2n ** 63n - 1n, "-1.5h"];
  expect(values.map(DurationFromJSON).join(" ")).toBe(
    "0s 0s -1ns 2501h59m59.254740991s 2562047h47m16.854775807s -1h30m0s",
  );
  expect(() => DurationFromJSON("90")).toThrow('time: missing unit in duration "90"');
  for (const other of [true, [], {}]) expect(() => DurationFromJSON(other)).toThrow(TypeError);
});

test.each([1.5, 1e-7, 1e19, 1e21, NaN, Infinity, 2n ** 63n, -(2n ** 63n) - 1n])("%s is no Duration", (value) => {
  expect(() => DurationFromJSON(value)).toThrow(
    `json: cannot unmarshal number ${value} into Go value of type time.Duration`,
  );
});

test("a number that JSON.parse may have rounded is refused", () => {
  for (const text of ["9007199254740993", "31536000000000123", "-31536000000500000"]) {
    expect(() => DurationFromJSON(JSON.parse(text))).toThrow("may have lost digits");
    expect(DurationFromJSON(BigInt(text)).Nanoseconds()).toBe(BigInt(text));
  }
  expect(() => DurationFromJSON(JSON.parse("9223372036854775807"))).toThrow(
    expect.objectContaining({ hint: expect.stringContaining("bigint") }),
  );
});

test("whole milliseconds of any length come through JSON exactly", () => {
  const limit = time.MaxDuration.Milliseconds();
  fc.assert(
    fc.property(fc.bigInt(-limit, limit), (millis) => {
      const d = time.Millisecond.Mul(millis);
      expect(DurationFromJSON(JSON.parse(JSON.stringify(d)))).toEqual(d);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("digits alone are refused, with a hint for Go's ,string option", () => {
  expect(() => time.DurationFromJSON("90000000000")).toThrow(
    expect.objectContaining({
      message: expect.stringContaining("missing unit"),
      hint: expect.stringContaining("DurationOf(BigInt(text))"),
    }),
  );
});
