import { makeInputs } from "./inputs.ts";
import { type Floor, JOBS, type Job, type JobName } from "./jobs.ts";
import { runContestant } from "./processes.ts";
import { figure, geometricMean, ratioWithin, table } from "./report.ts";

const PEERS = [
  "js-joda",
  "luxon",
  "moment-timezone",
  "date-fns",
  "js-temporal",
  "temporal-polyfill",
  "parse-duration",
  "postgres-date",
  "strftime",
  "d3-time-format",
];
/** `gotime` is compat-go, and `modular` the other packages. */
export const OWN = ["gotime", "modular", "floors"];
export const OTHERS = ["go", "gotime@aged", "modular@aged", "date", ...PEERS, "modular@26", "native-temporal@26"];
const FLOORS: Floor[] = ["object", "bigint", "bytes", "clocks"];

/** The most that each ratio may be. */
const TARGETS = { toGo: 1.5, toLimit: 2, meanToLimit: 1.25, aged: 1.25, toTwin: 1.3, toTemporal: 1 };
/** Libraries differ at month ends and in folds, and Moment's and js-joda's zone data may be older. */
const LEAST_AGREEMENT = 0.9;

/** The nanoseconds that a contestant takes for a job; NaN where it cannot do it, or was not asked. */
type Timings = (contestant: string, job: JobName | Floor) => number;

/** Times the contestants, and checks that each gives the results of the first that did the job. */
export function measureSpeed(contestants: string[], jobs: JobName[], rounds: number): Timings {
  const inputs = makeInputs();
  const best = new Map<string, number>();
  const expected = new Map<string, unknown[]>();
  // The contestants take turns, so that a slow spell of the machine does not fall on one alone.
  for (let round = 1; round <= rounds; round++) {
    for (const contestant of contestants) {
      for (const [job, { nanos, digests }] of Object.entries(runContestant(contestant, [...jobs, ...FLOORS], inputs))) {
        if (!expected.has(job)) expected.set(job, digests);
        const agreed = digests.filter((digest, index) => digest === expected.get(job)?.[index]).length;
        if (agreed < LEAST_AGREEMENT * digests.length) throw new Error(`${contestant} gives other results for ${job}`);
        best.set(`${contestant} ${job}`, Math.min(best.get(`${contestant} ${job}`) ?? Infinity, nanos));
      }
    }
  }
  return (contestant, job) => best.get(`${contestant} ${job}`) ?? NaN;
}

function ratiosOf(
  job: JobName,
  nanos: Timings,
): Record<"toGo" | "toLimit" | "aged" | "toTwin" | "toTemporal" | "lead", number> & { peer?: string } {
  const own = Number.isNaN(nanos("gotime", job)) ? "modular" : "gotime";
  const floor = JOBS[job].makes.reduce((sum, part) => sum + nanos("floors", part), 0);
  const limit = Math.max(nanos("go", job) + floor, nanos("floors", "object"));
  const [peer] = PEERS.filter((name) => nanos(name, job) > 0).sort((a, b) => nanos(a, job) - nanos(b, job));
  return {
    toGo: nanos(own, job) / nanos("go", job),
    toLimit: nanos(own, job) / limit,
    aged: nanos(`${own}@aged`, job) / nanos(own, job),
    toTwin: nanos("modular", job) / nanos("gotime", job),
    toTemporal: nanos("modular@26", job) / nanos("native-temporal@26", job),
    lead: nanos(peer ?? "", job) / nanos(own, job),
    peer,
  };
}

/** Prints the ratios beside their targets, and then every time. */
export function reportSpeed(contestants: string[], jobs: JobName[], nanos: Timings): void {
  const ratios = jobs.map((job) => ({ job, ...ratiosOf(job, nanos) }));
  const rows = ratios.map(({ job, toGo, toLimit, aged, toTwin, toTemporal, lead, peer }) => {
    const { title, racesGo, lead: leastLead = 1 }: Job = JOBS[job];
    return [
      title,
      ...["gotime", "modular", "go"].map((contestant) => figure(nanos(contestant, job))),
      ratioWithin(toLimit, 0, TARGETS.toLimit),
      racesGo ? ratioWithin(toGo, 0, TARGETS.toGo) : "",
      ratioWithin(aged, 0, TARGETS.aged),
      ratioWithin(toTwin, 0, TARGETS.toTwin),
      ratioWithin(toTemporal, 0, TARGETS.toTemporal),
      peer ? `${ratioWithin(lead, leastLead, Infinity)} ${peer}` : "",
    ];
  });
  const mean = (name: "toLimit" | "aged" | "toTwin"): string =>
    ratioWithin(geometricMean(ratios.map((row) => row[name])), 0, TARGETS[name === "toLimit" ? "meanToLimit" : name]);
  table(
    ["job", "compat-go", "modular", "Go", "to limit", "to Go", "aged", "modular to twin", "to Temporal", "lead"],
    [...rows, ["geometric mean", "", "", "", mean("toLimit"), "", mean("aged"), mean("toTwin"), "", ""]],
  );
  console.log(`Floors: ${FLOORS.map((floor) => `${floor} ${figure(nanos("floors", floor))}`).join(", ")}.\n`);

  const rest = contestants.filter((contestant) => !OWN.includes(contestant) && contestant !== "go");
  const timesOf = (contestant: string): string[] =>
    jobs.filter((job) => nanos(contestant, job) > 0).map((job) => `${job} ${figure(nanos(contestant, job))}`);
  for (const contestant of rest) console.log(`- ${contestant}: ${timesOf(contestant).join(", ")}`);
}
