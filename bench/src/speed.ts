import { agree } from "./agreement.ts";
import { PEERS } from "./contestants.ts";
import { FLOORS, type Floor, type Inputs, JOBS, type Job, type JobName } from "./jobs.ts";
import { runContestant } from "./processes.ts";

/** A library that takes this many times the best one's time for a job cannot win it, so it is not timed again. */
const OUT_OF_THE_RACE = 3;

/** The nanoseconds that a contestant takes for a job; NaN where it cannot do it, or was not asked. */
export type Timings = (contestant: string, job: JobName | Floor) => number;

/** The library that is quickest at a job, if any does it. */
export function bestPeer(job: JobName | Floor, nanos: Timings): string | undefined {
  return PEERS.filter((peer) => nanos(peer, job) > 0).sort((a, b) => nanos(a, job) - nanos(b, job))[0];
}

/** The contestant whose time is gotime's for a job: compat-go where it has the job. */
export function ownOf(job: JobName, nanos: Timings): string {
  return Number.isNaN(nanos("gotime", job)) ? "modular" : "gotime";
}

function isInTheRace(contestant: string, job: JobName | Floor, nanos: Timings): boolean {
  const most = PEERS.includes(contestant) ? OUT_OF_THE_RACE * nanos(bestPeer(job, nanos) ?? "", job) : Infinity;
  return nanos(contestant, job) <= most;
}

/** Times the contestants, and checks that each gives the results of the first that did the job. */
export function measureSpeed(contestants: string[], jobs: JobName[], inputs: Inputs, rounds: number): Timings {
  const best = new Map<string, number>();
  const nanos: Timings = (contestant, job) => best.get(`${contestant} ${job}`) ?? NaN;
  const expected = new Map<string, unknown[]>();
  // The contestants take turns, so that a slow spell of the machine does not fall on one alone.
  for (let round = 1; round <= rounds; round++) {
    for (const contestant of contestants) {
      const wanted = [...jobs, ...FLOORS].filter((job) => round === 1 || isInTheRace(contestant, job, nanos));
      if (wanted.length === 0) continue;
      for (const [job, measure] of Object.entries(runContestant(contestant, wanted, inputs))) {
        const work = (JOBS as Record<string, Job>)[job]?.baseline ?? job;
        const first = expected.get(work) ?? measure.digests;
        expected.set(work, first);
        if (!agree(measure.digests, first)) throw new Error(`${contestant} gives other results for ${job}`);
        best.set(`${contestant} ${job}`, Math.min(best.get(`${contestant} ${job}`) ?? Infinity, measure.nanos));
      }
    }
  }
  return nanos;
}
