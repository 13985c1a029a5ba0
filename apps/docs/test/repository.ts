import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const GENERATED = /(^|\/)(\.git|node_modules|dist)$|^(reports|apps\/docs\/(api|\.vitepress\/(cache|\.temp)))$/;

/** The paths of the repository's files, from its root, less what is installed or generated. */
export function repositoryFiles(folder = ""): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (GENERATED.test(path)) return [];
    return entry.isDirectory() ? repositoryFiles(path) : [path];
  });
}

export function readRepositoryFile(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}
