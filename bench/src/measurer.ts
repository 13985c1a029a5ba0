import type { JobName, Library, Measure, Order, Task } from "./jobs.ts";

/** Measures a job, or gives `undefined` if the library does not have it. */
export type Measurer = (job: string) => Promise<Measure | undefined>;

/** Loads the library that `order` names into this process. */
export async function loadMeasurer({ library: name, isAged, isTrial, inputs }: Order): Promise<Measurer> {
  if (isAged) (await import("./age.ts")).age();
  const url = new URL(`libraries/${name}.js`, import.meta.url);
  const { default: library }: { default: Library } = await import(url.href);
  const tasks = library(inputs);
  const count = inputs.millis.length;
  return async (job) => {
    const entry = tasks[job as JobName];
    if (entry === undefined) return undefined;
    const prepare = typeof entry === "function" ? entry : () => entry;
    return isTrial ? tryOut(prepare, count) : measure(job, prepare(), count);
  };
}

async function measure(job: string, task: Task, count: number): Promise<Measure> {
  const { run, digest, isAsync, calls = count } = task;
  // A copy of the loop for each job, so that what the engine learnt from one does not slow the next.
  const loop: typeof import("./loop.ts") = await import(new URL(`loop.js?${job}`, import.meta.url).href);
  const nanos = isAsync ? await loop.measureAsync(run, calls) : loop.measure(run, calls);
  return { nanos, digests: (loop.results.slice(0, calls) as never[]).map((result) => digest(result)) };
}

async function tryOut(prepare: () => Task, count: number): Promise<Measure> {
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
