import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { hashOf } from "../../bench/src/commit-build.ts";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

function git(...args: string[]): string {
  return execFileSync("git", args, { cwd: ROOT, encoding: "utf8" });
}

export function hashOfRelease(release: string): string {
  try {
    return hashOf(release);
  } catch {
    throw new RangeError(`the release ${release} is not in this clone's history: run "git fetch --unshallow"`);
  }
}

/** Writes all of a release's files into `folder`. */
export function extract(release: string, folder: string): void {
  const archive = join(folder, "source.tar");
  git("archive", `--output=${archive}`, release);
  execFileSync("tar", ["-xf", archive], { cwd: folder });
  rmSync(archive);
}

export function fileOf(release: string, path: string): string {
  return git("show", `${release}:${path}`);
}

/** The paths of the packages' source files that hold `text` in a release. */
export function sourcesWith(release: string, text: string): string[] {
  const found = git("grep", "--files-with-matches", "--fixed-strings", text, release, "--", "packages/*/src/*.ts");
  return found.trim().replaceAll(`${release}:`, "").split("\n");
}

/** The text of a release's files under api/, by the name of the package that they describe. */
export function apiReportsOf(release: string): Record<string, string> {
  const paths = git("ls-tree", "--name-only", release, "api/").trim().split("\n");
  const packages = git("ls-tree", "--name-only", `${release}:packages`).trim().split("\n");
  const reportOf = (name: string): string =>
    git("show", ...paths.filter((path) => path.startsWith(`api/${name}`)).map((path) => `${release}:${path}`));
  return Object.fromEntries(packages.map((name) => [name, reportOf(name)]));
}

/** The same for the working tree. */
export function apiReportsOfToday(): Record<string, string> {
  const files = readdirSync(join(ROOT, "api"));
  const reportOf = (name: string): string =>
    files
      .filter((file) => file.startsWith(name))
      .map((file) => readFileSync(join(ROOT, "api", file), "utf8"))
      .join("");
  return Object.fromEntries(readdirSync(join(ROOT, "packages")).map((name) => [name, reportOf(name)]));
}
