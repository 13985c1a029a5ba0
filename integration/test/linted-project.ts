import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/packages.mjs";
import { run } from "./fresh-clone.ts";

const MANUAL = readFileSync(join(root, "apps/docs/guide/linting.md"), "utf8");
const TOOLS = ["eslint", "typescript", "typescript-eslint"];

/** Each line that has a fault names its rule. */
const PROGRAM = `import * as time from "@gotime/compat-go";
import { CivilDate } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { format } from "@gotime/format";

time.Now() === time.ZeroTime; // no-identity-comparison
time.Now().Location() === time.UTC;
[Instant.now()].includes(Instant.MAX); // no-identity-comparison
new Set([CivilDate.MIN]); // no-identity-comparison
time.Second < time.Minute; // no-coercion
[Duration.ZERO].sort(); // no-coercion
time.Now().Format("2006-02-01"); // no-layout-slip
format(Instant.now(), "03:04"); // no-layout-slip
await Promise.race([time.After(time.Second)]); // no-lost-receive
await time.NewTimer(time.Second); // no-lost-receive
`;

export const EXPECTED_PROBLEMS = PROGRAM.split("\n").flatMap((line, index) =>
  line.includes("// ") ? `${index + 1} gotime/${line.split("// ")[1]}` : [],
);

/**
 * What ESLint finds in that program, in a folder of `project`, where gotime's entries start with `prefix`.
 * The config is first checked against ESLint's own types.
 */
export function lintWithManualsConfig(project: string, prefix: string): string[] {
  const folder = join(project, "linted");
  const modules = join(folder, "node_modules");
  mkdirSync(modules, { recursive: true });
  for (const tool of TOOLS) {
    symlinkSync(realpathSync(join(root, "packages/eslint-plugin/node_modules", tool)), join(modules, tool), "junction");
  }
  const compilerOptions = { module: "nodenext", strict: true, skipLibCheck: true, noEmit: true, checkJs: true };
  const files = {
    "eslint.config.mjs": /```js\n([\s\S]*?)```/.exec(MANUAL)[1],
    "program.mts": PROGRAM,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["program.mts"] }),
    "tsconfig.config.json": JSON.stringify({ compilerOptions, files: ["eslint.config.mjs"] }),
  };
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(folder, name), text.replaceAll("@gotime/", prefix));

  run(folder, process.execPath, join(modules, "typescript/bin/tsc"), "--project", "tsconfig.config.json");
  const script = `new (require("eslint").ESLint)().lintFiles(".").then((results) => console.log(JSON.stringify(results)))`;
  const results = JSON.parse(run(folder, process.execPath, "--eval", script));
  return results.flatMap(({ messages }) => messages).map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`);
}
