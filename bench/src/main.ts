// Prints the benchmark as Markdown, and fails if a target is missed. Arguments name the contestants to run; by default, all.

import { cpus } from "node:os";
import { makeInputs } from "./inputs.ts";
import { JOBS, type JobName } from "./jobs.ts";
import { type Measures, runContestant, runNode, runtimeVersions } from "./processes.ts";

/** Start-up may take this many times Luxon's. */
const START_UP_TARGET = 1.25;
const PEERS = ["js-joda", "luxon", "moment-timezone", "date-fns", "js-temporal", "temporal-polyfill", "parse-duration"];
const CONTESTANTS = ["gotime", "go", "date", ...PEERS, "gotime@26", "native-temporal@26"];
const ROUNDS = 5;
const COLD_STARTS = 15;
/** Libraries differ at month ends and in folds, and Moment's and js-joda's zone data may be older. */
const LEAST_AGREEMENT = 0.9;

const jobNames = Object.keys(JOBS) as JobName[];
const chosen =
  process.argv.length > 2 ? ["gotime", ...process.argv.slice(2).filter((name) => name !== "gotime")] : CONTESTANTS;
const inputs = makeInputs();
const best = new Map<string, number>();
const nanos = (contestant: string, job: JobName): number => best.get(`${contestant} ${job}`) ?? Infinity;
const figure = (value: number): string =>
  Number.isFinite(value) ? Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en") : "";

function table(head: string[], rows: string[][]): void {
  console.log(`${[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`);
}

function verdict(text: string, isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? text : `${text} MISSED`;
}

function measureSpeed(): void {
  let expected: Measures | undefined;
  // The contestants take turns, so that a slow spell of the machine does not fall on one alone.
  for (let round = 1; round <= ROUNDS; round++) {
    for (const contestant of chosen) {
      const measures = runContestant(contestant, inputs);
      expected ??= measures;
      for (const job of jobNames) {
        const measure = measures[job];
        if (!measure) continue;
        const agreed = measure.digests.filter((digest, index) => digest === expected?.[job]?.digests[index]).length;
        if (agreed < LEAST_AGREEMENT * inputs.millis.length)
          throw new Error(`${contestant} gives other results for ${job}`);
        best.set(`${contestant} ${job}`, Math.min(nanos(contestant, job), measure.nanos));
      }
    }
  }
}

function targetRow(job: JobName): string[] {
  const own = nanos("gotime", job);
  const peer = PEERS.reduce((a, b) => (nanos(b, job) < nanos(a, job) ? b : a));
  const lead = nanos(peer, job) / own;
  const againstGo = own / nanos("go", job);
  const beatsDate = job !== "parseRfc3339" || own < nanos("date", job);
  return [
    JOBS[job].title,
    figure(own),
    `${peer} ${figure(nanos(peer, job))}`,
    verdict(`${figure(lead)}x`, lead >= JOBS[job].lead && beatsDate),
    figure(nanos("go", job)),
    verdict(`${figure(againstGo)}x`, againstGo <= 2 || job === "add" || job === "before"),
  ];
}

function otherRows(): string[][] {
  const bytes = runNode<Record<"instant" | "time" | "now" | "date", number>>("memory");
  const { near, far } = runNode<{ near: number; far: number }>("far-dates");
  const starts = Array.from({ length: COLD_STARTS }, () => ({
    own: runNode<number>("cold-start", "gotime"),
    luxon: runNode<number>("cold-start", "luxon"),
  }));
  const own = Math.min(...starts.map((start) => start.own));
  const luxon = Math.min(...starts.map((start) => start.luxon));
  return [
    ["bytes an Instant", verdict(`${bytes.instant}`, bytes.instant <= 56), `a Date: ${bytes.date}`],
    ["bytes a Time", verdict(`${bytes.time}`, Math.max(bytes.time, bytes.now) <= 100), `from Now: ${bytes.now}`],
    [
      "ms from import to a formatted time in a zone",
      verdict(figure(own), own <= START_UP_TARGET * luxon),
      `Luxon: ${figure(luxon)}`,
    ],
    [
      "ns to make and format a date in the year 200 billion",
      verdict(figure(far), far <= 10 * near),
      `in 2026: ${figure(near)}`,
    ],
  ];
}

console.log(`${runtimeVersions()}, on ${cpus().length} cores of ${cpus()[0]?.model}. Nanoseconds a call.\n`);
measureSpeed();
table(["job", "gotime", "best library", "gotime's lead", "Go", "gotime's time to Go's"], jobNames.map(targetRow));
table(
  ["", ...jobNames],
  chosen.map((contestant) => [contestant, ...jobNames.map((job) => figure(nanos(contestant, job)))]),
);
table(["", "gotime", "beside"], otherRows());
