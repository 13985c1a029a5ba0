// Installs and builds what `npm start` and `npm test` need, unless that is done already.
// With --all it installs the whole workspace: the other runtimes, the manual and the benchmark's peers.
// With --types or --all it writes the declarations too, which running a program does not need.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "./packages.mjs";
import { pnpm } from "./pnpm.mjs";

const NOT_BUILD_INPUTS = ["node_modules", "dist", "test"];

const wantsAll = process.argv.includes("--all");
const wantsTypes = wantsAll || process.argv.includes("--types");

/** @param {string} folder */
function sourcesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_BUILD_INPUTS.includes(name))
    .flatMap((item) => (item.isDirectory() ? sourcesUnder(join(folder, item.name)) : join(folder, item.name)));
}

/** Runs `step` unless it has run, in full or as far as is wanted, on these very files. */
async function unlessDone(name, files, isFull, step) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const record = `${digest} ${isFull ? "full" : "part"}`;
  const stamp = join(root, "node_modules", `.${name}`);
  if (existsSync(stamp) && [record, `${digest} full`].includes(readFileSync(stamp, "utf8"))) return;
  rmSync(stamp, { force: true });
  await step();
  writeFileSync(stamp, record);
}

const lockFile = join(root, "pnpm-lock.yaml");
await unlessDone("installed", [lockFile], wantsAll, () => {
  console.error("Installing and building; the first run takes a minute or two.");
  const filters = ["bench", "docs", "integration"].map((name) => `--filter=!@gotime/${name}`);
  pnpm("install", "--frozen-lockfile", ...(wantsAll ? [] : [...filters, "--include-workspace-root"]));
});

const builtFolders = [...packages.map(({ folder }) => folder), join(root, "examples")];
const inputs = [
  lockFile,
  join(root, "tsconfig.json"),
  ...[...builtFolders, join(root, "scripts")].flatMap(sourcesUnder),
];
if (!builtFolders.every((folder) => existsSync(join(folder, "dist")))) {
  rmSync(join(root, "node_modules", ".built"), { force: true });
}
await unlessDone("built", inputs, wantsTypes, async () => {
  const { buildWorkspace } = await import("./build/build.mjs");
  await buildWorkspace({ withTypes: wantsTypes });
});
