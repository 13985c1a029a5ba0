import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { binary } from "../built-packages.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const importFrom = (folder, file) =>
  `import { Temporal, Intl as TemporalIntl } from "${realpathSync(here(folder))}/${file}";`;

/** `argv` chooses one at run time, and `imports` and `lib` give a program its types. */
export const IMPLEMENTATIONS = [
  {
    title: "@js-temporal/polyfill",
    argv: ["@js-temporal/polyfill"],
    imports: importFrom("../../../node_modules/@js-temporal/polyfill", "index.js"),
    lib: "es2025",
  },
  {
    title: "temporal-polyfill",
    // This entry has every calendar, and never hands over to the runtime's Temporal.
    argv: ["temporal-polyfill/full/implementation"],
    imports: importFrom("../../node_modules/temporal-polyfill", "full/implementation.js"),
    lib: "es2025",
  },
  { title: "Node 26", argv: [], imports: "const TemporalIntl = Intl;", lib: "esnext" },
];

/** The JSON that a program of this folder prints. Its local zone is none that the values use. */
export function runInNode26(program, argv) {
  const options = { encoding: "utf8", maxBuffer: 2 ** 28, env: { ...process.env, TZ: "Asia/Tokyo" } };
  return JSON.parse(execFileSync(binary("node"), [here(program), ...argv], options));
}
