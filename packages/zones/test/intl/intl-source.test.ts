import { fromCivil, Instant, UTC } from "@gotime/core";
import { embeddedSource, intlSource, loadZone } from "@gotime/zones";
import { afterEach, expect, test, vi } from "vitest";
import { intlZone } from "../../src/intl/intl-zone.ts";
import { at, describePeriod, periodsOf } from "../periods.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Each change of offset from 1970 to 2020, years that releases of the data agree on. */
function changesOf(zone) {
  const periods = periodsOf(zone, at("2020-01-01"), at("1970-01-01"));
  return periods.flatMap(({ start, offset }, index) =>
    index === 0 || offset === periods[index - 1].offset ? [] : [`${start} ${offset}`],
  );
}

test.each(["America/New_York", "Australia/Lord_Howe", "Pacific/Apia", "America/Boa_Vista", "Africa/Monrovia"])(
  "%s has the offsets and transitions of the embedded data, to the second",
  (name) => expect(changesOf(intlSource.load(name))).toEqual(changesOf(embeddedSource.load(name))),
);

test("abbreviations are numeric, and a short period ahead of its neighbours is daylight time", () => {
  const zone = intlSource.load("America/New_York");
  expect(describePeriod(zone, "2024-07-01")).toBe("-04 -14400 dst 2024-03-10T07:00:00Z 2024-11-03T06:00:00Z");
  expect(describePeriod(zone, "2024-01-01")).toBe("-05 -18000 2023-11-05T06:00:00Z 2024-03-10T07:00:00Z");
  expect(describePeriod(zone, Instant.MIN)).toBe("-045602 -17762 .. 1883-11-18T17:00:00Z");
  expect(describePeriod(intlSource.load("Europe/London"), "2024-01-01")).toMatch(/^\+00 0 /);
});

test("it answers far beyond the range of Date", () => {
  const far = fromCivil({ year: 200_000_002_024, month: 7, day: 1 });
  expect(describePeriod(intlSource.load("America/New_York"), far)).toBe(
    "-04 -14400 dst +200000002024-03-10T07:00:00Z +200000002024-11-03T06:00:00Z",
  );
  expect(intlSource.load("America/New_York").periodAt(Instant.MAX).end).toBe(Instant.MAX);
  expect(describePeriod(intlSource.load("Asia/Tokyo"), far)).toBe("+09 32400 1951-09-08T15:00:00Z ..");
});

test("names", () => {
  expect(intlSource.load("asia/tokyo").name).toBe("Asia/Tokyo");
  expect(intlSource.load("US/Eastern").name).toBe("US/Eastern");
  expect(intlSource.load("UTC")).toBe(UTC);
  expect(intlSource.names()).toContain("Asia/Tokyo");
  expect(() => loadZone("Mars/Olympus", [intlSource])).toThrow("unknown time zone");
  expect(intlSource.load("")).toBeUndefined();
});

test("no answer depends on the time at which the zone was first asked", () => {
  vi.spyOn(Date, "now").mockReturnValue(0);
  const zone = intlZone("Europe/Berlin");
  expect(describePeriod(zone, "1970-01-01")).toBe("+01 3600 1949-10-02T01:00:00Z 1980-04-06T01:00:00Z");
  expect(zone.periodAt(at("2024-07-01")).offset).toBe(7200);
});

test("the Intl of fake timers does not put their time in the place of 1970", () => {
  vi.useFakeTimers({ now: new Date("2024-07-01"), toFake: ["Date", "Intl"] });
  expect(intlZone("Europe/Berlin").periodAt(Instant.fromUnix(0)).offset).toBe(3600);
});

test("with no Intl, the source is empty", async () => {
  vi.resetModules();
  const { intlSource } = await import("@gotime/zones");
  vi.stubGlobal("Intl", undefined);
  expect([intlSource.load("Asia/Tokyo"), intlSource.names()]).toEqual([undefined, []]);
});
