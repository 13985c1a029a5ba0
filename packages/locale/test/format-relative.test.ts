import { fixedZone, Instant } from "@gotime/core";
import { parseTimestamp } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatRelative } from "../src/index.ts";
import { LOCALES } from "./locales.ts";

const zone = loadZone("America/New_York");
const at = (text: string) => parseTimestamp(text, { zone }).instant;

/** An earlier and a later time in New York, and how far apart they are. */
const DISTANCES = [
  ["2024-06-15 12:00", "2024-06-15 12:00:00.999", 0, "second"],
  ["2024-06-15 12:00:00.5", "2024-06-15 12:01:00.4", 59, "second"],
  ["2024-06-15 12:00", "2024-06-15 12:01", 1, "minute"],
  ["2024-06-15 12:00", "2024-06-15 12:59:59", 59, "minute"],
  ["2023-12-31 23:00", "2024-01-01 02:59", 3, "hour"],
  ["2024-06-15 12:00", "2024-06-16 11:59:59", 23, "hour"],
  ["2024-06-15 12:00", "2024-06-16 12:00", 1, "day"],
  ["2024-06-15 00:00", "2024-06-16 23:59", 1, "day"],
  ["2024-06-15 23:30", "2024-06-17 00:30", 2, "day"],
  ["2024-03-09 12:00", "2024-03-10 12:00", 23, "hour"],
  ["2024-11-03 00:00", "2024-11-03 23:30", 24, "hour"],
  ["2024-01-01 00:00", "2024-01-31 23:59", 30, "day"],
  ["2024-01-01 23:59", "2024-02-01 00:00", 1, "month"],
  ["2023-01-31 12:00", "2023-03-03 12:00", 2, "month"],
  ["2023-02-01 12:00", "2024-01-31 12:00", 11, "month"],
  ["2023-02-28 12:00", "2024-02-01 12:00", 1, "year"],
  ["2022-12-31 12:00", "2024-01-01 12:00", 2, "year"],
] as const;

test.each(LOCALES)("each distance, both ways, has Intl's words in %s", (locale) => {
  for (const options of [{}, { numeric: "always", style: "short" }] as const) {
    const intl = new Intl.RelativeTimeFormat(locale, { numeric: "auto", ...options });
    for (const [earlier, later, count, unit] of DISTANCES) {
      expect(formatRelative(at(earlier), at(later), locale, { ...options, zone })).toBe(intl.format(-count, unit));
      expect(formatRelative(at(later), at(earlier), locale, { ...options, zone })).toBe(intl.format(count, unit));
    }
  }
});

test("the dates are those of the zone, which is UTC by default", () => {
  const intl = new Intl.RelativeTimeFormat("en", { numeric: "auto" });
  const [then, now] = [at("2024-06-15 23:00Z"), at("2024-06-17 01:00Z")];
  expect(formatRelative(then, now, "en")).toBe(intl.format(-2, "day"));
  expect(formatRelative(then, now, "en", { zone: fixedZone(7200) })).toBe(intl.format(-1, "day"));
  expect(() => formatRelative(then, now, "en", { timeZone: "Asia/Tokyo" })).toThrow(/the option is zone/);
});

test("what is a second or more away is never zero units away, nor on the wrong side", () => {
  // Alaska had a day twice in 1867, and Samoa skipped one in 2011.
  const changes = [
    ["America/Juneau", -3225223727],
    ["Pacific/Apia", 1325239200],
    ["America/New_York", 1730613600],
  ] as const;
  const near = fc.oneof(fc.integer({ min: -2e5, max: 2e5 }), fc.integer({ min: -5e7, max: 5e7 }));
  const property = fc.property(fc.constantFrom(...changes), near, near, ([name, change], a, b) => {
    fc.pre(a !== b);
    const options = { zone: loadZone(name), numeric: "always" } as const;
    const words = formatRelative(Instant.fromUnix(change + a), Instant.fromUnix(change + b), "en", options);
    expect(words).toMatch(a < b ? /^[1-9].* ago$/ : /^in [1-9]/);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("far years are counted, and a bound is refused", () => {
  const now = at("2024-06-15 12:00");
  const far = parseTimestamp("+1000002024-01-01T00:00:00Z").instant;
  expect(formatRelative(far, now, "en")).toBe(new Intl.RelativeTimeFormat("en").format(1e9, "year"));
  expect(() => formatRelative(Instant.MAX, now, "en")).toThrow(/infinitely far/);
  expect(() => formatRelative(now, Instant.MIN, "en")).toThrow(RangeError);
  expect(() => formatRelative(now, "en")).toThrow(/now must be an Instant/);
});
