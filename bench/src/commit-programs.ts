import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PROGRAMS } from "./processes.ts";

const ES_MODULES = JSON.stringify({ type: "module", exports: "./index.js" });

/**
 * Copies the benchmark's programs to `folder`, where they import the built `packages` of another commit.
 *
 * A module cannot load if one of its imports is missing. So each package is reached through a module that re-exports it,
 * which costs nothing at run time, and that adds a function that throws for each name that the commit lacks.
 */
export async function copyPrograms(folder: string, packages: string): Promise<void> {
  cpSync(PROGRAMS, folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), ES_MODULES);
  for (const name of readdirSync(join(PROGRAMS, "../node_modules/@gotime"))) {
    // It has no main entry, and only the benchmark of Postgres uses it.
    if (name === "codecs") continue;
    const standIn = join(folder, "node_modules", "@gotime", name);
    mkdirSync(standIn, { recursive: true });
    writeFileSync(join(standIn, "package.json"), ES_MODULES);
    writeFileSync(join(standIn, "index.js"), await standInSource(name, entryOf(join(packages, name))));
  }
}

function entryOf(folder: string): string | undefined {
  if (!existsSync(folder)) return undefined;
  const manifest: { exports: { ".": { import: string } } } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  return pathToFileURL(join(folder, manifest.exports["."].import)).href;
}

async function standInSource(name: string, entry: string | undefined): Promise<string> {
  const present = entry ? Object.keys(await import(entry)) : [];
  const missing = Object.keys(await import(`@gotime/${name}`)).filter((key) => !present.includes(key));
  return [
    entry ? `export * from ${JSON.stringify(entry)};` : "",
    ...missing.map((key) => `export function ${key}() { throw new TypeError("${key} is not a function"); }`),
  ].join("\n");
}
