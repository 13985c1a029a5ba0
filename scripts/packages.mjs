// The published packages, as their manifests describe them.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} folder */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** `entries` are those that users may import, less the modules of single zones. Each is a file of src/. */
export const packages = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .map(({ name }) => {
    const folder = join(root, "packages", name);
    const manifest = readManifest(folder);
    const entries = Object.keys(manifest.exports)
      .filter((subpath) => !/internal|package\.json|\*/.test(subpath))
      .map((subpath) => subpath.slice("./".length) || "index");
    return { name, folder, manifest, entries };
  });
