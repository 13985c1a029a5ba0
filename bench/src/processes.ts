import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Inputs, Measure, Order } from "./jobs.ts";

/** What one library took for each job that it can do. */
export type Measures = Record<string, Measure>;

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const NODE_26 = pathOf("../../integration/node_modules/node/bin/node");

/** Runs one of this folder's programs in a process of its own, and gives the JSON that it prints. */
export function runNode<T>(program: string, argument = "", input = "", node = process.execPath): T {
  return JSON.parse(
    execFileSync(node, ["--expose-gc", pathOf(`${program}.js`), argument], { input, encoding: "utf8", maxBuffer: 1e8 }),
  );
}

/** Measures one contestant: `go`, or a file of libraries/, with `@26` after it for Node 26 or `@aged` for an aged process. */
export function runContestant(contestant: string, jobs: string[], inputs: Inputs): Measures {
  const [library = "", variant] = contestant.split("@");
  const input = JSON.stringify({ library, isAged: variant === "aged", jobs, inputs } satisfies Order);
  if (library !== "go") return runNode("worker", "", input, variant === "26" ? NODE_26 : undefined);
  return JSON.parse(
    execFileSync("go", ["run", "."], { cwd: pathOf("../go"), input, encoding: "utf8", maxBuffer: 1e8 }),
  );
}

/** The versions of the runtimes. */
export function runtimeVersions(): string {
  const ask = (program: string, ...args: string[]): string => execFileSync(program, args, { encoding: "utf8" }).trim();
  return `Node ${process.version} and ${ask(NODE_26, "--version")}, ${ask("go", "env", "GOVERSION")}`;
}
