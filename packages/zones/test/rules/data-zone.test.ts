import { Instant } from "@gotime/core";
import { expect, test } from "vitest";
import { packedZone } from "../../src/embedded/embedded-source.ts";
import { unpackZone } from "../../src/formats/packed-zone.ts";
import { readTzif } from "../../src/formats/tzif.ts";
import { DataZone } from "../../src/rules/data-zone.ts";
import { listedPeriods } from "../../src/rules/listed-periods.ts";
import { at, describePeriod, periodsOf } from "../periods.ts";
import { EASTERN, tzif } from "../sample-files.ts";

/** Transitions every five hours, more of them than the index takes. */
const CROWDED = {
  ...EASTERN,
  transitions: Array.from({ length: 1500 }, (_, index) => [index * 18_000, 1 + (index % 2)]),
};

test.each([
  ["a slim zone", EASTERN],
  ["a crowded zone", CROWDED],
  ["a fixed zone", { types: [[1, "A"]] }],
])("the index of %s agrees with the search", (_, sample) => {
  const data = readTzif(tzif(sample));
  const zone = new DataZone("Test", data);
  const searched = { name: "Test", periodAt: listedPeriods(data) };
  const edges = periodsOf(searched, at("2110-01-01")).flatMap(({ end }) => (end.isFinite ? [end] : []));
  for (let day = -26_000; day < 48_000; day += 37) edges.push(Instant.fromUnix(day * 86400));
  edges.push(at("1900-01-01"), at("2100-01-01"));
  const instants = edges.flatMap((edge) => [Instant.fromUnix(edge.unixSeconds, -1), edge]);
  expect(instants.map((t) => describePeriod(zone, t))).toEqual(instants.map((t) => describePeriod(searched, t)));
});

test("a zone in use answers for recent years with the same objects", () => {
  const zone = unpackZone("Test", packedZone("America/New_York"));
  periodsOf(zone, at("2000-01-01"));
  expect(zone.periodAt(at("2036-07-01"))).toBe(zone.periodAt(at("2036-09-01")));
});
