import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CACHE = join(ROOT, "node_modules", ".cache", "gotime-bench");

/** The full hash of a commit, given any name that git knows it by. */
export function hashOf(commit: string): string {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${commit}^{commit}`];
  try {
    return execFileSync("git", args, { cwd: ROOT, encoding: "utf8" }).trim();
  } catch {
    throw new RangeError(`--against takes a commit of this repository, got ${JSON.stringify(commit)}`);
  }
}

/** The folder that holds a commit's built packages, laid out as `node_modules/@gotime` is. A commit is built only once. */
export function builtPackagesOf(hash: string): string {
  const entry = join(CACHE, hash);
  if (!existsSync(entry)) build(hash, entry);
  return scopeIn(entry);
}

function scopeIn(folder: string): string {
  return join(folder, "node_modules", "@gotime");
}

/** The commit builds itself with its own tools, outside the repository so that it cannot find today's. */
function build(hash: string, entry: string): void {
  console.error(`Building ${hash.slice(0, 7)}, which later runs will reuse.`);
  const source = mkdtempSync(join(tmpdir(), "gotime-commit-"));
  try {
    execFileSync("git", ["archive", `--output=${join(source, "source.tar")}`, hash], { cwd: ROOT });
    execFileSync("tar", ["-xf", "source.tar"], { cwd: source });
    execFileSync(process.execPath, ["scripts/set-up.mjs"], { cwd: source, stdio: "pipe" });
    keepPackages(join(source, "packages"), entry);
  } finally {
    rmSync(source, { recursive: true, force: true });
  }
}

/** The entry gets its name last, so an interrupted copy is never taken for a build. */
function keepPackages(packages: string, entry: string): void {
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${entry}-`);
  for (const name of readdirSync(packages).filter((name) => existsSync(join(packages, name, "dist")))) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(packages, name, part), join(scopeIn(draft), name, part), { recursive: true });
    }
  }
  renameSync(draft, entry);
}
