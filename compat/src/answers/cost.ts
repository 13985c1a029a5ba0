/** So generous that no pause of the collector or the compiler bridges it. */
const MOST_RATIO = 30;

/** Compares the processor's time for two jobs, which other programs on a busy machine do not add to. */
export function costBeside(baseline: () => void, work: () => void): "comparable" | "far more" {
  const most = processorTimeOf(() => {
    for (let run = 0; run < MOST_RATIO; run++) baseline();
  });
  return processorTimeOf(work) <= most ? "comparable" : "far more";
}

function processorTimeOf(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}
