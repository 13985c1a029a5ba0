import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Inputs, Measure, Order } from "./jobs.ts";

/** What one library took for each job that it can do. */
export type Measures = Record<string, Measure>;

/** The folder of the benchmark's built programs. */
export const PROGRAMS = fileURLToPath(new URL(".", import.meta.url));
const NODE_26 = join(PROGRAMS, "../../integration/node_modules/node/bin/node");

function jsonFrom<T>(command: string, args: string[], input = "", cwd?: string): T {
  return JSON.parse(execFileSync(command, args, { cwd, input, encoding: "utf8", maxBuffer: 1e8 }));
}

/** Runs one of this folder's programs in a process of its own, and gives the JSON that it prints. */
export function runNode<T>(program: string, argument = ""): T {
  return jsonFrom(process.execPath, ["--expose-gc", join(PROGRAMS, `${program}.js`), argument]);
}

/** How a contestant is run. */
export interface RunOptions {
  /** A copy of the programs that imports another commit's packages. */
  programs?: string;
  isTrial?: boolean;
}

/** Measures one contestant: `go`, or a file of libraries/, with `@26` after it for Node 26 or `@aged` for an aged process. */
export function runContestant(contestant: string, jobs: string[], inputs: Inputs, options: RunOptions = {}): Measures {
  const { programs = PROGRAMS, isTrial = false } = options;
  const [library = "", variant] = contestant.split("@");
  const order = JSON.stringify({ library, isAged: variant === "aged", isTrial, jobs, inputs } satisfies Order);
  if (library === "go") return jsonFrom("go", ["run", "."], order, join(PROGRAMS, "../go"));
  const node = variant === "26" ? NODE_26 : process.execPath;
  return jsonFrom(node, ["--expose-gc", join(programs, "worker.js")], order);
}

/** A process that measures one job at a time, and is idle in between. */
export interface Stepper {
  nanosOf(job: string): Promise<number>;
  stop(): void;
}

/** Starts a file of libraries/ in such a process. */
export function startStepper(library: string, inputs: Inputs, programs: string): Stepper {
  const order: Order = { library, isAged: false, isTrial: false, jobs: [], inputs };
  const child = fork(join(programs, "stepper.js"), { execArgv: ["--expose-gc"] });
  const exit = new AbortController();
  child.on("exit", () => exit.abort(new Error(`the process of ${library} ended`)));
  return {
    async nanosOf(job) {
      child.send({ order, job });
      const [nanos] = await once(child, "message", { signal: exit.signal });
      return nanos;
    },
    stop: () => child.kill(),
  };
}

/** The versions of the runtimes. */
export function runtimeVersions(): string {
  const ask = (program: string, ...args: string[]): string => execFileSync(program, args, { encoding: "utf8" }).trim();
  return `Node ${process.version} and ${ask(NODE_26, "--version")}, ${ask("go", "env", "GOVERSION")}`;
}
