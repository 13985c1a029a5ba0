import { rmSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "../packages.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { buildExamples, buildPackage } from "./javascript.mjs";

/** @param {string} folder */
function remove(folder) {
  rmSync(folder, { recursive: true, force: true });
}

/** Builds each package into its own dist/, and then the examples. */
export async function buildWorkspace({ withTypes }) {
  for (const item of packages) {
    const dist = join(item.folder, "dist");
    remove(dist);
    await buildPackage(item, dist, "@gotime/");
    if (withTypes) writeDeclarations(item, dist, "@gotime/");
  }
  remove(join(root, "examples", "dist"));
  await buildExamples();
}

/** The root is a package too, `gotime`, because npm installs only the root of a git URL. It holds all the others. */
export async function buildRootPackage() {
  remove(join(root, "dist"));
  for (const item of packages) {
    const dist = join(root, "dist", item.name);
    await buildPackage(item, dist, "gotime/");
    writeDeclarations(item, dist, "gotime/");
  }
}
