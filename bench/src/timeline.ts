// Measures the timeline example beside GNU sort. It needs the built examples, and GNU time for the memory.

import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as time from "@gotime/compat-go";

/** What merging logs costs. */
export interface TimelineRatios {
  /** The processor time, in units of what `sort` takes for the same files. */
  time: number;
  /** The peak of resident memory, in units of the files' size. */
  memory: number;
}

interface Cost {
  seconds: number;
  bytes: number;
}

const PROGRAM = fileURLToPath(new URL("../../apps/timeline/dist/main.js", import.meta.url));
const ZONE = "America/New_York";
const LINE_LENGTH = 80;
const START_MICROS = Date.UTC(2024, 5, 3) * 1000;
const MAX_STEP_MICROS = 600_000;

/** One log each: slog's text, a wall time that needs the zone, a web server's, and JSON. */
const LINE_FORMS: readonly ((t: time.Time, message: string, dice: number) => string)[] = [
  (t, message) => `time=${t.Format(time.RFC3339Nano)} level=INFO msg=${message}`,
  (t, message) => `${t.Format("2006/01/02 15:04:05.000000")} worker finished ${message}`,
  (t, message, dice) =>
    `192.0.2.${dice % 256} - - [${t.Format("02/Jan/2006:15:04:05 -0700")}] "GET /${message}" 200 17`,
  (t, message, dice) =>
    `{"level":"${dice % 4 ? "info" : "error"}","time":"${t.UTC().Format("2006-01-02T15:04:05.000Z07:00")}","msg":"${message}"}`,
];

/** Merges `lineCount` seeded lines of 80 bytes from four logs, and gives the best of `rounds` runs of each program. */
export function measureTimeline(lineCount = 1_000_000, rounds = 3): TimelineRatios {
  const folder = mkdtempSync(join(tmpdir(), "gotime-timeline-"));
  try {
    const files = writeLogs(folder, lineCount);
    const size = files.reduce((sum, file) => sum + statSync(file).size, 0);
    const sorts: Cost[] = [];
    const merges: Cost[] = [];
    for (let round = 0; round < rounds; round++) {
      sorts.push(costOf(folder, ["sort", ...files]));
      merges.push(costOf(folder, [process.execPath, PROGRAM, "--assume", ZONE, ...files]));
    }
    checkMerged(folder, lineCount);
    const least = (costs: Cost[], key: keyof Cost): number => Math.min(...costs.map((cost) => cost[key]));
    return { time: least(merges, "seconds") / least(sorts, "seconds"), memory: least(merges, "bytes") / size };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function writeLogs(folder: string, lineCount: number): string[] {
  const location = time.LoadLocation(ZONE);
  // The minimal standard generator of Park and Miller.
  let seed = 1;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed;
  };
  return LINE_FORMS.map((lineOf, index) => {
    const lines: string[] = [];
    for (let count = index, micros = START_MICROS; count < lineCount; count += LINE_FORMS.length) {
      micros += random() % MAX_STEP_MICROS;
      const t = time.UnixMicro(micros).In(location);
      const dice = random();
      const room = LINE_LENGTH - `${lineOf(t, "", dice)}\n`.length;
      lines.push(`${lineOf(t, `job-${dice.toString(36)}`.padEnd(room, "x").slice(0, room), dice)}\n`);
    }
    const file = join(folder, `${index}.log`);
    writeFileSync(file, lines.join(""));
    return file;
  });
}

/** Runs a command with its output in a file. Processor time counts every thread, and suffers less from a busy machine. */
function costOf(folder: string, command: string[]): Cost {
  const report = join(folder, "cost");
  const output = openSync(join(folder, "output"), "w");
  const { error, status, stderr } = spawnSync("time", ["--format=%U %S %M", `--output=${report}`, ...command], {
    stdio: ["ignore", output, "pipe"],
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  closeSync(output);
  if (status !== 0) throw new Error(`GNU time could not measure ${command[0]}: ${error?.message ?? stderr}`);
  const [user = NaN, system = NaN, kibibytes = NaN] = readFileSync(report, "utf8").split(" ").map(Number);
  return { seconds: user + system, bytes: kibibytes * 1024 };
}

function checkMerged(folder: string, lineCount: number): void {
  const times = readFileSync(join(folder, "output"), "latin1").match(/^\S+/gm) ?? [];
  const millis = times.map((text) => Date.parse(text));
  if (millis.length !== lineCount || !millis.every((value, index) => value >= (millis[index - 1] ?? 0)))
    throw new Error("the timeline did not put every line in order");
}
