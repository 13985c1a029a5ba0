import { PEERS, titleOf } from "./contestants.ts";
import { FLOORS, JOBS, type Job, type JobName } from "./jobs.ts";
import { figure, geometricMean, ratioWithin, section, verdict } from "./report.ts";
import { bestPeer, ownOf, type Timings } from "./speed.ts";

/** The most that each ratio may be. */
const TARGETS = { toGo: 1.5, toLimit: 2, meanToLimit: 1.25, aged: 1.25, toTwin: 1.3, toTemporal: 1 };

/** Prints a table for each kind of comparison that was measured. */
export function reportSpeed(jobs: JobName[], nanos: Timings): void {
  reportRivals(jobs, nanos);
  reportGo(
    jobs.filter((job) => nanos("go", job) > 0),
    nanos,
  );
  reportOwn(jobs, nanos);
  reportOthers(jobs, nanos);
}

function rivalOf(job: JobName, nanos: Timings): { name: string; time: number } {
  const { baseline, rival = bestPeer(job, nanos) ?? "" }: Job = JOBS[job];
  if (baseline) return { name: "gotime without them", time: nanos(ownOf(job, nanos), baseline as JobName) };
  return { name: titleOf(rival), time: nanos(rival, job) };
}

function outcome(ratio: number): string {
  return ratio <= 1 ? `${figure(1 / ratio)}x as fast` : "**slower**";
}

function reportRivals(jobs: JobName[], nanos: Timings): void {
  const rows = jobs.flatMap((job) => {
    const { title, lead = 1 }: Job = JOBS[job];
    const own = nanos(ownOf(job, nanos), job);
    const { name, time } = rivalOf(job, nanos);
    if (Number.isNaN(time)) return [];
    const ratio = own / time;
    const target = verdict(figure(1 / lead), ratio <= 1 / lead);
    return [[title, figure(own), name, figure(time), figure(ratio), target, outcome(ratio)]];
  });
  section("Beside the best rival", ["job", "gotime", "rival", "its time", "ratio", "target", "gotime is"], rows);
}

function reportGo(jobs: JobName[], nanos: Timings): void {
  if (jobs.length === 0) return;
  const limitOf = (job: JobName): number => {
    const floor = JOBS[job].makes.reduce((sum, part) => sum + nanos("floors", part), 0);
    return Math.max(nanos("go", job) + floor, nanos("floors", "object"));
  };
  const toLimit = (job: JobName): number => nanos("gotime", job) / limitOf(job);
  const rows = jobs.map((job) => [
    JOBS[job].title,
    ...[nanos("gotime", job), nanos("go", job), limitOf(job)].map(figure),
    ratioWithin(toLimit(job), TARGETS.toLimit),
    JOBS[job].racesGo ? ratioWithin(nanos("gotime", job) / nanos("go", job), TARGETS.toGo) : "",
  ]);
  const mean = ratioWithin(geometricMean(jobs.map(toLimit)), TARGETS.meanToLimit);
  section(
    "Beside Go",
    ["job", "compat-go", "Go", "limit", "to limit", "to Go"],
    [...rows, ["geometric mean", "", "", "", mean, ""]],
  );
  console.log(`Floors: ${FLOORS.map((floor) => `${floor} ${figure(nanos("floors", floor))}`).join(", ")}.\n`);
}

function reportOwn(jobs: JobName[], nanos: Timings): void {
  const toTwin = (job: JobName): number => nanos("modular", job) / nanos("gotime", job);
  const aged = (job: JobName): number => nanos(`${ownOf(job, nanos)}@aged`, job) / nanos(ownOf(job, nanos), job);
  const rows = jobs.map((job) => [
    JOBS[job].title,
    figure(nanos("gotime", job)),
    figure(nanos("modular", job)),
    ratioWithin(toTwin(job), TARGETS.toTwin),
    ratioWithin(aged(job), TARGETS.aged),
    ratioWithin(nanos("modular@26", job) / nanos("native-temporal@26", job), TARGETS.toTemporal),
  ]);
  const means = [
    ratioWithin(geometricMean(jobs.map(toTwin)), TARGETS.toTwin),
    ratioWithin(geometricMean(jobs.map(aged)), TARGETS.aged),
  ];
  section(
    "Every job",
    ["job", "compat-go", "modular", "modular to compat-go", "aged", "to Temporal on Node 26"],
    [...rows, ["geometric mean", "", "", ...means, ""]],
  );
}

/** `Date` keeps only milliseconds, so it sets few targets. Where it is quicker, this table still shows it. */
function reportOthers(jobs: JobName[], nanos: Timings): void {
  const rows = jobs.flatMap((job) => {
    const own = nanos(ownOf(job, nanos), job);
    const others = ["date", ...PEERS]
      .filter((name) => nanos(name, job) > 0)
      .sort((a, b) => nanos(a, job) - nanos(b, job));
    const times = others.map((name) => {
      const text = `${titleOf(name)} ${figure(nanos(name, job))}`;
      return nanos(name, job) < own ? `**${text}**` : text;
    });
    return others.length > 0 ? [[JOBS[job].title, figure(own), times.join(", ")]] : [];
  });
  section("Every library", ["job", "gotime", "others, in bold where they are faster"], rows);
}
