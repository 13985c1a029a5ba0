// Writes src/embedded/embedded-data.ts from a tzdata.zi, by default the system's, and keeps a copy of that input in data/,
// with the zone.tab that lies beside it.
// Usage, in the package's folder: npm run generate [-- path/to/tzdata.zi]

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { VERSION } from "../src/embedded/embedded-data.ts";
import { readTzif } from "../src/formats/tzif.ts";
import { namesInFolder } from "../src/host/folder-source.ts";
import { packZone } from "./pack-zone.ts";

const input = process.argv[2] ?? "/usr/share/zoneinfo/tzdata.zi";
const text = readFileSync(input, "utf8");
const countries = readFileSync(join(dirname(input), "zone.tab"));
const version = /^# version (\S+)/.exec(text)?.[1];
if (!version) throw new Error(`${input} does not start with its version`);
if (version < VERSION) throw new Error(`${input} is ${version}, older than the embedded ${VERSION}: update tzdata`);

const namesByLine = new Map<string, string[]>();
const folder = mkdtempSync(join(tmpdir(), "gotime-zones-"));
try {
  // Fat files list every transition to 2037, which leaves nothing to the slim writers of older zics.
  const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  execFileSync("zic", ["-b", "fat", "-d", folder, input], { env });
  for (const name of namesInFolder(folder).sort()) {
    const line = packZone(readTzif(readFileSync(join(folder, name))));
    namesByLine.set(line, [...(namesByLine.get(line) ?? []), name]);
  }
} finally {
  rmSync(folder, { recursive: true });
}

// A line starts with its rule, so sorting brings alike zones together, where gzip can see them.
const lines = [...namesByLine.keys()].sort();
const names = lines.map((line) => ` ${namesByLine.get(line)?.join(" ")} |`);
writeFileSync("data/tzdata.zi", text);
writeFileSync("data/zone.tab", countries);
writeFileSync(
  "src/embedded/embedded-data.ts",
  `// Written by \`npm run generate\` from the IANA Time Zone Database, which is in the public domain. Do not edit.

export const VERSION: string = "${version}";

/** An object, since the build would write a plain string into each place that uses it. */
export const DATA: { readonly names: string; readonly zones: string } = {
  /** A line for each zone, with a space on both sides of each of its names and \`|\` to keep the last space. */
  names: \`${names.join("\n")}\`,
  /** The same zones, a line each, in the format of packed-zone.ts. */
  zones: \`${lines.join("\n")}\`,
};
`,
);
console.log(`tzdata ${version}: ${[...namesByLine.values()].flat().length} names, ${lines.length} distinct zones`);
