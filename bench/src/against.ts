import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { agree } from "./agreement.ts";
import { builtPackagesOf } from "./commit-build.ts";
import { copyPrograms } from "./commit-programs.ts";
import { OWN, titleOf } from "./contestants.ts";
import { type Inputs, JOBS, type JobName } from "./jobs.ts";
import { PROGRAMS, runContestant } from "./processes.ts";
import { figure, geometricMean, ratioWithin, section } from "./report.ts";

/** A job may take this many times as long as in the other commit. */
const MOST_SLOWDOWN = 1.15;

/** One library in the working tree and in another commit. */
interface Race {
  library: string;
  /** The least nanoseconds so far, for each job that both sides do. */
  times: Map<JobName, { now: number; before: number }>;
  /** Why the commit cannot do each of the library's other jobs. */
  leftOut: Map<JobName, string>;
}

/** Prints the working tree's times beside those of a commit, measured by the same code. */
export async function compareWith(hash: string, jobs: JobName[], inputs: Inputs, rounds: number): Promise<void> {
  const packages = builtPackagesOf(hash);
  const programs = mkdtempSync(join(tmpdir(), "gotime-bench-"));
  try {
    await copyPrograms(programs, packages);
    const races = OWN.map((library) => plan(library, programs, jobs, inputs));
    for (let round = 0; round < rounds; round++) {
      for (const race of races) runRound(race, programs, inputs, round);
    }
    report(hash.slice(0, 7), races, jobs);
  } finally {
    rmSync(programs, { recursive: true });
  }
}

/** Tries every job first. Both sides then run the same list, since one job changes how the engine compiles the next. */
function plan(library: string, programs: string, jobs: JobName[], inputs: Inputs): Race {
  const race: Race = { library, times: new Map(), leftOut: new Map() };
  const current = runContestant(library, jobs, inputs, { isTrial: true });
  const other = runContestant(library, jobs, inputs, { isTrial: true, programs });
  for (const job of jobs) {
    const [now, before] = [current[job], other[job]];
    if (!now || !before) continue;
    if (now.failure !== undefined) throw new Error(`${library} fails at ${job}: ${now.failure}`);
    if (before.failure !== undefined) race.leftOut.set(job, before.failure);
    else if (!agree(before.digests, now.digests)) race.leftOut.set(job, "it gives other results");
    else race.times.set(job, { now: Infinity, before: Infinity });
  }
  return race;
}

function runRound({ library, times }: Race, programs: string, inputs: Inputs, round: number): void {
  if (times.size === 0) return;
  // The sides take turns to go first.
  for (const side of round % 2 === 0 ? (["now", "before"] as const) : (["before", "now"] as const)) {
    const measures = runContestant(library, [...times.keys()], inputs, {
      programs: side === "now" ? PROGRAMS : programs,
    });
    for (const [job, best] of times) best[side] = Math.min(best[side], measures[job]!.nanos);
  }
}

function report(commit: string, races: Race[], jobs: JobName[]): void {
  const cellsOf = ({ times }: Race, job: JobName): string[] => {
    const { now = NaN, before = NaN } = times.get(job) ?? {};
    return [figure(now), figure(before), ratioWithin(now / before, MOST_SLOWDOWN)];
  };
  const meanOf = ({ times }: Race): string =>
    ratioWithin(geometricMean([...times.values()].map(({ now, before }) => now / before)), MOST_SLOWDOWN);
  section(
    `Beside ${commit}`,
    ["job", ...races.flatMap(({ library }) => [titleOf(library), `in ${commit}`, "ratio"])],
    [
      ...jobs.map((job) => [JOBS[job].title, ...races.flatMap((race) => cellsOf(race, job))]),
      ["geometric mean", ...races.flatMap((race) => ["", "", meanOf(race)])],
    ],
  );
  const leftOut = races.flatMap(({ library, leftOut }) =>
    [...leftOut].map(([job, reason]) => [JOBS[job].title, titleOf(library), `\`${reason}\``]),
  );
  section(`Left out, because ${commit} cannot do them`, ["job", "API", "reason"], leftOut);
}
