import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { agree } from "./agreement.ts";
import { builtPackagesOf } from "./commit-build.ts";
import { copyPrograms } from "./commit-programs.ts";
import { OWN, titleOf } from "./contestants.ts";
import { type Inputs, JOBS, type JobName } from "./jobs.ts";
import { PROGRAMS, runContestant, startStepper } from "./processes.ts";
import { figure, geometricMean, ratioWithin, section } from "./report.ts";

/** A job may take this many times as long as in the other commit. */
const MOST_SLOWDOWN = 1.15;

/** The nanoseconds of one job on both sides, measured one straight after the other. */
interface Pair {
  now: number;
  before: number;
}

/** One library in the working tree and in another commit. */
interface Race {
  library: string;
  /** A pair from each round, for each job that both sides do. */
  times: Map<JobName, Pair[]>;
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
      for (const race of races) await runRound(race, programs, inputs, round);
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
    else race.times.set(job, []);
  }
  return race;
}

/** The sides take turns at each job, since a shared machine is slow for seconds at a time. */
async function runRound({ library, times }: Race, programs: string, inputs: Inputs, round: number): Promise<void> {
  const steppers = { now: startStepper(library, inputs, PROGRAMS), before: startStepper(library, inputs, programs) };
  const sides = round % 2 === 0 ? (["now", "before"] as const) : (["before", "now"] as const);
  try {
    for (const [job, pairs] of times) {
      const pair = { now: NaN, before: NaN };
      for (const side of sides) pair[side] = await steppers[side].nanosOf(job);
      pairs.push(pair);
    }
  } finally {
    for (const side of sides) steppers[side].stop();
  }
}

/** The pair with the median ratio. */
function typical(pairs: Pair[] = []): Pair {
  const sorted = [...pairs].sort((a, b) => a.now / a.before - b.now / b.before);
  return sorted[pairs.length >> 1] ?? { now: NaN, before: NaN };
}

function report(commit: string, races: Race[], jobs: JobName[]): void {
  const cellsOf = ({ times }: Race, job: JobName): string[] => {
    const { now, before } = typical(times.get(job));
    return [figure(now), figure(before), ratioWithin(now / before, MOST_SLOWDOWN)];
  };
  const meanOf = ({ times }: Race): string =>
    ratioWithin(geometricMean([...times.values()].map(typical).map(({ now, before }) => now / before)), MOST_SLOWDOWN);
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
