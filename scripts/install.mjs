// Installs the tarballs of `npm run pack` in the current folder: those of the packages that are named, or else all the
// libraries. No shell has to expand a pattern, which those of Windows do not.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "./packages.mjs";

function fail(message) {
  console.error(message);
  process.exit(1);
}

const given = process.argv.slice(2);
const names = new Set(
  given.length > 0 ? given : packages.map(({ name }) => name).filter((name) => name !== "eslint-plugin"),
);
const tarballs = [];
// The loop reaches the siblings that it adds, too.
for (const wanted of names) {
  const { manifest } =
    packages.find(({ name }) => name === wanted) ??
    fail(`there is no package ${wanted}: choose from ${packages.map(({ name }) => name).join(", ")}`);
  for (const sibling of Object.keys(manifest.dependencies ?? {})) names.add(sibling.slice("@gotime/".length));
  const tarball = join(root, "tarballs", "packages", `gotime-${wanted}-${manifest.version}.tgz`);
  tarballs.push(existsSync(tarball) ? tarball : fail(`${tarball} is missing: run npm run pack in ${root}`));
}

const shell = process.platform === "win32";
const paths = shell ? tarballs.map((path) => `"${path}"`) : tarballs;
process.exit(spawnSync("npm", ["install", ...paths], { stdio: "inherit", shell }).status ?? 1);
