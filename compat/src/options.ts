import { parseArgs } from "node:util";
import { RELEASES } from "./releases.ts";

export const PARTS = ["calls", "stored", "types", "tests"] as const;
export type Part = (typeof PARTS)[number];

const USUAL_SEED = 2006;

export const USAGE: string = `Usage: npm run compat -- [--part PART]... [--release COMMIT]... [--only PATTERN] [--seed N] [--all]

  --part PART       ${PARTS.join(", ")}
  --release COMMIT  ${RELEASES.join(", ")}
  --only PATTERN    the calls, stored forms and test files whose name matches a regular expression
  --seed N          other arguments than those of CI
  --all             prints every difference, the allowed ones too, and every test file that is left out`;

export interface Options {
  wantsHelp: boolean;
  parts: readonly Part[];
  releases: readonly string[];
  only: RegExp;
  seed: number;
  showsAll: boolean;
  /** Whether each part runs all that it does in CI. Only then can a name or a list's entry be called unused. */
  isExhaustive: boolean;
}

export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      part: { type: "string", multiple: true },
      release: { type: "string", multiple: true },
      only: { type: "string" },
      seed: { type: "string" },
      all: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const seed = Number(values.seed ?? USUAL_SEED);
  if (!Number.isInteger(seed)) throw new RangeError(`--seed must be an integer, got ${values.seed}`);
  return {
    wantsHelp: values.help ?? false,
    parts: chosen("--part", PARTS, values.part),
    releases: chosen("--release", RELEASES, values.release),
    only: new RegExp(values.only ?? ""),
    seed,
    showsAll: values.all ?? false,
    isExhaustive: values.only === undefined && seed === USUAL_SEED,
  };
}

function chosen<T extends string>(flag: string, choices: readonly T[], asked: readonly string[] = choices): T[] {
  const unknown = asked.find((each) => !choices.includes(each as T));
  if (unknown !== undefined) throw new RangeError(`${flag} takes one of ${choices.join(", ")}, got ${unknown}`);
  return choices.filter((choice) => asked.includes(choice));
}
