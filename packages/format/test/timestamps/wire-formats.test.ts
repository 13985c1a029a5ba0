import { Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import { formatUnix, fromProtoTimestamp, ParseError, parseUnix, toProtoTimestamp } from "@gotime/format";
import { describe, expect, test } from "vitest";

describe("Unix text", () => {
  test.each([
    [1700000000123456789n, undefined, "1700000000.123456789"],
    [1700000000123456789n, "milliseconds", "1700000000123.456789"],
    [1700000000123456780n, "microseconds", "1700000000123456.78"],
    [1700000000123456789n, "nanoseconds", "1700000000123456789"],
    [-1n, "seconds", "-0.000000001"],
    [0n, "seconds", "0"],
  ])("%s ns in %s are %s", (nanos, unit, text) => {
    expect(formatUnix(Instant.fromUnixNano(nanos), unit)).toBe(text);
    expect(parseUnix(text, unit).unixNano).toBe(nanos);
  });

  test.each([
    ["+1.7E9", 1700000000000000000n],
    ["0010e-10", 1n],
    ["-0.0e99999999999", 0n],
    [`1${"0".repeat(5000)}e-5000`, 1000000000n],
  ])("an exponent is exact, in row %#", (text, nanos) => {
    expect(parseUnix(text).unixNano).toBe(nanos);
  });

  test.each(["", "1.", ".5", " 1", "1\n", "0x10", "1_000", "NaN", "Infinity", "1e-10", "1e-999999999999"])(
    "%j is a ParseError",
    (text) => expect(() => parseUnix(text, "seconds", saturate)).toThrow(ParseError),
  );

  test("a value past the bounds follows the policy, whatever its exponent", () => {
    expect(() => parseUnix("9223372036854775808")).toThrow(OverflowError);
    expect(parseUnix(`-1e${"9".repeat(400)}`, "seconds", saturate)).toBe(Instant.MIN);
  });

  test("an unknown unit is refused", () => {
    expect(() => parseUnix("1", "ms")).toThrow("unit must be one of seconds, milliseconds, microseconds, nanoseconds");
  });
});

describe("protobuf's Timestamp", () => {
  const first = { seconds: -62135596800n, nanos: 0 };
  const last = { seconds: 253402300799n, nanos: 999_999_999 };

  test("counts nanos forward, before 1970 too", () => {
    expect(toProtoTimestamp(Instant.fromUnixMilli(-1500))).toEqual({ seconds: -2n, nanos: 500_000_000 });
  });

  test("holds the years 0001 to 9999, and follows the policy beyond", () => {
    expect(`${fromProtoTimestamp(first)}`).toBe("0001-01-01T00:00:00Z");
    expect(`${fromProtoTimestamp(last)}`).toBe("9999-12-31T23:59:59.999999999Z");
    expect([first, last].map((message) => toProtoTimestamp(fromProtoTimestamp(message)))).toEqual([first, last]);
    expect([toProtoTimestamp(Instant.MIN, saturate), toProtoTimestamp(Instant.MAX, saturate)]).toEqual([first, last]);
    expect(toProtoTimestamp(Instant.fromUnix(first.seconds, -1), orUndefined)).toBeUndefined();
    expect(() => toProtoTimestamp(Instant.fromUnix(last.seconds + 1n))).toThrow(OverflowError);
  });

  test.each([
    [{ seconds: "-62135596800" }, "0001-01-01T00:00:00Z"],
    [{ seconds: { low: -1, high: 0, unsigned: false }, nanos: null }, "2106-02-07T06:28:15Z"],
    [{ seconds: { low: -2, high: -1 }, nanos: 5e8 }, "1969-12-31T23:59:58.5Z"],
    [{ nanos: 1, $type: "google.protobuf.Timestamp" }, "1970-01-01T00:00:00.000000001Z"],
    [{}, "1970-01-01T00:00:00Z"],
  ])("%j is %s", (message, text) => {
    expect(`${fromProtoTimestamp(message)}`).toBe(text);
  });

  test.each([
    ...["", " 1", "1.5", "0x10", "1e3"].map((seconds) => [{ seconds }, "seconds must be a decimal integer"]),
    [{ seconds: { low: -1, high: -1, unsigned: true } }, "got 18446744073709551615"],
    [{ seconds: 1, nanoseconds: 5 }, "message must be"],
    [{ _seconds: 1, _nanoseconds: 5 }, "message must be"],
    [[], "message must be"],
  ])("%j is refused: %s", (message, reason) => {
    expect(() => fromProtoTimestamp(message)).toThrow(reason);
  });

  test.each([
    [0, -1],
    [0, 1e9],
    [first.seconds - 1n, 0],
    [last.seconds + 1n, 0],
  ])("%s s and %s ns are invalid", (seconds, nanos) => {
    expect(() => fromProtoTimestamp({ seconds, nanos })).toThrow(RangeError);
  });
});
