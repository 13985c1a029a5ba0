import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/packages.mjs";

function reportsIn(folder: string) {
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

test("the report in api/ is that of the built packages", () => {
  const fresh = mkdtempSync(join(tmpdir(), "gotime-api-"));
  onTestFinished(() => rmSync(fresh, { recursive: true }));
  execFileSync(process.execPath, [join(root, "scripts/api-report.mjs"), fresh]);
  expect(reportsIn(join(root, "api")), "the public API changed: if you meant it, run `npm run api`").toEqual(
    reportsIn(fresh),
  );
});
