import { OverflowError } from "@gotime/core";
import { parseDuration } from "@gotime/duration";
import { expect, test } from "vitest";

test.each([
  ["0", 0n],
  ["-0", 0n],
  ["+0", 0n],
  ["+1h30m", 5_400_000_000_000n],
  ["-1.5s", -1_500_000_000n],
  ["1s1h1s", 3_602_000_000_000n],
  ["1ms.5us", 1_000_500n],
  ["2.m", 120_000_000_000n],
  ["1us1\u00b5s1\u03bcs1ns", 3001n],
  ["1.9ns", 1n],
  ["0.0000000019s", 1n],
  ["0.2500000000000000000000000000h", 900_000_000_000n],
  // Go's value, which depends on rounding the digits to a float only once.
  ["0.0036033303305555555h", 12971989189n],
  ["0.9223372036854775809s", 922_337_203n],
  [`0.${"0".repeat(400)}1h`, 0n],
  [`${"0".repeat(40)}7s`, 7_000_000_000n],
  ["9223372036854775807ns", 2n ** 63n - 1n],
  ["9223372035s999ms855775807ns", 2n ** 63n - 1n],
  ["-9223372035s999ms855775808ns", -(2n ** 63n)],
  ["-009223372036854775808ns", -(2n ** 63n)],
])("%s is %s ns", (text, nanos) => {
  expect(parseDuration(text).toNanoseconds()).toBe(nanos);
});

test.each(["", "-", ".", ".s", "s", " 1s", "--1s", "1s.", "Infinity"])("%j is no duration", (text) => {
  expect(() => parseDuration(text)).toThrow(
    new RangeError(`invalid duration "${text}": write numbers with units, such as "1h30m"`),
  );
});

test.each(["1", "00", "05", "1h30", "1.2.3s"])("%s lacks a unit", (text) => {
  expect(() => parseDuration(text)).toThrow(": missing unit; the units are ns, us, ms, s, m and h");
});

test.each(["d", "S", "hs", "mm", "n", "msec", "s ", "h-", "__proto__"])("%j is an unknown unit", (unit) => {
  expect(() => parseDuration(`1${unit}`)).toThrow(`unknown unit "${unit}"`);
});

test.each([
  "9223372036854775808ns",
  "-9223372036854775809ns",
  "9223372036854775808ns9223372036854775808ns",
  "2562048h",
  // Only the carry from the small parts passes the limit.
  "9223372035s999ms855775808ns",
  "-9223372035s999ms855775809ns",
  // As in Go, the first fault is the one reported.
  "9223372036854775809x",
  "1s9223372036854775809x",
  "10000000000000000000x",
  "2562047h48m1x",
  "9223372036.854775809s1x",
])("%s overflows", (text) => {
  expect(() => parseDuration(text)).toThrow(new OverflowError(`invalid duration "${text}": it is past 292 years`));
});

test("text may be 64 KiB long, and no longer", () => {
  expect(`${parseDuration("1s".repeat(32_768))}`).toBe("9h6m8s");
  expect(() => parseDuration(`0${"1s".repeat(32_768)}`)).toThrow(
    new RangeError("text is longer than the limit of 64 KiB (65536 characters)"),
  );
});

test("English is refused with the function that reads it", () => {
  expect(() => parseDuration("1 hour, 20 mins")).toThrow("parseLongDuration()");
});
