// Measures one library, as standard input asks.

import { text } from "node:stream/consumers";
import type { JobName, Library, Measure, Order, Task } from "./jobs.ts";

const { library: name, isAged, isTrial, jobs, inputs }: Order = JSON.parse(await text(process.stdin));
const count = inputs.millis.length;

async function measure(job: string, { run, digest, isAsync, calls = count }: Task): Promise<Measure> {
  // A copy of the loop for each job, so that what the engine learnt from one does not slow the next.
  const loop: typeof import("./loop.ts") = await import(new URL(`loop.js?${job}`, import.meta.url).href);
  const nanos = isAsync ? await loop.measureAsync(run, calls) : loop.measure(run, calls);
  return { nanos, digests: (loop.results.slice(0, calls) as never[]).map((result) => digest(result)) };
}

async function tryOut(prepare: () => Task): Promise<Measure> {
  const digests: unknown[] = [];
  try {
    const { run, digest, isAsync, calls = count } = prepare();
    for (let index = 0; index < calls; index++)
      digests.push(digest((isAsync ? await run(index) : run(index)) as never));
    return { nanos: 0, digests };
  } catch (error) {
    return { nanos: 0, digests, failure: error instanceof Error ? error.message : String(error) };
  }
}

if (isAged) (await import("./age.ts")).age();
const { default: library }: { default: Library } = await import(new URL(`libraries/${name}.js`, import.meta.url).href);
const tasks = library(inputs);

const measures: Record<string, Measure> = {};
for (const job of jobs) {
  const entry = tasks[job as JobName];
  if (entry === undefined) continue;
  const prepare = typeof entry === "function" ? entry : () => entry;
  measures[job] = await (isTrial ? tryOut(prepare) : measure(job, prepare()));
}
console.log(JSON.stringify(measures));
