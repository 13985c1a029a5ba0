/** A sample is long enough to take in garbage collections, and short enough that some run undisturbed. */
const SAMPLE_MILLIS = 3;
const JOB_MILLIS = 150;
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

/** The nanoseconds that one call takes in the quickest sample. Noise only ever adds time, and the first samples warm up. */
export function measure(run: (index: number) => unknown, count: number): number {
  let best = Infinity;
  const end = cpuMillis() + JOB_MILLIS;
  for (let samples = 0; samples < LEAST_SAMPLES || cpuMillis() < end; samples++) {
    const start = performance.now();
    let calls = 0;
    let elapsed = 0;
    for (; elapsed < SAMPLE_MILLIS; elapsed = performance.now() - start) {
      pass(run, count);
      calls += count;
    }
    best = Math.min(best, (elapsed * 1e6) / calls);
  }
  return best;
}
