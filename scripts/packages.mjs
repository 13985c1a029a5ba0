// The one list of the published packages. After a change to it, `npm run manifests` writes all that follows from it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * By folder of packages/. Paths start at the package's src/.
 *
 * - `entries`: the files that it exports. "internal" is for its siblings.
 * - `lateModules`: files that are built into modules of their own, which a user's bundler can then load late.
 * - `browserFiles`: the files that stand in for others in a second build, for browsers.
 * - `moduleSet`: a pattern entry, `NAME/*`, whose modules a script of the package writes.
 */
const LIST = {
  core: { entries: ["index", "internal"] },
  duration: { entries: ["index", "internal"] },
  zones: {
    entries: ["index", "internal"],
    lateModules: {
      "embedded-data": ["embedded/embedded-data.ts"],
      "load-zone": [
        "embedded/embedded-source.ts",
        "lookup/load-zone.ts",
        "lookup/local-zone.ts",
        "names/windows-source.ts",
      ],
    },
    browserFiles: { "host/host.ts": "host/host.browser.ts", "lookup/local-zone.ts": "lookup/local-zone.browser.ts" },
    moduleSet: { name: "zone", script: "scripts/zone-modules.ts" },
  },
  format: { entries: ["index", "internal"] },
  calendars: { entries: ["index"] },
  civil: { entries: ["index", "internal"] },
  locale: { entries: ["index"] },
  temporal: { entries: ["index"] },
  "compat-go": {
    entries: ["index", "context", "temporal", "testing"],
    lateModules: { "load-location": ["location/load-location.ts"] },
  },
  "eslint-plugin": { entries: ["index"] },
};

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} folder */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export const packages = Object.entries(LIST).map(([name, settings]) => {
  const folder = join(root, "packages", name);
  return { name, folder, manifest: readManifest(folder), ...settings };
});
