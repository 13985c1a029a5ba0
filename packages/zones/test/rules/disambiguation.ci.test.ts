import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { fromCivil, Instant, toCivil } from "@gotime/core";
import { embeddedSource } from "@gotime/zones";
import { expect, test } from "vitest";
import { binary } from "../../../../integration/test/built-packages.ts";
import { at, periodsOf } from "../periods.ts";

const NODE_26 = binary("node");
const SCRIPT = fileURLToPath(new URL("temporal-answers.mjs", import.meta.url));
const MODES = ["compatible", "earlier", "later", "reject"] as const;

/** Each jump of a zone's clocks, with the wall times at its edges and in its middle. */
function jumpsOf(name: string) {
  const periods = periodsOf(embeddedSource.load(name), at("2045-01-01"));
  return periods.slice(1).flatMap(({ start, offset }, index) => {
    const before = periods[index].offset;
    const seconds = Number(start.unixSeconds);
    const wallTimes = [before - 1, before, (before + offset) >> 1, offset - 1, offset].map((shift) => {
      const { year, month, day, hour, minute, second } = toCivil(Instant.fromUnix(seconds + shift));
      return { year, month, day, hour, minute, second };
    });
    return before === offset ? [] : [{ name, seconds, offsets: [before, offset], wallTimes }];
  });
}

function resolve(fields, name, disambiguation) {
  try {
    return Number(fromCivil(fields, { zone: embeddedSource.load(name), disambiguation }).unixSeconds);
  } catch (error) {
    return error.name;
  }
}

test("all four modes agree with Temporal in every gap and fold that both have", () => {
  const jumps = embeddedSource
    .names()
    .filter((name) => name !== "Factory")
    .flatMap(jumpsOf);
  const input = JSON.stringify(jumps.map(({ name, seconds, wallTimes }) => [name, seconds, wallTimes]));
  const answers = JSON.parse(execFileSync(NODE_26, [SCRIPT], { input, encoding: "utf8", maxBuffer: 2 ** 29 }));

  // Temporal's data is of another release, and has less history before 1970.
  const shared = jumps
    .map((jump, index) => ({ ...jump, theirs: answers[index] }))
    .filter(({ offsets, theirs }) => `${offsets}` === `${theirs.offsets}`);
  const differences = shared.flatMap(({ name, seconds, wallTimes, theirs }) => {
    const ours = wallTimes.flatMap((fields) => MODES.map((mode) => resolve(fields, name, mode)));
    return `${ours}` === `${theirs.instants}`
      ? []
      : [`${name} at ${Instant.fromUnix(seconds)}: ${ours}, Temporal ${theirs.instants}`];
  });
  console.log(`Temporal: ${shared.length} of ${jumps.length} gaps and folds compared`);
  expect(differences).toEqual([]);
  expect(shared.length).toBeGreaterThan(0.9 * jumps.length);
  const sizes = shared.map(({ name, offsets }) => `${name} ${offsets[1] - offsets[0]}`);
  expect(sizes).toEqual(
    expect.arrayContaining(["Australia/Lord_Howe 1800", "Australia/Lord_Howe -1800", "Pacific/Apia 86400"]),
  );
});
