import { fixedZone, Instant, OverflowError, orUndefined, saturate, UTC } from "@gotime/core";
import { formatTimestamp, parseTimestamp } from "@gotime/format";
import { posixZone } from "@gotime/zones";
import { describe, expect, test } from "vitest";
import { forAll, instantOf } from "../../../core/test/arbitraries.ts";
import { zoneNamed as loadZone, zonedInstants } from "../../../core/test/sample-zones.ts";

const at = (text) => parseTimestamp(text).instant;
const newYork = loadZone("America/New_York");

describe("rfc9557", () => {
  test.each([
    ["2026-11-01T01:30:00-05:00[America/New_York]", newYork],
    ["2026-11-01T01:30:00.000000001-04:00[America/New_York]", newYork],
    ["1880-01-01T00:00:00Z[America/New_York]", newYork],
    ["1952-10-16T11:19:59Z[Pacific/Niue]", loadZone("Pacific/Niue")],
    ["+010000-01-01T00:00:00+00:00[UTC]", UTC],
    ["2026-01-01T00:00:00-05:00[Etc/GMT+5]", loadZone("Etc/GMT+5")],
    ["2026-01-01T00:00:00+01:00[+01:00]", fixedZone(3600, "CET")],
    ["2026-01-01T00:00:00+09:00[+09:00]", posixZone("JST-9")],
    ["2026-07-01T00:00:00+02:00[+02:00]", posixZone("CET-1CEST,M3.5.0,M10.5.0/3")],
    ["2026-07-01T00:00:00-04:00[-04:00]", { name: "Local", periodAt: (instant) => newYork.periodAt(instant) }],
    ["2026-01-01T00:00:00Z[UTC]", fixedZone(30)],
    ["2026-01-01T00:00:00Z[UTC]", fixedZone(86_400)],
  ])("writes %s", (text, zone) => {
    expect(formatTimestamp(at(text), "rfc9557", { zone })).toBe(text);
  });

  test("keeps any instant, and its zone", () => {
    forAll(zonedInstants, ([zone, nanos]) => {
      const text = formatTimestamp(instantOf(nanos), "rfc9557", { zone });
      expect(at(text)).toEqual(instantOf(nanos));
      const found = parseTimestamp(text, { loadZone });
      expect([found.instant, found.zone.name]).toEqual([instantOf(nanos), zone.name]);
    });
  });
});

describe("http", () => {
  test("is in GMT, and cuts the fraction off", () => {
    expect(formatTimestamp(Instant.fromUnixMilli(-1), "http", { zone: newYork })).toBe("Wed, 31 Dec 1969 23:59:59 GMT");
  });

  test.each([
    ["0000-01-01T00:00:00Z", "-0001-12-31T23:59:59.9Z"],
    ["9999-12-31T23:59:59.9Z", "10000-01-01T00:00:00Z"],
  ])("ends at %s", (last, beyond) => {
    expect(() => formatTimestamp(at(beyond), "http")).toThrow(OverflowError);
    expect(formatTimestamp(at(beyond), "http", { overflow: saturate })).toBe(formatTimestamp(at(last), "http"));
  });
});

describe("postgres", () => {
  test.each([
    ["2020-01-02 03:04:05.123456789-05", newYork],
    ["2020-01-02 03:04:05+05:30", fixedZone(19_800)],
    ["2020-01-02 03:04:05+00", fixedZone(16 * 3600)],
    ["0001-12-31 23:00:00-04:56:02 BC", newYork],
    ["4714-11-24 00:00:00+00 BC", UTC],
    ["294276-12-31 23:59:59.999999+00", UTC],
    ["infinity", newYork],
    ["-infinity", UTC],
  ])("writes %s", (text, zone) => {
    expect(formatTimestamp(at(text), "postgres", { zone })).toBe(text);
  });

  test.each([
    ["4714-11-23 23:59:59+00 BC", "-infinity"],
    ["294277-01-01 00:00:00+00", "infinity"],
  ])("%s follows the policy", (text, infinity) => {
    expect(() => formatTimestamp(at(text), "postgres")).toThrow(OverflowError);
    expect(formatTimestamp(at(text), "postgres", { overflow: saturate })).toBe(infinity);
    expect(formatTimestamp(at(text), "postgres", { overflow: orUndefined })).toBeUndefined();
  });
});

test("an unknown style is refused", () => {
  expect(() => formatTimestamp(Instant.MAX, "iso")).toThrow("style must be one of rfc9557, http, postgres");
});
