// Builds, then writes a tarball of each package to tarballs/packages/, and one of `gotime` to tarballs/.

import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages.mjs";
import { pnpm } from "./pnpm.mjs";

const tarballs = join(root, "tarballs");

rmSync(tarballs, { recursive: true, force: true });

execFileSync(process.execPath, [join(root, "scripts", "set-up.mjs"), "--types"], { stdio: "inherit" });
// Its tools are there only after the set-up.
const { buildRootPackage } = await import("./build/build.mjs");
await buildRootPackage();
// pnpm, unlike npm, turns `workspace:^` into a version range.
pnpm("--filter=./packages/*", "pack", "--pack-destination", join(tarballs, "packages"));
pnpm("pack", "--pack-destination", tarballs);

for (const file of readdirSync(tarballs, { recursive: true }).sort()) {
  if (file.endsWith(".tgz")) console.log(join("tarballs", file));
}
