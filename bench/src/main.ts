// Prints the benchmark as Markdown, and fails if a target is missed. `--help` lists the options.

import { cpus } from "node:os";
import { compareWith } from "./against.ts";
import { footprintRows } from "./footprint.ts";
import { reportGrowth } from "./growth-report.ts";
import { makeInputs } from "./inputs.ts";
import { type Options, readOptions, USAGE } from "./options.ts";
import { runtimeVersions } from "./processes.ts";
import { section } from "./report.ts";
import { measureSpeed } from "./speed.ts";
import { reportSpeed } from "./speed-report.ts";

function optionsOrExit(): Options {
  try {
    return readOptions();
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

async function run({ contestants, jobs, commits, rounds, wantsFootprint }: Options): Promise<void> {
  console.log(`${runtimeVersions()}, on ${cpus().length} cores of ${cpus()[0]?.model}.`);
  console.log("Times are nanoseconds a call. A ratio is gotime's time divided by the other's, so less is better.\n");
  const inputs = makeInputs();
  if (contestants.length > 0) reportSpeed(jobs, measureSpeed(contestants, jobs, inputs, rounds));
  if (contestants.length > 0 && jobs.includes("mergeIntervals")) reportGrowth();
  for (const commit of commits) await compareWith(commit, jobs, inputs, rounds);
  if (wantsFootprint) section("Memory and start-up", ["", "gotime", "beside"], footprintRows());
}

const options = optionsOrExit();
if (options.wantsHelp) console.log(USAGE);
else await run(options);
