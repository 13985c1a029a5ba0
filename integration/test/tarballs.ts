import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { inject } from "vitest";
import { packages, readManifest, root } from "../../scripts/packages.mjs";
import { commitWorkingTree, run } from "./fresh-clone.ts";

const { version } = readManifest(root);

/** A folder that goes when the run ends. */
export const scratch: string = inject("runFolder");

/** The repository in which `packOnce` makes the tarballs. */
export const clone = join(scratch, "packing/clone");
export const rootTarball = join(clone, `tarballs/gotime-${version}.tgz`);
export const tarballOf = (name: string) => join(clone, `tarballs/packages/gotime-${name}-${version}.tgz`);

/** The packages that a program runs on, which a plugin for ESLint is not. */
export const LIBRARIES = packages.filter(({ manifest }) => !manifest.peerDependencies?.eslint);

/** What a user can import from these packages, less the modules of single zones. */
export function publicEntries(items): string[] {
  return items.flatMap(({ manifest, entries }) =>
    entries.map((entry) => `${manifest.name}/${entry}`.replace(/\/index$/, "")),
  );
}

/** The first test file to call this runs `npm run pack` in a fresh clone, and the others wait for it. */
export async function packOnce(): Promise<void> {
  const outcome = join(scratch, "packing/error.txt");
  const isFirst = mkdirSync(join(scratch, "packing"), { recursive: true }) !== undefined;
  if (isFirst) {
    writeFileSync(`${outcome}.new`, errorOfPacking());
    renameSync(`${outcome}.new`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(100);
  const error = readFileSync(outcome, "utf8");
  if (error) throw new Error(error);
}

function errorOfPacking(): string {
  try {
    commitWorkingTree(clone);
    run(clone, "npm", "run", "pack");
    return "";
  } catch (error) {
    return String(error);
  }
}
