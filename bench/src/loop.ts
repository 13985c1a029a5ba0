// The build writes this file whole, outside any shared chunk, so that each import of it with a new query is a new copy.

/** A sample is long enough to take in garbage collections, and short enough that some run undisturbed. */
const SAMPLE_MILLIS = 3;
/** A job has warmed up, and so ends, when this much processor time brings no sample that is clearly quicker. */
const SETTLED_MILLIS = 80;
const CLEARLY_QUICKER = 0.95;
/** A slow library needs this many to warm up. */
const LEAST_SAMPLES = 12;

/** Keeps the last results alive, so that no work can be optimised away. */
export const results: unknown[] = [];
export let flattened = 0;

/** A job gets its share of the processor, and so time to warm up, however busy the machine is. */
function cpuMillis(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function pass(run: (index: number) => unknown, count: number): void {
  for (let index = 0; index < count; index++) {
    const result = run(index);
    // Reading a character makes the engine join a string that was built from pieces.
    if (typeof result === "string") flattened ^= result.charCodeAt(result.length >> 1);
    results[index] = result;
  }
}

async function asyncPass(run: (index: number) => unknown, count: number): Promise<void> {
  for (let index = 0; index < count; index++) results[index] = await run(index);
}

/** Yields whenever a pass of `count` calls is due, and returns the nanoseconds that one call took in the quickest sample. */
function* sampling(count: number): Generator<void, number> {
  let best = Infinity;
  let end = cpuMillis() + SETTLED_MILLIS;
  for (let samples = 0; samples < LEAST_SAMPLES || cpuMillis() < end; samples++) {
    const start = performance.now();
    let calls = 0;
    let elapsed = 0;
    for (; elapsed < SAMPLE_MILLIS; elapsed = performance.now() - start) {
      yield;
      calls += count;
    }
    const nanos = (elapsed * 1e6) / calls;
    if (nanos < CLEARLY_QUICKER * best) end = cpuMillis() + SETTLED_MILLIS;
    best = Math.min(best, nanos);
  }
  return best;
}

/** The nanoseconds that one call takes in the quickest sample. Noise only ever adds time, and the first samples warm up. */
export function measure(run: (index: number) => unknown, count: number): number {
  const samples = sampling(count);
  let step = samples.next();
  for (; !step.done; step = samples.next()) pass(run, count);
  return step.value;
}

/** The same, for calls that are awaited one by one. */
export async function measureAsync(run: (index: number) => unknown, count: number): Promise<number> {
  const samples = sampling(count);
  let step = samples.next();
  for (; !step.done; step = samples.next()) await asyncPass(run, count);
  return step.value;
}
