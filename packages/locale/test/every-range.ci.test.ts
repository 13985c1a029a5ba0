import { execFile } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { folderWithBuiltPackages, RUNTIMES } from "../../../integration/test/built-packages.ts";

/** A stride of 1 tries every combination, and takes many minutes. */
const stride = process.env.RANGE_STRIDE ?? "120";
const seed = process.env.FUZZ_SEED ?? "2006";

test.each(["Node 20", "Node 26"])("in every locale of %s, a range shows what formatLocale does", async (runtime) => {
  const folder = folderWithBuiltPackages();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of ["every-range.mjs", "host-locales.mjs"])
    copyFileSync(new URL(file, import.meta.url), join(folder, file));
  const { stdout } = await promisify(execFile)(RUNTIMES[runtime][0], ["every-range.mjs", stride, seed], {
    cwd: folder,
  });
  const { locales, compared, refused, faults } = JSON.parse(stdout);
  expect(locales).toBeGreaterThan(700);
  expect(compared).toBeGreaterThan(locales * 30);
  expect(refused).toBeLessThan(compared / 20);
  expect(faults).toEqual({});
});
