// Prints the benchmark as Markdown, and fails if a target is missed.
// Arguments name the contestants to run beside gotime, by default all; `--jobs PATTERN` picks jobs by name.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { footprintRows } from "./footprint.ts";
import { JOBS, type JobName } from "./jobs.ts";
import { runtimeVersions } from "./processes.ts";
import { table } from "./report.ts";
import { measureSpeed, OTHERS, OWN, reportSpeed } from "./speed.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { jobs: { type: "string" }, rounds: { type: "string", default: "5" } },
});
const contestants = [...new Set([...OWN, ...(positionals.length > 0 ? positionals : OTHERS)])];
const pattern = new RegExp(values.jobs ?? "");
const jobs = (Object.keys(JOBS) as JobName[]).filter((job) => pattern.test(job));

console.log(`${runtimeVersions()}, on ${cpus().length} cores of ${cpus()[0]?.model}. Nanoseconds a call.\n`);
reportSpeed(contestants, jobs, measureSpeed(contestants, jobs, Number(values.rounds)));
if (values.jobs === undefined) {
  console.log();
  table(["", "gotime", "beside"], footprintRows());
}
