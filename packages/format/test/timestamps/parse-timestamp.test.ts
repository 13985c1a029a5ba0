import { Instant, OverflowError, orUndefined, saturate, UTC } from "@gotime/core";
import { ParseError, parseTimestamp } from "@gotime/format";
import { expect, test } from "vitest";
import { zoneNamed } from "../../../core/test/sample-zones.ts";

const zone = zoneNamed("America/New_York");

test.each([
  ["2020-01-02t03:04:05z", "2020-01-02T03:04:05Z"],
  ["\t 2020-01-02 03:04:05Z\r\n", "2020-01-02T03:04:05Z"],
  ["2020-01-02T03:04-00:00", "2020-01-02T03:04:00Z"],
  ["2020-01-02T03:04:05,5000000000Z", "2020-01-02T03:04:05.5Z"],
  ["2020-01-02 03:04:05.25+02", "2020-01-02T01:04:05.25Z"],
  ["1880-01-01 00:00:00-04:56:02", "1880-01-01T04:56:02Z"],
  ["0001-02-29 00:00:00+00 BC", "0000-02-29T00:00:00Z"],
  ["2020-01-02 03:04:05 UTC", "2020-01-02T03:04:05Z"],
  ["2020-01-02 03:04:05 -0800 PST", "2020-01-02T11:04:05Z"],
  ["2020-01-02 03:04:05.5 +0000 UTC m=+0.000100001", "2020-01-02T03:04:05.5Z"],
  ["2024-01-02 03:04:05 +0330 +0330", "2024-01-01T23:34:05Z"],
  ["292277025-08-18T07:12:54.999999999Z", "+292277025-08-18T07:12:54.999999999Z"],
  ["-0001-01-01T00:00:00Z", "-000001-01-01T00:00:00Z"],
])("%j is %s", (text, instant) => {
  expect(`${parseTimestamp(text).instant}`).toBe(instant);
});

test("the infinities are the bounds, and no overflow", () => {
  expect(parseTimestamp("infinity")).toEqual({ instant: Instant.MAX, zone: UTC });
  expect(parseTimestamp(" -Infinity ").instant).toBe(Instant.MIN);
});

test("a date alone, a wall time and an abbreviation need a zone", () => {
  for (const text of ["2020-01-02", "2020-01-02 00:00", "2020-01-02 00:00:00 EST"]) {
    expect(() => parseTimestamp(text)).toThrow("{ zone }");
    expect(parseTimestamp(text, { zone })).toEqual({ instant: Instant.fromUnix(1577941200), zone });
  }
});

test("a year past the bounds follows the policy, however long it is", () => {
  expect(() => parseTimestamp("292277026596-12-04T15:30:08Z")).toThrow(OverflowError);
  expect(parseTimestamp(`-${"9".repeat(500)}-01-01`, { zone, overflow: saturate }).instant).toBe(Instant.MIN);
  expect(parseTimestamp("549755813888-01-01T00:00Z", { overflow: orUndefined }).instant).toBeUndefined();
});

test.each([
  ["", "expected a date"],
  ["20-01-02", "expected a date"],
  ["2020/01-02", 'expected "/" and the day'],
  ["2021-02-29T00:00:00Z", "day out of range"],
  ["2016-12-31T23:59:60Z", "second out of range"],
  ["2020-01-02T24:00:01Z", "hour out of range"],
  ["2020-01-02T:04:05Z", "expected the hour"],
  ["2020-01-02T03:04:05+24:00", "offset hour out of range"],
  ["2020-01-02T03:04:05.0000000001Z", "finer than a nanosecond"],
  ["2020-01-02T03:04:05Z[UTC]x", 'extra text "x"'],
  ["2020-01-02 03:04:05 +0000 UTC m=1", "expected a monotonic reading"],
  ["0000-01-01 00:00:00+00 BC", "a year BC starts at 1"],
])("%j is refused: %s", (text, reason) => {
  expect(() => parseTimestamp(text, { zone })).toThrow(ParseError);
  expect(() => parseTimestamp(text, { zone })).toThrow(reason);
});
