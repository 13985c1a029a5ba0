import { OverflowError } from "@gotime/core";
import { Duration, formatLongDuration, parseDuration, parseLongDuration } from "@gotime/duration";
import { expect, test } from "vitest";
import { durations, expectSound, forAll, forAllAccepting } from "../../../core/test/arbitraries.ts";
import { mistyped, unlessRefused } from "../../../core/test/mistyped.ts";

const values = durations.map((nanos) => Duration.nanoseconds(nanos));
const INVALID = /^(Range|Overflow)Error: invalid duration /;

test.each([
  ["0s", "0s"],
  ["1440h", "60d"],
  ["8760h1s", "365d1s"],
  ["90.25s", "1m30s250ms"],
  ["-24h0.000001001s", "-1d1µs1ns"],
  ["-2562047h47m16.854775808s", "-106751d23h47m16s854ms775µs808ns"],
])("%s is %s", (go, long) => {
  expect(formatLongDuration(parseDuration(go))).toBe(long);
  expect(parseLongDuration(long)).toEqual(parseDuration(go));
});

test.each([
  ["1y2w3d4h", "9172h"],
  ["-1.5d", "-36h"],
  ["+1s.5w1.d", "108h1s"],
  ["0", "0s"],
  ["0.00000000000001999d", "1ns"],
  [`0.${"3".repeat(60_000)}4d`, "8h"],
])("the long text of case %# reads as in Go", (long, go) => {
  expect(parseLongDuration(long)).toEqual(parseDuration(go));
});

test.each([
  ["d", "write numbers with units"],
  [".d", "write numbers with units"],
  ["1d2", "missing unit"],
  ["1.2.3d", "missing unit"],
  ["1d-2h", 'unknown unit "d-"'],
  ["1 month", "months have no fixed length: use a span"],
  ["1 yr, 2 mths", "months have no fixed length"],
  ["1 year, 2m", '"m" means minutes'],
  ["1,5 hours", 'unknown unit ","'],
  ["1.000 days", "the dot could mark thousands or a fraction"],
  ["1 hour, -20 minutes", "unknown unit"],
  ["1 hour and", "unknown unit"],
  ["1fortnight", 'unknown unit "fortnight"; the units are ns, us, ms, s, m, h, d, w and y'],
  ["1M", 'unknown unit "M"'],
])("%j is refused: %s", (text, reason) => {
  expect(() => parseLongDuration(text)).toThrow(`invalid duration "${text}": ${reason}`);
});

test.each(["293y", "106751d23h47m16s854ms775µs808ns", `-${"9".repeat(400)}w`])("%s is past the bounds", (text) => {
  expect(() => parseLongDuration(text)).toThrow(OverflowError);
});

test("any Duration is read back", () => {
  forAll(values, (duration) => expect(parseLongDuration(formatLongDuration(duration))).toEqual(duration));
});

test("text without the long units or spaces means what it does to parseDuration", () => {
  forAllAccepting(0.3, mistyped(values.map(String)), (text) => {
    if (/[dwy\s]/.test(text)) return false;
    const duration = unlessRefused(INVALID, () => parseLongDuration(text));
    expect(duration).toEqual(unlessRefused(INVALID, () => parseDuration(text)));
    return duration !== undefined;
  });
});

test("mistyped long text is a Duration or is refused", () => {
  forAllAccepting(0.3, mistyped(values.map(formatLongDuration)), (text) => {
    const duration = unlessRefused(INVALID, () => parseLongDuration(text));
    if (duration) expectSound(duration);
    return duration !== undefined;
  });
});

test.each([
  ["5h 3m", "5h3m0s"],
  ["2 s", "2s"],
  ["1d  2\u00a0h 3\u202fms", "26h0m0.003s"],
  ["-1w 1.5 μs", "-168h0m0.0000015s"],
])("%j is %s", (text, expected) => {
  expect(`${parseLongDuration(text)}`).toBe(expected);
  expect(() => parseDuration(text)).toThrow("parseLongDuration()");
});

test.each(["1 2s", "1y 2m", "2m 3d", "1 .5s", "1 m s", "1h 30", "1h -3m", "- 1h", " "])(
  "a space does not join the parts of %j",
  (text) => {
    expect(() => parseLongDuration(text)).toThrow(RangeError);
  },
);

test.each([
  ["1 hour, 20 minutes", "1h20m0s"],
  ["1hr 20mins", "1h20m0s"],
  ["1day", "24h0m0s"],
  ["-2 Weeks, 1 day and 1.5 secs", "-360h0m1.5s"],
  ["1 hr., 2 min., 3 msec", "1h2m0.003s"],
  ["1,500 hours", "1500h0m0s"],
  ["1h,500ms", "1h0m0.5s"],
  ["1,000d", "24000h0m0s"],
])("the English %j is %s", (text, expected) => {
  expect(`${parseLongDuration(text)}`).toBe(expected);
});

test.each(["1.000 hours", "1.000 hrs", "1.500 Days", "1 hr.30 min.", "1 min.30 sec"])(
  "the dot of %j has two meanings, so it is refused",
  (text) => expect(() => parseLongDuration(text)).toThrow(RangeError),
);

test.each([
  ["1.500 seconds", "1.5s"],
  ["1 hr. 30 min.", "1h30m0s"],
  ["1h .5m", "1h0m30s"],
  ["1d 1h.5m", "25h0m30s"],
])("the dot of %j has one meaning", (text, expected) => expect(`${parseLongDuration(text)}`).toBe(expected));
