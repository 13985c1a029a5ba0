// Writes a tarball of each built package to tarballs/packages/, and one of `gotime` to tarballs/.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { packages, readManifest, root } from "./packages.mjs";
import { packedManifest, packedReadme } from "./tarball-contents.mjs";

const tarballs = join(root, "tarballs");

/** Copies the package at `path` in the repository to `copy`, as its tarball is to have it. */
function stage(path, copy) {
  const folder = join(root, path);
  const manifest = readManifest(folder);
  // npm itself picks what a pattern in `files` matches.
  for (const top of manifest.files.map((pattern) => pattern.split("/")[0])) {
    const filter = (source) => basename(source) !== "node_modules";
    cpSync(join(folder, top), join(copy, top), { recursive: true, filter });
  }
  cpSync(join(folder, "LICENSE"), join(copy, "LICENSE"));
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  writeFileSync(join(copy, "README.md"), packedReadme(readme, path, [...manifest.files, "LICENSE"]));
  writeFileSync(join(copy, "package.json"), `${JSON.stringify(packedManifest(manifest), null, 2)}\n`);
}

/** Writes a tarball of the package at each of `paths` to `destination`. */
function pack(paths, destination) {
  const scratch = mkdtempSync(join(tmpdir(), "gotime-pack-"));
  try {
    for (const [index, path] of paths.entries()) stage(path, join(scratch, `${index}`));
    const copies = paths.map((_, index) => `./${index}`);
    const shell = process.platform === "win32";
    execFileSync("npm", ["pack", "--loglevel=error", ...copies], { cwd: scratch, shell });
    mkdirSync(destination, { recursive: true });
    for (const file of readdirSync(scratch)) {
      if (file.endsWith(".tgz")) cpSync(join(scratch, file), join(destination, file));
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

rmSync(tarballs, { recursive: true, force: true });
const folders = packages.map(({ name }) => `packages/${name}`);
pack(folders, join(tarballs, "packages"));
pack(["."], tarballs);

for (const file of readdirSync(tarballs, { recursive: true }).sort()) {
  if (file.endsWith(".tgz")) console.log(join("tarballs", file));
}
