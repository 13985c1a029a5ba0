// Runs one job of one library for some seconds in this process, so that a profiler sees little else:
// node --cpu-prof bench/dist/profile.js modular parseHttp

import { makeInputs } from "./inputs.ts";
import type { JobName, Library } from "./jobs.ts";
import { measure, measureAsync } from "./loop.ts";
import { figure } from "./report.ts";

const ROUNDS = 25;

const [name, job] = process.argv.slice(2);
if (!name || !job) throw new RangeError("give a library and a job, such as: modular parseHttp");
const inputs = makeInputs();
const { default: library }: { default: Library } = await import(new URL(`libraries/${name}.js`, import.meta.url).href);
const entry = library(inputs)[job as JobName];
if (entry === undefined) throw new RangeError(`${name} has no job ${job}`);
const { run, isAsync } = typeof entry === "function" ? entry() : entry;

let best = Infinity;
for (let round = 0; round < ROUNDS; round++) {
  best = Math.min(best, await (isAsync ? measureAsync : measure)(run, inputs.millis.length));
}
console.log(`${figure(best)} ns a call`);
