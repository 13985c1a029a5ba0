// Builds `gotime`, the package that holds all the others, because npm installs only the root of a git URL.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packages, root } from "./packages.mjs";

const dist = join(root, "dist");
const declarations = join(dist, "declarations");

function run(tool, ...args) {
  execFileSync(process.execPath, [fileURLToPath(import.meta.resolve(tool)), ...args], { cwd: root, stdio: "inherit" });
}

rmSync(dist, { recursive: true, force: true });
run("tsup/dist/cli-default.js", "--config", "tsup.root-package.ts");
run("tsx/cli", "packages/zones/scripts/zone-modules.ts", join(dist, "zones"), "gotime/");
run("typescript/bin/tsc", "--project", "tsconfig.root-package.json");

for (const file of readdirSync(declarations, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
  const path = join(declarations, file);
  writeFileSync(path, readFileSync(path, "utf8").replaceAll('"@gotime/', '"gotime/'));
}
for (const { name } of packages)
  cpSync(join(declarations, name, "src"), join(dist, name, "types"), { recursive: true });
rmSync(declarations, { recursive: true });
