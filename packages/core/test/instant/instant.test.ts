import assert from "node:assert";
import { format } from "node:util";
import { Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import { describe, expect, test } from "vitest";

describe("the bounds", () => {
  test("are the first and last nanosecond of the int64 seconds", () => {
    expect([Instant.MIN.unixSeconds, Instant.MIN.nanosecond]).toEqual([-(2n ** 63n), 0]);
    expect([Instant.MAX.unixSeconds, Instant.MAX.nanosecond]).toEqual([2n ** 63n - 1n, 999_999_999]);
    expect(`${Instant.MIN}`).toBe("-292277022657-01-27T08:29:52Z");
    expect(`${Instant.MAX}`).toBe("+292277026596-12-04T15:30:07.999999999Z");
  });

  test("are reached without overflow, and alone are not finite", () => {
    expect(Instant.fromUnix(-(2n ** 63n))).toBe(Instant.MIN);
    expect(Instant.fromUnix(2n ** 63n, -1)).toBe(Instant.MAX);
    const nearest = [Instant.MIN, Instant.fromUnix(-(2n ** 63n), 1), Instant.fromUnix(2n ** 63n, -2), Instant.MAX];
    expect(nearest.map((instant) => instant.isFinite)).toEqual([false, true, true, false]);
  });

  test("throw an OverflowError, which is a RangeError, a nanosecond further", () => {
    expect(() => Instant.fromUnix(-(2n ** 63n), -1)).toThrow(OverflowError);
    expect(() => Instant.fromUnix(2n ** 63n)).toThrow(`past ${Instant.MAX}: use saturate or orUndefined`);
    expect(new OverflowError("")).toBeInstanceOf(RangeError);
    expect(new OverflowError("").name).toBe("OverflowError");
  });

  test("are handed to a policy of the caller's own", () => {
    expect(Instant.fromUnix(-1e30, 0, (bound) => [bound])).toEqual([Instant.MIN]);
  });
});

describe("Unix counts", () => {
  test("round down before 1970", () => {
    const { unixSeconds, unixMilli, unixMicro, unixNano, nanosecond } = Instant.fromUnixNano(-1);
    expect([unixSeconds, unixMilli, unixMicro, unixNano, nanosecond]).toEqual([-1n, -1n, -1n, -1n, 999_999_999]);
  });

  test("take infinity as past the limit, and refuse opposite infinities under every policy", () => {
    expect(Instant.fromUnixMilli(Infinity, saturate)).toBe(Instant.MAX);
    expect(Instant.fromUnix(10n ** 400n, -Infinity, saturate)).toBe(Instant.MIN);
    expect(Instant.fromUnixNano(Infinity, orUndefined)).toBeUndefined();
    expect(() => Instant.fromUnix(Infinity, -Infinity, saturate)).toThrow("Infinity - Infinity has no answer");
  });

  test("refuse NaN and fractions by name", () => {
    expect(() => Instant.fromUnix(1.5)).toThrow(new RangeError("seconds must be an integer, got 1.5"));
    expect(() => Instant.fromUnix(0, NaN, saturate)).toThrow(new RangeError("nanos must be an integer, got NaN"));
    expect(() => Instant.fromUnixMilli(0.5)).toThrow("millis must be an integer");
    expect(() => Instant.fromUnixMicro(0.5)).toThrow("micros must be an integer");
  });

  test("want a bigint for nanoseconds past 2^53, unless the result is past the limit", () => {
    expect(Instant.fromUnixNano(2 ** 53 - 1).unixNano).toBe(2n ** 53n - 1n);
    expect(() => Instant.fromUnixNano(2 ** 53, saturate)).toThrow(/must be a bigint/);
    expect(() => Instant.fromUnix(0, -(2 ** 53))).toThrow(RangeError);
    expect(Instant.fromUnixNano(1e30, saturate)).toBe(Instant.MAX);
    expect(Instant.fromUnixNano(1e30, orUndefined)).toBeUndefined();
  });

  test("make -0 the same as 0", () => {
    assert.deepStrictEqual(Instant.fromUnix(-0, -0), Instant.fromUnix(0));
  });
});

describe("Date", () => {
  test("converts both ways, rounded down to the millisecond", () => {
    expect(Instant.fromDate(new Date(-1500)).toString()).toBe("1969-12-31T23:59:58.5Z");
    expect(Instant.fromUnixNano(-1).toDate()).toEqual(new Date(-1));
  });

  test("is refused when invalid", () => {
    expect(() => Instant.fromDate(new Date(NaN))).toThrow(new RangeError("date must be an integer, got NaN"));
  });

  test.each([1, -1])("ends 100 million days from 1970, in direction %i", (sign) => {
    const last = new Date(sign * 8.64e15);
    const past = Instant.fromUnixMilli(sign * (8.64e15 + 1));
    expect(Instant.fromDate(last).toDate()).toEqual(last);
    expect([past.toDate(saturate), past.toDate(orUndefined)]).toEqual([last, undefined]);
    expect(() => past.toDate()).toThrow(OverflowError);
  });
});

describe("as a value", () => {
  test.each([
    [0, 0, "1970-01-01T00:00:00Z"],
    [1700000000, 120, "2023-11-14T22:13:20.00000012Z"],
    [-62167219200, 0, "0000-01-01T00:00:00Z"],
    [-62167219201, 0, "-000001-12-31T23:59:59Z"],
    [253402300799, 0, "9999-12-31T23:59:59Z"],
    [253402300800, 5e8, "+010000-01-01T00:00:00.5Z"],
  ])("%i s and %i ns print as %s", (seconds, nanos, text) => {
    const instant = Instant.fromUnix(seconds, nanos);
    expect([instant.toString(), JSON.stringify(instant)]).toEqual([text, `"${text}"`]);
  });

  test("shows its time in console.log", () => {
    expect(format({ at: Instant.fromUnix(0) })).toBe("{ at: Instant 1970-01-01T00:00:00Z }");
  });

  test.each([1n, 10n ** 9n, 86_400n * 10n ** 9n])("differs in deep equality from one %s ns away", (nanos) => {
    assert.deepStrictEqual(Instant.fromUnixNano(nanos), Instant.fromUnixNano(Number(nanos)));
    assert.notDeepStrictEqual(Instant.fromUnixNano(nanos), Instant.fromUnixNano(0));
    expect(Instant.fromUnixNano(nanos)).not.toEqual(Instant.fromUnixNano(0));
  });

  test("refuses operators, and names the methods to use", () => {
    expect(() => Instant.MIN < Instant.MAX).toThrow(TypeError);
    expect(() => Instant.MAX - Instant.MIN).toThrow(/isBefore/);
  });
});
