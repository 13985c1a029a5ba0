import { runInNewContext } from "node:vm";
import { Instant } from "@gotime/core";
import { parseTzif } from "@gotime/zones";
import { expect, test } from "vitest";
import { describePeriod } from "../periods.ts";
import { EASTERN, type Sample, tzif } from "../sample-files.ts";

const zoneOf = (sample: Sample) => parseTzif("Test", tzif(sample));

test.each([1, 2, 3, 4])("version %i gives its listed periods, leap seconds or not", (version) => {
  const zone = zoneOf({ ...EASTERN, version, leapSeconds: 2 });
  expect(describePeriod(zone, Instant.MIN)).toBe("LMT -17762 .. 1906-08-16T20:26:40Z");
  expect(describePeriod(zone, "2006-10-29T05:59:59.999Z")).toBe(
    "EDT -14400 dst 2006-04-02T07:00:00Z 2006-10-29T06:00:00Z",
  );
  expect(describePeriod(zone, "2006-10-29T06:00:00Z")).toBe("EST -18000 2006-10-29T06:00:00Z 2007-03-11T07:00:00Z");
});

test("the rule takes over at the last transition, with the true transitions as bounds", () => {
  const zone = zoneOf({ ...EASTERN, transitions: [[1180000000, 1]] });
  expect(describePeriod(zone, "2007-07-01")).toBe("EDT -14400 dst 2007-05-24T09:46:40Z 2007-11-04T06:00:00Z");
  expect(describePeriod(zone, "2044-12-31")).toBe("EST -18000 2044-11-06T06:00:00Z 2045-03-12T07:00:00Z");
});

test.each(["", "nonsense", "EST5EDT,M13.1.0,M11.1.0"])("with the footer %j the last type stays", (rule) => {
  expect(describePeriod(zoneOf({ ...EASTERN, rule }), Instant.MAX)).toBe("EDT -14400 dst 2007-03-11T07:00:00Z ..");
});

test("a footer with dates but no daylight time is standard time, as in Go", () => {
  expect(describePeriod(zoneOf({ types: [[0, "UTC"]], rule: "JST-9,M3.2.0" }), "2020-01-01")).toBe("JST 32400 .. ..");
});

test("a transition that changes nothing still bounds a period, as in Go", () => {
  const zone = zoneOf({
    types: [[0, "AAA"]],
    transitions: [
      [0, 0],
      [60, 0],
    ],
  });
  expect(describePeriod(zone, "1970-01-01")).toBe("AAA 0 1970-01-01T00:00:00Z 1970-01-01T00:01:00Z");
});

test.each([
  ["type 0 where no transition uses it", [2, 1], "D0"],
  ["else the standard time listed before a first daylight time", [3, 0], "S2"],
  ["else the first standard time", [2, 0], "S1"],
])("before the first transition comes %s", (_, indexes, abbreviation) => {
  const types: Sample["types"] = [
    [0, "D0", true],
    [1, "S1"],
    [2, "S2"],
    [3, "D3", true],
  ];
  const zone = zoneOf({ types, transitions: indexes.map((type, time) => [time, type]) });
  expect(zone.periodAt(Instant.MIN).abbreviation).toBe(abbreviation);
});

test("transitions are exact over all of int64", () => {
  const times = [-(2n ** 63n) + 1n, -(2n ** 59n) + 1n, 2n ** 63n - 2n];
  const zone = zoneOf({
    types: [
      [0, "A"],
      [1, "B"],
      [2, "C"],
      [3, "D"],
    ],
    transitions: times.map((time, index) => [time, index + 1]),
  });
  times.forEach((time, index) => {
    expect(zone.periodAt(Instant.fromUnix(time, -1))).toMatchObject({ offset: index, end: Instant.fromUnix(time) });
    expect(zone.periodAt(Instant.fromUnix(time))).toMatchObject({ offset: index + 1, start: Instant.fromUnix(time) });
  });
});

test("offsetsOf keeps the order of the types, and gives each offset once", () => {
  const zone = zoneOf({
    types: [
      [7, "MSK"],
      [1, "MSD", true],
      [3, "MSK"],
      [7, "MSK", true],
    ],
  });
  expect(zone.offsetsOf("MSK")).toEqual([7, 3]);
  expect(zone.offsetsOf("__proto__")).toEqual([]);
});

test("abbreviations are UTF-8", () => {
  expect(
    zoneOf({
      types: [
        [0, "МСК"],
        [1, "Zé"],
      ],
      transitions: [[0, 1]],
    }).periodAt(Instant.MAX).abbreviation,
  ).toBe("Zé");
});

test("the bytes may come from another realm, and are not kept", () => {
  const bytes = runInNewContext("Uint8Array.from(source)", { source: tzif(EASTERN) });
  const zone = parseTzif("Test", bytes);
  bytes.fill(0);
  expect(describePeriod(zone, "2000-01-01")).toBe("EST -18000 1906-08-16T20:26:40Z 2006-04-02T07:00:00Z");
});

test("a file cut short anywhere before its footer is malformed", () => {
  const bytes = tzif({ ...EASTERN, rule: "" });
  for (let length = 0; length < bytes.length - 2; length++) {
    expect(() => parseTzif("Test", bytes.subarray(0, length))).toThrow(/^malformed time zone information/);
  }
});

test.each([
  ["an unknown version", tzif({ ...EASTERN, version: 5 })],
  ["no types", tzif({ types: [] })],
  ["a transition to a missing type", tzif({ types: [[0, "A"]], transitions: [[0, 1]] })],
  ["a header that claims huge counts", tzif(EASTERN).fill(0xff, 20, 44)],
])("%s is malformed", (_, bytes) => {
  expect(() => parseTzif("Test", bytes)).toThrow(/^malformed time zone information/);
});

test("the limit is 10 MiB", () => {
  const padded = (length: number) => Buffer.concat([tzif(EASTERN)], length);
  expect(parseTzif("Test", padded(10 * 2 ** 20)).name).toBe("Test");
  expect(() => parseTzif("Test", padded(10 * 2 ** 20 + 1))).toThrow("limit of 10 MiB");
});

test("wrong types say what to write", () => {
  expect(() => parseTzif("Test", new ArrayBuffer(9))).toThrow(
    new TypeError("bytes must be a Uint8Array, got ArrayBuffer object"),
  );
  expect(() => parseTzif(tzif(EASTERN))).toThrow(/^name must be a string/);
  for (const wrong of [new Date(), 0, undefined])
    expect(() => zoneOf(EASTERN).periodAt(wrong)).toThrow(/^instant must be an Instant/);
});
