import { execFile } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { folderWithBuiltPackages } from "../../../integration/test/built-packages.ts";

test("no locale or calendar of the host's Intl aborts the process or shows another year", async () => {
  const folder = folderWithBuiltPackages();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of ["every-locale.mjs", "host-locales.mjs"])
    copyFileSync(new URL(file, import.meta.url), join(folder, file));
  const { stdout } = await promisify(execFile)(process.execPath, ["every-locale.mjs"], { cwd: folder });
  const { locales, hasGaelic, formatted, wrong } = JSON.parse(stdout);
  expect([hasGaelic, wrong]).toEqual([true, []]);
  expect(locales).toBeGreaterThan(700);
  expect(formatted).toBeGreaterThan(locales * 150);
});
