import { formatSpan, parseSpan } from "@gotime/civil";
import { Duration, parseDuration } from "@gotime/duration";
import fc from "fast-check";
import { expect, test } from "vitest";
import { durations, forAll } from "../../../core/test/arbitraries.ts";

const span = (years, months, days, time = "0") => ({ years, months, days, time: parseDuration(time) });

test.each([
  [span(0, 0, 0), "PT0S", "00:00:00"],
  [span(0, 0, 0, "30s"), "PT30S", "00:00:30"],
  [span(0, 0, 0, "-90m"), "-PT1H30M", "-01:30:00"],
  [span(0, 0, 0, "-500ms"), "-PT0.5S", "-00:00:00.5"],
  [span(0, 0, 0, "100h1ns"), "PT100H0.000000001S", "100:00:00.000000001"],
  [span(0, 0, 1, "2h3m4s"), "P1DT2H3M4S", "1 day 02:03:04"],
  [span(1, 1, 0), "P1Y1M", "1 year 1 mon"],
  [span(2, 14, 3), "P2Y14M3D", "2 years 14 mons 3 days"],
  [span(-1, -2, -3, "-4h"), "-P1Y2M3DT4H", "-1 years -2 mons -3 days -04:00:00"],
  [span(-1, -2, 3, "-4h5m6.5s"), "P-1Y-2M3DT-4H-5M-6.5S", "-1 years -2 mons +3 days -04:05:06.5"],
  [span(0, 0, -1, "2h"), "P-1DT2H", "-1 days +02:00:00"],
  [span(0, -1, 1, "2h"), "P-1M1DT2H", "-1 mons +1 day 02:00:00"],
])("%j is %s and %s", (value, iso, postgres) => {
  expect([formatSpan(value), formatSpan(value, "postgres")]).toEqual([iso, postgres]);
  expect([parseSpan(iso), parseSpan(postgres)]).toEqual([value, value]);
});

test.each([
  ["P2W", span(0, 0, 14)],
  ["+p1y2w-3d", span(1, 0, 11)],
  ["-P-1M+2DT-1S", span(0, 1, -2, "1s")],
  ["-P0D", span(0, 0, 0)],
  ["PT1,5H", span(0, 0, 0, "90m")],
  ["PT1H-30M", span(0, 0, 0, "30m")],
  ["3 months 2 weeks", span(0, 3, 14)],
  ["-1:30:00", span(0, 0, 0, "-90m")],
])("%s is read", (text, expected) => {
  expect(parseSpan(text)).toEqual(expected);
});

test("both styles read back, whatever the signs and sizes", () => {
  const count = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.maxSafeInteger());
  forAll(count, count, count, durations, (years, months, days, nanos) => {
    const value = { years, months, days, time: Duration.nanoseconds(nanos) };
    expect(parseSpan(formatSpan(value))).toEqual(value);
    expect(parseSpan(formatSpan(value, "postgres"))).toEqual(value);
  });
});

test.each([
  ...[
    "",
    " ",
    "P",
    "PT",
    "P1DT",
    "P1D ",
    "P1D1M",
    "P1.5D",
    "PT1D",
    "1h30m",
    "1 day ",
    "1 day 1 day",
    "00:60:00",
    "01:30",
  ],
  // Postgres's other styles, where a sign or a bare number means something else.
  ...["1-2", "3 4:05:06", "-3 4:05:06", "+1-2 -3 +4:05:06", "0", "@ 1 day ago", "@ 1 year 2 mons", "infinity"],
])("%j is refused", (text) => {
  expect(() => parseSpan(text)).toThrow(RangeError);
  expect(() => parseSpan(text)).toThrow(`invalid span "${text}": write it like`);
});

test.each([
  ["P9007199254740992D", "a count is past 2^53"],
  ["P9007199254740991W", "a count is past 2^53"],
  ["PT2562048H", "its time is past a Duration's 292 years"],
  ["2562048:00:00", "its time is past a Duration's 292 years"],
  ["00:00:00.0000000001", "it is finer than a nanosecond"],
  ["P1DT1.5H1S", "only the last part may have a fraction"],
])("%s is refused, since %s", (text, reason) => {
  expect(() => parseSpan(text)).toThrow(`invalid span "${text}": ${reason}`);
});

test("bad arguments are refused", () => {
  expect(() => parseSpan({ days: 1 })).toThrow("text must be a string");
  expect(() => parseSpan(`P${"0".repeat(70_000)}D`)).toThrow("longer than the limit");
  expect(() => formatSpan({ days: 1e21 })).toThrow(RangeError);
  expect(() => formatSpan({}, "sql")).toThrow("style must be one of iso, postgres");
});
