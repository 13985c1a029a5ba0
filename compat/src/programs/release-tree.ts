import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { extract, ROOT } from "../history.ts";

/** A release's files, in which its packages' code is replaced by today's. */
export interface ReleaseTree {
  release: string;
  folder: string;
  /** The release's own files, with forward slashes, less its packages' sources. */
  files: string[];
}

/** The tree is outside the checkout, whose tsconfig.json would otherwise apply to it. */
export async function withReleaseTree<T>(release: string, use: (tree: ReleaseTree) => T | Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "gotime-release-")));
  const link = (today: string, place: string): void => symlinkSync(join(ROOT, today), join(folder, place), "junction");
  try {
    extract(release, folder);
    const packages = readdirSync(join(folder, "packages")).map((name) => `packages/${name}`);
    for (const path of packages) rmSync(join(folder, path, "src"), { recursive: true });
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));

    for (const path of packages) for (const part of ["src", "dist"]) link(`${path}/${part}`, `${path}/${part}`);
    link("node_modules", "node_modules");
    for (const manifest of files.filter((file) => file.endsWith("/package.json"))) {
      const modules = `${dirname(manifest)}/node_modules`;
      const isPackage = manifest.startsWith("packages/") && existsSync(join(ROOT, modules));
      link(isPackage ? modules : "compat/node_modules", modules);
    }
    return await use({ release, folder, files });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
