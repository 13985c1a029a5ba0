import { Instant, type Zone } from "@gotime/core";
import { parseTzif, posixZone, zipSource } from "@gotime/zones";
import { expect, test } from "vitest";
import { holds } from "../periods.ts";
import { below, mutantRule, mutantTzif, mutantZip, RUNS } from "./mutations.ts";

/** Enough lookups that some zones build their index. */
function answersEverywhere(zone: Zone): boolean {
  const instants = [Instant.MIN, Instant.MAX, Instant.fromUnix(6e18), Instant.fromUnix(-6e18)];
  for (let count = below(10) ? 4 : 80; count > 0; count--) instants.push(Instant.fromUnix(below(8e9) - 3e9));
  return instants.every((instant) => {
    const period = zone.periodAt(instant);
    return holds(period, instant) && Number.isInteger(period.offset) && !Object.is(period.offset, -0);
  });
}

function fuzz<T>(mutant: () => T, read: (input: T) => Zone | undefined, documented: RegExp) {
  let zones = 0;
  for (let run = 0; run < RUNS; run++) {
    const input = mutant();
    let zone: Zone | undefined;
    try {
      zone = read(input);
    } catch (error) {
      if (!documented.test(`${error}`)) expect.fail(`${error} for ${JSON.stringify(input)}`);
    }
    if (zone && !answersEverywhere(zone)) expect.fail(`a wrong period for ${JSON.stringify(input)}`);
    if (zone) zones++;
  }
  expect(zones).toBeGreaterThan(RUNS / 20);
  expect(zones).toBeLessThan(RUNS);
}

test("a mutated TZif file gives a sound zone or the documented error", () => {
  fuzz(mutantTzif, (bytes) => parseTzif("Test", bytes), /^RangeError: malformed time zone information/);
}, 0);

test("a mutated POSIX rule gives a sound zone or the documented error", () => {
  fuzz(mutantRule, posixZone, /^RangeError: rule must be a POSIX TZ rule/);
}, 0);

test("a mutated archive gives a sound zone, none, or a documented error", () => {
  fuzz(
    mutantZip,
    (bytes) => zipSource(bytes).load("Test/B"),
    /^RangeError: (corrupt zip|unsupported compr|malformed time)/,
  );
}, 0);
