import assert from "node:assert";
import { format } from "node:util";
import { Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import { add, between, Duration, round, subtract, truncate } from "@gotime/duration";
import { describe, expect, test } from "vitest";

const second = Duration.seconds(1);

describe("the four classic slips", () => {
  test("a float that does not fit is loud", () => {
    expect(() => Duration.seconds(1e10 + 0.5)).toThrow(OverflowError);
    expect(() => Duration.seconds(Infinity)).toThrow(OverflowError);
    expect(() => Duration.seconds(NaN, saturate)).toThrow(new RangeError("seconds must be a number, got NaN"));
  });

  test("a product that does not fit is loud", () => {
    expect(() => Duration.hours(3e6)).toThrow("past 2562047h47m16.854775807s: use saturate or orUndefined");
    expect(Duration.hours(1).scaleBy(3e6, saturate)).toBe(Duration.MAX);
    expect(Duration.hours(-3e6, orUndefined)).toBeUndefined();
  });

  test("a fraction is scaled before it is rounded", () => {
    expect(`${Duration.seconds(0.5)} ${Duration.hours(43800).scaleBy(0.9)}`).toBe("500ms 39420h0m0s");
  });

  test("a Duration times a Duration throws", () => {
    expect(() => second.scaleBy(second)).toThrow("factor must be a plain number or bigint, got Duration");
    expect(() => Duration.seconds(second)).toThrow(TypeError);
    expect(() => second * second).toThrow(
      new TypeError("a Duration cannot be used as a number: use compare(), add() or toMilliseconds()"),
    );
  });
});

describe("scaling", () => {
  test.each([
    [0.5, 1n],
    [-0.5, -1n],
    [2.5, 3n],
    [0.49999999999999994, 0n],
    [5e-324, 0n],
  ])("rounds %s ns to %s, half away from zero", (nanos, rounded) => {
    expect(Duration.nanoseconds(nanos).toNanoseconds()).toBe(rounded);
  });

  test("takes a fraction as the decimal that it prints as", () => {
    expect(Duration.microseconds(1.0005).toNanoseconds()).toBe(1001n);
    expect(Duration.seconds(7.5e-9).toNanoseconds()).toBe(8n);
  });

  test("keeps every digit of a product past 2^53", () => {
    expect(Duration.nanoseconds(999_999_999).scaleBy(999_999_999).toNanoseconds()).toBe(999_999_998_000_000_001n);
  });

  test("by infinity is past the limit, but has no answer for zero", () => {
    expect(second.negate().scaleBy(Infinity, saturate)).toBe(Duration.MIN);
    expect(second.negate().scaleBy(-Infinity, saturate)).toBe(Duration.MAX);
    expect(() => Duration.ZERO.scaleBy(Infinity, saturate)).toThrow("zero times Infinity has no answer");
    expect(Duration.ZERO.scaleBy(10n ** 400n)).toEqual(Duration.ZERO);
  });
});

describe("the bounds", () => {
  test("are those of an int64, and only clamp", () => {
    expect([Duration.MIN.toNanoseconds(), Duration.MAX.toNanoseconds()]).toEqual([-(2n ** 63n), 2n ** 63n - 1n]);
    expect(`${Duration.MAX.add(Duration.MIN)}`).toBe("-1ns");
    expect(Duration.MIN.subtract(Duration.MIN)).toEqual(Duration.ZERO);
    expect(() => Duration.MIN.abs()).toThrow(OverflowError);
  });

  test("of Instant absorb, and are infinitely far from their neighbours", () => {
    for (const move of [add, subtract, round, truncate]) {
      expect([move(Instant.MIN, Duration.MAX), move(Instant.MAX, second)]).toEqual([Instant.MIN, Instant.MAX]);
    }
    expect(between(Instant.MAX, Instant.MAX)).toEqual(Duration.ZERO);
    expect(between(Instant.MAX, Instant.fromUnix(2n ** 63n, -2), saturate)).toBe(Duration.MIN);
  });
});

describe("rounding", () => {
  test("takes a Duration's half away from zero, and an instant's up", () => {
    const rounded = [1.5, -1.5, -0.5, 0.5].map((n) => `${Duration.seconds(n).round(second)}`);
    expect(rounded).toEqual(["2s", "-2s", "-1s", "1s"]);
    expect(round(Instant.fromUnixMilli(-1500), second)).toEqual(Instant.fromUnix(-1));
  });

  test("takes a unit with both seconds and a fraction", () => {
    expect(`${Duration.seconds(4).truncate(Duration.seconds(1.5))}`).toBe("3s");
  });

  test("counts instants from year 1, so weeks start on Monday", () => {
    expect(`${truncate(Instant.fromUnix(0), Duration.hours(168))}`).toBe("1969-12-29T00:00:00Z");
  });

  test("refuses a unit that is not positive, and division refuses zero", () => {
    expect(() => second.round(Duration.ZERO, saturate)).toThrow(new RangeError("unit must be positive, got 0s"));
    expect(() => truncate(Instant.MAX, Duration.nanoseconds(-1))).toThrow("unit must be positive, got -1ns");
    expect(() => second.divideBy(Duration.ZERO)).toThrow(new RangeError("1s divided by zero has no answer"));
  });
});

describe("as a value", () => {
  test.each([
    [0n, "0s"],
    [999n, "999ns"],
    [1000n, "1µs"],
    [-1500n, "-1.5µs"],
    [1_000_000n, "1ms"],
    [999_999_999n, "999.999999ms"],
    [59_000_000_010n, "59.00000001s"],
    [60_000_000_000n, "1m0s"],
    [-3_600_000_000_000n, "-1h0m0s"],
    [-(2n ** 63n), "-2562047h47m16.854775808s"],
  ])("%s ns print as %s", (nanos, text) => {
    const duration = Duration.nanoseconds(nanos);
    expect([`${duration}`, JSON.stringify(duration), format(duration)]).toEqual([
      text,
      `"${text}"`,
      `Duration ${text}`,
    ]);
  });

  test("is told apart by deep equality, and has no negative zero", () => {
    assert.deepStrictEqual(Duration.minutes(1.5), Duration.seconds(90n));
    assert.deepStrictEqual([Duration.ZERO.negate(), Duration.seconds(-0)], [Duration.ZERO, Duration.ZERO]);
    assert.notDeepStrictEqual(Duration.nanoseconds(1), Duration.ZERO);
    expect(second).not.toEqual(Duration.ZERO);
    expect(Duration.ZERO.divideBy(second.negate())).toBe(0);
  });
});
