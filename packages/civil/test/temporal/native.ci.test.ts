import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as calendars from "@gotime/calendars";
import { expect, test } from "vitest";
import { binary } from "../../../../integration/test/built-packages.ts";

const script = fileURLToPath(new URL("compare.mjs", import.meta.url));
const seed = Number(process.env.FUZZ_SEED ?? 2006);

const ids = ["gregory", ...Object.values(calendars).map(({ id }) => id)];
const counts = [["iso8601", 300_000], ...ids.map((id) => [id, Math.ceil(700_000 / ids.length)])];

/** The rules by which an answer may differ from Temporal's. Each is a row of the manual's table. */
const RULES = [
  "a jump of the clock starts or stretches a unit",
  "a span leads back to its end",
  "the next start is later",
];

test.each(counts)("starts, spans and sums in %s agree with native Temporal in %d cases", (id, count) => {
  const argv = [script, id, count, seed + ids.indexOf(id)].map(String);
  const { asked, excused, differences } = JSON.parse(execFileSync(binary("node"), argv, { encoding: "utf8" }));
  expect(differences).toEqual({});
  expect(asked).toBe(count);
  if (id === "iso8601") expect(Object.keys(excused).sort()).toEqual(RULES);
  for (const times of Object.values(excused)) expect(times).toBeLessThan(asked / 50);
});
