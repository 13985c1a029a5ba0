import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export interface Entry {
  /** The folder under packages/. */
  packageName: string;
  /** What a program imports, such as `@gotime/compat-go/context`. */
  specifier: string;
  exports: Record<string, unknown>;
}

interface Manifest {
  exports: Record<string, { import: string }>;
}

const SHORT_NAMES: Record<string, string> = {
  "compat-go": "time",
  "compat-go/context": "context",
  "compat-go/testing": "testing",
  "compat-go/timestamppb": "timestamppb",
  "compat-go/durationpb": "durationpb",
};

/** The one module that stands for all of `@gotime/zones/zone/*`. */
const SAMPLE_ZONE = "Asia/Tokyo";

/** What calls name an entry by: `time` for `compat-go`, and `compatGoTemporal` for `compat-go/temporal`. */
export function variableOf(entry: string): string {
  return SHORT_NAMES[entry] ?? entry.replace("/*", "").replace(/[-/](\w)/g, (_, letter) => letter.toUpperCase());
}

/** Every public entry that the build's manifests list, by its variable. */
export async function loadEntries(packages: string): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  for (const packageName of readdirSync(packages)) {
    const manifest: Manifest = JSON.parse(readFileSync(join(packages, packageName, "package.json"), "utf8"));
    for (const [subpath, files] of Object.entries(manifest.exports)) {
      if (/internal|package\.json/.test(subpath)) continue;
      const file = join(packages, packageName, files.import.replace("*", SAMPLE_ZONE));
      const exports = await import(pathToFileURL(file).href);
      const entry = packageName + subpath.slice(".".length);
      entries.set(variableOf(entry), { packageName, specifier: `@gotime/${entry}`, exports });
    }
  }
  return entries;
}
