// Writes the tables of src/names from data/ and from the CLDR packages. `npm run generate` runs it after generate.ts.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

interface WindowsZones {
  supplemental: { windowsZones: { mapTimezones: { mapZone: Record<"_other" | "_type" | "_territory", string> }[] } };
}
interface ZoneKeys {
  keyword: { u: { tz: Record<string, { _alias?: string }> } };
}

/** CLDR's territory for the zone that a Windows name means where no country is known. */
const WORLD = "001";

const require = createRequire(import.meta.url);
const captures = (path: string, pattern: RegExp): string[][] =>
  [...readFileSync(path, "utf8").matchAll(pattern)].map((match) => match.slice(1));

const zones = captures("data/tzdata.zi", /^Z (\S+)/gm).flat();
const targets = new Map(
  captures("data/tzdata.zi", /^L (\S+) (\S+)/gm).map(([target = "", link = ""]) => [link, target]),
);
const ofCountries = new Set(captures("data/zone.tab", /^[A-Z]{2}\t\S+\t(\S+)/gm).flat());
const places = Object.values((require("cldr-bcp47/bcp47/timezone.json") as ZoneKeys).keyword.u.tz).map(
  (place) => place._alias?.split(" ") ?? [],
);

/** ECMA-402's primary identifier. IANA's links may cross a border, so CLDR says which names are of one place. */
function canonical(name: string): string {
  if (ofCountries.has(name)) return name;
  const samePlace = places.find((names) => names.includes(name))?.find((other) => ofCountries.has(other));
  const primary = samePlace ?? targets.get(name) ?? name;
  return primary === "Etc/UTC" || primary === "Etc/GMT" ? "UTC" : primary;
}

const aliases = new Map<string, string[]>();
for (const name of [...zones, ...targets.keys()].sort()) {
  const primary = canonical(name);
  aliases.set(primary, [...(aliases.get(primary) ?? [primary]), ...(name === primary ? [] : [name])]);
}

const windows = (
  require("cldr-core/supplemental/windowsZones.json") as WindowsZones
).supplemental.windowsZones.mapTimezones
  .filter(({ mapZone }) => mapZone._territory === WORLD)
  .map(({ mapZone }) => `${mapZone._other}=${canonical(mapZone._type)}`);

const { version } = require("cldr-core/package.json") as { version: string };
const notice = readFileSync(require.resolve("cldr-core/LICENSE"), "utf8")
  .trim()
  .replace(/^/gm, "// ")
  .replace(/ +$/gm, "");
writeFileSync(
  "src/names/name-tables.ts",
  `// Written by \`npm run generate\`. Do not edit.
// From the IANA Time Zone Database, which is in the public domain, and Unicode CLDR ${version}, under this notice:
//
${notice}

/** A line for each place: its canonical name, then its other names. */
export const PLACES: string = \`${[...aliases.values()]
    .map((names) => names.join(" "))
    .sort()
    .join("\n")}\`;

/** A line for each Windows name: the name, \`=\` and the canonical name of its zone. */
export const WINDOWS_NAMES: string = \`${windows.sort().join("\n")}\`;
`,
);
console.log(`CLDR ${version}: ${aliases.size} places, ${windows.length} Windows names`);
