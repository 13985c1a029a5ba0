import { join } from "node:path";
import { dateOfEpochDay, epochDayOfDate } from "@gotime/core/internal";
import { parseTzif } from "@gotime/zones";
import { afterEach, expect, test, vi } from "vitest";
import { readTzif } from "../../src/formats/tzif.ts";
import { loadExactly } from "../../src/lookup/load-zone.ts";
import { parsePosixRule } from "../../src/rules/posix-rule.ts";
import { type Answer, rowAt, useGo } from "../ask-go.ts";
import { folderOf, tzif } from "../sample-files.ts";
import { below, mutantRule, mutantTzif, mutantZip, RUNS } from "./mutations.ts";

const askGo = useGo();
const BATCH = 1000;
afterEach(() => void vi.unstubAllEnvs());

/** Go takes each UTC year alone, and misreads the time of day before 1970. Elsewhere its reading of a rule is true. */
function goReadsRule(rule: string, seconds: number): boolean {
  const changes = parsePosixRule(rule)?.changes;
  if (!changes) return !/[^\0-~]/.test(rule);
  const { year } = dateOfEpochDay(Math.floor(seconds / 86400));
  const orders = [year - 1, year, year + 1].map((near) => {
    const times = changes.map((change) => change.epochDayIn(near) * 86400 + change.seconds);
    const isInside = times.every((time) => dateOfEpochDay(Math.floor(time / 86400)).year === near);
    return isInside ? Number((times[1] as number) < (times[0] as number)) : NaN;
  });
  return year >= 1970 && orders.every((order) => order === orders[0]);
}

/** Compares one file, and gives the number of answers compared. */
function compare(data: Uint8Array, times: number[], answer: Answer): number {
  const label = Buffer.from(data).toString("base64");
  if (answer.error) {
    expect(() => parseTzif("Test", data), label).toThrow(answer.error);
    return 1;
  }
  const zone = parseTzif("Test", data);
  const { epochDays, seconds, rule } = readTzif(data);
  const listed = epochDays.map((day, index) => day * 86400 + (seconds[index] as number));
  // With transitions out of order, Go's answer depends on the day that it is asked.
  if (listed.some((time, index) => time < (listed[index - 1] ?? time))) return 1;
  let count = 1;
  answer.periods.forEach((theirs, index) => {
    const time = times[index] as number;
    const isListed = time < (listed.at(-1) ?? -Infinity);
    if (theirs[1].includes("\ufffd") || !(isListed || goReadsRule(rule, time))) return;
    const parts = isListed ? 5 : 3;
    const ours = rowAt(zone, time).slice(0, parts);
    if (`${ours}` !== `${theirs.slice(0, parts)}`) expect.fail(`${time} in ${label} (${rule}): ${ours}, Go ${theirs}`);
    count++;
  });
  return count;
}

function compareMutants(what: string, mutant: () => Uint8Array, timesFor: (data: Uint8Array) => number[]) {
  let count = 0;
  for (let run = 0; run < RUNS; run += BATCH) {
    const files = Array.from({ length: BATCH }, mutant).filter((data) => data[4] !== "4".charCodeAt(0));
    const questions = files.map((data) => ({ name: "Test", data, times: timesFor(data) }));
    for (const [index, answer] of askGo(questions).entries()) {
      count += compare(questions[index].data, questions[index].times, answer);
    }
  }
  console.log(`${what}: ${count} answers compared`);
  expect(count).toBeGreaterThan(2 * RUNS);
}

test("mutated TZif files are refused, or read, as by Go", () => {
  compareMutants("TZif", mutantTzif, () => [-4e15, -2e9 - 1, -2e9, 0, 1162101599, 1162101600, below(4e9), 4e15]);
}, 0);

test("mutated POSIX rules are ignored, or followed, as by Go", () => {
  compareMutants(
    "POSIX",
    () => tzif({ types: [[7, "NONE"]], rule: mutantRule() }),
    (data) => {
      const time = epochDayOfDate(1972 + below(2) * below(1e8) + below(400), 1, below(366)) * 86400;
      const [, , , start, end] = rowAt(parseTzif("Test", data), time);
      return [time, time + 1.5e7, ...[start, end].flatMap((edge) => (edge === null ? [] : [edge - 1, edge]))];
    },
  );
}, 0);

test("mutated archives in ZONEINFO give Go's zone or Go's error", () => {
  // Go reads ZONEINFO once, so each archive costs a process.
  const files = Object.fromEntries(Array.from({ length: RUNS / 30 }, (_, index) => [`${index}.zip`, mutantZip()]));
  const folder = folderOf(files);
  for (const [name, data] of Object.entries(files)) {
    vi.stubEnv("ZONEINFO", join(folder, name));
    const [{ error, periods }] = askGo([{ name: "Test/B", times: [0] }]);
    let ours: unknown;
    try {
      const zone = loadExactly("Test/B");
      ours = zone ? rowAt(zone, 0)[0] : "unknown time zone Test/B";
    } catch (thrown) {
      ours = thrown.summary;
    }
    // Go panics on some lengths that point past the end.
    if (error !== "panic") expect.soft(ours, data.toString("base64")).toBe(error ?? periods[0][0]);
  }
}, 0);
