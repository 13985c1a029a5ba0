import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/**
 * Compiles better-sqlite3 for the Node that runs the tests, unless that is done already. It needs g++, make and Python.
 * The install leaves this out, so that the manual and the benchmark need no compiler.
 */
export function buildSqliteAddon() {
  const folder = dirname(createRequire(import.meta.url).resolve("better-sqlite3/package.json"));
  if (existsSync(join(folder, "build/Release/better_sqlite3.node"))) return;
  // Node comes with its headers and with npm's node-gyp, so nothing is downloaded.
  const nodeFolder = dirname(dirname(process.execPath));
  const nodeGyp = join(nodeFolder, "lib/node_modules/npm/node_modules/node-gyp/bin/node-gyp.js");
  execFileSync(process.execPath, [nodeGyp, "rebuild", "--release", "--jobs=2", `--nodedir=${nodeFolder}`], {
    cwd: folder,
    // To optimise SQLite would take minutes.
    env: { ...process.env, CFLAGS: "-O0", CXXFLAGS: "-O0" },
    stdio: "pipe",
  });
}
