import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { binary } from "../../../../integration/test/built-packages.ts";

const script = fileURLToPath(new URL("compare.mjs", import.meta.url));
const seed = Number(process.env.FUZZ_SEED ?? 2006);

/** The default, the calendars with leap months, and some whose months have other lengths or number 13. */
const counts = [["iso8601", 12_000], ...["hebrew", "chinese", "dangi", "coptic", "persian"].map((id) => [id, 2000])];

describe.each(["series", "civil"])("%s", (subject) => {
  test.each(counts)("in %s agrees with native Temporal in %d cases", (id, count) => {
    const argv = [script, id, count, seed, subject].map(String);
    const tally = JSON.parse(execFileSync(binary("node"), argv, { encoding: "utf8" }));
    expect(tally).toEqual({ asked: count, excused: {}, differences: {} });
  });
});
