import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWithBuiltPackages } from "../../integration/test/built-packages.ts";
import { compareCalls } from "./calls/compare-calls.ts";
import { compareStored } from "./calls/compare-stored.ts";
import type { Findings } from "./findings.ts";
import { hashOfRelease, ROOT } from "./history.ts";
import { type Options, type Part, readOptions, USAGE } from "./options.ts";
import { checkTypes } from "./programs/check-types.ts";
import { runTests } from "./programs/run-tests.ts";
import { report } from "./report.ts";

/** `today` is the folder of the working tree's built packages, laid out as `node_modules/@gotime` is. */
type Check = (release: string, options: Options, today: string) => Findings | Promise<Findings>;

const CHECKS: Record<Part, Check> = { calls: compareCalls, stored: compareStored, types: checkTypes, tests: runTests };

async function compare(options: Options): Promise<boolean> {
  // A shallow clone fails at once, before any build.
  for (const release of options.releases) hashOfRelease(release);
  const folder = folderWithBuiltPackages();
  let failures = 0;
  let count = 0;
  try {
    // The lint rules have the compiler as a peer.
    symlinkSync(join(ROOT, "node_modules/typescript"), join(folder, "node_modules/typescript"), "junction");
    for (const part of options.parts) {
      for (const release of options.releases) {
        const findings = await CHECKS[part](release, options, join(folder, "node_modules/@gotime"));
        failures += report(findings, options);
        count += findings.count;
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  if (count === 0) throw new RangeError(`nothing was compared: no name matches ${options.only}`);
  const verdict = failures === 0 ? "Compatible" : `${failures} failures in the comparison`;
  console.log(`${verdict} with ${options.releases.join(", ")}, in ${Math.round(process.uptime())} s`);
  return failures === 0;
}

try {
  const options = readOptions();
  if (options.wantsHelp) console.log(USAGE);
  else if (!(await compare(options))) process.exitCode = 1;
} catch (error) {
  console.error(error instanceof RangeError ? error.message : error);
  process.exitCode = 1;
}
