import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { JsonTestResults } from "vitest/reporters";
import { builtPackagesOf } from "../../../bench/src/commit-build.ts";
import { PRIVATE_TESTS } from "../../private-tests.ts";
import { loadEntries } from "../answers/entries.ts";
import type { Difference, Findings } from "../findings.ts";
import { hashOfRelease, ROOT } from "../history.ts";
import type { Options } from "../options.ts";
import { PublicImports } from "./public-imports.ts";
import { type ReleaseTree, withReleaseTree } from "./release-tree.ts";

const VITEST = join(ROOT, "node_modules/vitest/vitest.mjs");
const TSUP = join(ROOT, "node_modules/tsup/dist/cli-default.js");

const CONFIG_FILE = "compat.config.ts";
/** The release's own, but with messages that are whole enough for allowed.ts to tell one failure from another. */
const CONFIG = `import { mergeConfig } from "vitest/config";
import released from "./vitest.config.ts";
export default mergeConfig(released, { test: { maxWorkers: "100%", chaiConfig: { truncateThreshold: 300 } } });
`;

/** The kinds of test file that are never run, with the reason. */
const LEFT_OUT: [files: RegExp, reason: string][] = [
  [/\.ci\.test\.ts$/, "need more than Node"],
  [/^apps\/docs\/|^integration\/test\/[^/]*layout/, "test the manual or the repository"],
];
const PRIVATE_REASON = "import private names";

/** The log merger's tests start its bundle. It has had two homes. */
const BUNDLES = [
  { source: "examples/timeline/main.ts", bundle: "examples/dist/timeline" },
  { source: "apps/timeline/src/main.ts", bundle: "apps/timeline/dist/main" },
];

/** Runs a release's tests, under its own vitest.config.ts, against today's packages. */
export async function runTests(release: string, { only, isExhaustive }: Options): Promise<Findings> {
  const entries = await loadEntries(builtPackagesOf(hashOfRelease(release)));
  return withReleaseTree(release, (tree) => {
    const imports = new PublicImports(tree, [...entries.values()]);
    const runnable: string[] = [];
    const leftOut: { file: string; reason: string; needs: string[] }[] = [];
    for (const file of tree.files.filter((each) => each.endsWith(".test.ts") && only.test(each))) {
      const reason = LEFT_OUT.find(([files]) => files.test(file))?.[1];
      const needs = reason ? [] : imports.redirect(file);
      if (reason || needs.length > 0) leftOut.push({ file, reason: reason ?? PRIVATE_REASON, needs });
      else runnable.push(file);
    }

    const { count, failures } = runnable.length > 0 ? runVitest(tree, runnable) : { count: 0, failures: [] };
    const privateTests = PRIVATE_TESTS.filter(({ releases }) => releases.includes(release));
    const differences = failures.filter(({ call }) => !privateTests.some(({ test }) => test.test(call)));
    const unused = privateTests.filter(({ test }) => isExhaustive && !failures.some(({ call }) => test.test(call)));
    const reasons = Array.from(
      new Set(leftOut.map(({ reason }) => reason)),
      (reason) => `${leftOut.filter((each) => each.reason === reason).length} files that ${reason}`,
    );
    reasons.push(`${failures.length - differences.length} tests that look at private details`);
    return {
      part: "tests",
      release,
      count,
      summary: `${count} tests in ${runnable.length} files (left out: ${reasons.join(", ")})`,
      differences,
      faults: unused.map(({ test }) => `this entry of private-tests.ts matches no failure in ${release}: ${test}`),
      details: leftOut.map(({ file, reason, needs }) => `left out, as they ${reason}: ${[file, ...needs].join(" ")}`),
    };
  });
}

function runVitest({ folder, files }: ReleaseTree, tests: string[]): { count: number; failures: Difference[] } {
  for (const { source, bundle } of BUNDLES.filter((each) => files.includes(each.source))) {
    const args = [`--entry.${bundle.split("/").at(-1)}`, source, "--out-dir", dirname(bundle), "--format", "esm"];
    execFileSync(process.execPath, [TSUP, ...args, "--no-config", "--silent"], { cwd: folder });
  }
  writeFileSync(join(folder, CONFIG_FILE), CONFIG);
  const reportPath = join(folder, "report.json");
  const args = [
    "run",
    `--config=${CONFIG_FILE}`,
    "--reporter=json",
    "--reporter=dot",
    `--outputFile=${reportPath}`,
    ...tests,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [VITEST, ...args], {
    cwd: folder,
    // The releases' own seeds, and as many cases as `npm test` runs.
    env: { ...process.env, FUZZ_RUNS: "60", FUZZ_SEED: undefined, NO_COLOR: "1" },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (!existsSync(reportPath)) throw new Error(`vitest wrote no report:\n${stdout}${stderr}`);
  const report: JsonTestResults = JSON.parse(readFileSync(reportPath, "utf8"));

  const failures: Difference[] = [];
  const fail = (name: string, title: string, message: string): void => {
    const now = message.replace(/\n\s+at .*/g, "").replaceAll(folder, "");
    failures.push({ name, call: `${name} > ${title}`, was: "passes", now });
  };
  for (const file of tests) {
    const result = report.testResults.find(({ name }) => relative(join(folder, file), name) === "");
    if (result === undefined || result.message) fail(file, "the file loads", result?.message ?? "it did not run");
    for (const { status, fullName, failureMessages } of result?.assertionResults ?? []) {
      if (status !== "passed") fail(file, fullName, failureMessages?.[0] ?? status);
    }
  }
  // The report leaves out errors that belong to no test.
  const unhandled = /Unhandled Errors[\s\S]*/.exec(stderr)?.[0];
  if (unhandled || (status !== 0 && failures.length === 0)) fail("vitest", "the run ends well", unhandled ?? stderr);
  return { count: report.numTotalTests, failures };
}
