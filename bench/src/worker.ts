// Measures one library, as standard input asks.

import { text } from "node:stream/consumers";
import type { Library, Measure, Order } from "./jobs.ts";

const { library: name, isAged, jobs, inputs }: Order = JSON.parse(await text(process.stdin));
if (isAged) (await import("./age.ts")).age();
const { default: library }: { default: Library } = await import(new URL(`libraries/${name}.js`, import.meta.url).href);

const measures: Record<string, Measure> = {};
for (const [job, { run, digest }] of Object.entries(library(inputs))) {
  if (!jobs.includes(job)) continue;
  // A copy of the loop for each job, so that what the engine learnt from one does not slow the next.
  const loop: typeof import("./loop.ts") = await import(new URL(`loop.js?${job}`, import.meta.url).href);
  measures[job] = {
    nanos: loop.measure(run, inputs.millis.length),
    digests: (loop.results as never[]).map((result) => digest(result)),
  };
}
console.log(JSON.stringify(measures));
