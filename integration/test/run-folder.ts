// vitest's global set-up for the ci project.

import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Provides `runFolder`, which all test files of one run share. It is outside the checkout, like a user's project. */
export default function provideRunFolder(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "gotime-run-")));
  project.provide("runFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
