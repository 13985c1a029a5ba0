import { parseArgs } from "node:util";
import { hashOf } from "./commit-build.ts";
import { OWN, RIVALS, VARIANTS } from "./contestants.ts";
import { JOBS, type Job, type JobName } from "./jobs.ts";

const FULL_ROUNDS = 4;
const QUICK_ROUNDS = 3;

/** The command's help. */
export const USAGE = `Usage: npm run bench -- [CONTESTANT...] [--only PATTERN] [--against COMMIT]... [--rounds N]

  CONTESTANT        runs only these beside gotime; "gotime" runs gotime alone
  --only PATTERN    runs the jobs whose name matches a regular expression, in any letter case,
                    without the aged processes, Node 26, memory and start-up
  --against COMMIT  compares the working tree with a commit, and with no contestant unless one is named
  --rounds N        takes the best of N rounds, or the median with --against: by default ${FULL_ROUNDS}, or ${QUICK_ROUNDS} with --only

Contestants: ${[...RIVALS, ...VARIANTS].join(" ")}

Jobs: ${Object.keys(JOBS).join(" ")}`;

/** What the command line asks for. */
export interface Options {
  wantsHelp: boolean;
  /** With gotime's own first; none if only commits are compared. */
  contestants: string[];
  jobs: JobName[];
  /** The hashes of the commits to compare with. */
  commits: string[];
  rounds: number;
  /** Whether to measure memory, start-up and the timeline too. */
  wantsFootprint: boolean;
}

/** Reads the command line, and throws if it asks for something that does not exist. */
export function readOptions(): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: "string" },
      against: { type: "string", multiple: true },
      rounds: { type: "string" },
      help: { type: "boolean" },
    },
  });
  const { only, against = [], help = false } = values;
  const isQuick = only !== undefined;
  const rounds = Number(values.rounds ?? (isQuick ? QUICK_ROUNDS : FULL_ROUNDS));
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new RangeError(`--rounds must be a positive integer, got ${values.rounds}`);
  const byDefault = against.length > 0 ? [] : [...RIVALS, ...(isQuick ? [] : VARIANTS)];
  return {
    wantsHelp: help,
    contestants: contestantsWith(positionals.length > 0 ? positionals : byDefault),
    jobs: jobsMatching(new RegExp(only ?? "", "i")),
    commits: against.map(hashOf),
    rounds,
    wantsFootprint: !isQuick && against.length === 0,
  };
}

function contestantsWith(names: string[]): string[] {
  const unknown = names.find((name) => ![...OWN, ...RIVALS, ...VARIANTS].includes(name));
  if (unknown !== undefined) throw new RangeError(`there is no contestant ${JSON.stringify(unknown)}`);
  return names.length === 0 ? [] : [...new Set([...OWN, ...names, ...(names.includes("go") ? ["floors"] : [])])];
}

/** A job brings its baseline with it. */
function jobsMatching(pattern: RegExp): JobName[] {
  const all = Object.keys(JOBS) as JobName[];
  const matches = all.filter((job) => pattern.test(job));
  if (matches.length === 0) throw new RangeError(`no job matches ${pattern}`);
  const baselines = matches.map((job) => (JOBS[job] as Job).baseline);
  return all.filter((job) => matches.includes(job) || baselines.includes(job));
}
