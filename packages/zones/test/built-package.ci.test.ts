import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { binary } from "../../../integration/test/built-packages.ts";
import { EASTERN, folderOf, tzif } from "./sample-files.ts";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** Runs a command in a project of these files that has the built packages installed. */
function run(files, command: string, args: string[], env = {}): string {
  const cwd = folderOf({ "package.json": "{}", ...files });
  // Copies, since Bun and esbuild would follow a link into this repository and obey its tsconfig's paths.
  for (const part of ["core/package.json", "core/dist", "zones/package.json", "zones/dist"]) {
    cpSync(path(`../../${part}`), `${cwd}/node_modules/@gotime/${part}`, { recursive: true });
  }
  return execFileSync(command, args, { cwd, encoding: "utf8", env: { ...process.env, NO_COLOR: "1", ...env } }).trim();
}

const IMPORTS = 'import { Instant } from "@gotime/core"; import * as zones from "@gotime/zones";';
const ABBREVIATIONS = `${IMPORTS}
  import { zone } from "@gotime/zones/zone/Etc/GMT+5";
  const all = [zones.loadZone("Asia/Tokyo"), zones.localZone(), zone];
  console.log(all.map((each) => each.periodAt(Instant.fromUnix(0)).abbreviation).join(" "));`;

test.each([
  ["Node", process.execPath, [], "JST CET -05"],
  ["Node, built for browsers", process.execPath, ["--conditions=browser"], "JST +01 -05"],
  ["Bun", binary("bun"), [], "JST CET -05"],
  ["Deno", binary("deno"), ["run", "--allow-read", "--allow-env"], "JST CET -05"],
  ["Deno that may not read", binary("deno"), ["run", "--allow-env"], "JST CET -05"],
  ["Deno that may only read", binary("deno"), ["run", "--allow-read"], "JST CET -05"],
  ["Deno with no permission", binary("deno"), ["run"], "JST CET -05"],
])("zones load in %s", (_, command, args, output) => {
  expect(run({ "main.mjs": ABBREVIATIONS }, command, [...args, "main.mjs"], { TZ: "Europe/Berlin" })).toBe(output);
});

test("every zone has a module, for import and for require", () => {
  const main = `${IMPORTS}
    import assert from "node:assert"; import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    for (const name of zones.embeddedSource.names()) {
      const { offset } = zones.embeddedSource.load(name).periodAt(Instant.MIN);
      const imported = (await import("@gotime/zones/zone/" + name)).zone;
      const required = require("@gotime/zones/zone/" + name).zone;
      assert.deepEqual([imported.name, imported.periodAt(Instant.MIN).offset], [name, offset]);
      assert.deepEqual([required.name, required.periodAt(require("@gotime/core").Instant.MIN).offset], [name, offset]);
    }
    console.log("all");`;
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    expect(run({ "main.mjs": main }, binary("node"), [...flags, "main.mjs"])).toBe("all");
  }
});

test("the module of a zone is typed", () => {
  const main = `import { zone } from "@gotime/zones/zone/Asia/Tokyo";
    // @ts-expect-error
    export const wrong: number = zone.name;`;
  const args = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022", "a.mts", "b.cts"];
  expect(run({ "a.mts": main, "b.cts": main }, path("../../../node_modules/.bin/tsc"), args)).toBe("");
});

const bundle = (main: string, platform = "browser") =>
  run({ "main.js": main }, binary("esbuild"), [
    "main.js",
    "--bundle",
    "--minify",
    "--format=esm",
    `--platform=${platform}`,
  ]);

test.each(["browser", "node"])("a bundle for the %s holds no kind of name that it does not use", (platform) => {
  const marks = {
    offsets: '.includes(":")',
    places: "Asia/Kolkata Asia/Calcutta",
    windows: "Standard Time",
    data: "Troll |",
  };
  const heldBy = (names: string) => {
    const code = bundle(`export { ${names} } from "@gotime/zones";`, platform);
    return Object.keys(marks).filter((kind) => code.includes(marks[kind]));
  };
  expect(heldBy("localZone")).toEqual(platform === "node" ? ["data"] : []);
  expect(heldBy("loadZone, zoneNames, zoneVersion")).toEqual(["offsets", "data"]);
  expect(heldBy("canonicalZoneName")).toEqual(["offsets", "places"]);
  expect(heldBy("windowsSource")).toEqual(["windows", "data"]);
});

test("a bundle holds no zone data, and no file code, that it does not use", () => {
  const local = 'export { localZone, intlSource } from "@gotime/zones";';
  expect(bundle(local)).not.toMatch(/Berlin|node:fs|malformed/);
  expect(bundle('export { intlSource, systemSource } from "@gotime/zones";', "node")).not.toContain("Europe/");
  expect(bundle('export { loadZone } from "@gotime/zones";')).not.toContain("node:fs");

  const tokyo = 'export { zone } from "@gotime/zones/zone/Asia/Tokyo";';
  const both = bundle(`${tokyo} export { zone as london } from "@gotime/zones/zone/Europe/London";`);
  expect(both).not.toContain("Berlin");
  expect(gzipSync(both).length - gzipSync(bundle(tokyo)).length).toBeLessThan(1000);
});

const underCap = (megabytes: number, main: string, files = {}) =>
  run({ "main.mjs": IMPORTS + main, ...files }, process.execPath, [`--max-old-space-size=${megabytes}`, "main.mjs"]);

test("a million unknown names or years, and many paths to one zone or spellings of it, fit in a small heap", () => {
  const main = `
    const all = [zones.loadZone("America/New_York"), zones.intlSource.load("America/New_York")];
    Error.stackTraceLimit = 0;
    let unknown = 0, summers = 0;
    for (let i = 0; i < 1e6; i++) {
      try { zones.loadZone("Nowhere/" + i); } catch { unknown++; }
      for (const zone of all) summers += zone.periodAt(Instant.fromUnix(1720000000 + i * 31556952)).isDst;
    }
    for (let i = 0; i < 2e4; i++) zones.systemSource.load("./".repeat(i % 50) + "Asia" + "/".repeat(1 + i / 400) + "Tokyo");
    for (let i = 0; i < 2 ** 18; i++) {
      let place = 0;
      zones.loadZone("america/argentina/ushuaia".replace(/\\w/g, (letter) => (i >> place++) & 1 ? letter.toUpperCase() : letter));
    }
    console.log(unknown, summers);`;
  expect(underCap(32, main)).toBe("1000000 2000000");
});

test("the most that 10 MiB can list fits in a heap in proportion", () => {
  const header = (transitions: number, types: number, characters: number) => {
    const bytes = tzif({ ...EASTERN, version: 1 })
      .subarray(0, 44)
      .fill(0, 20);
    for (const [place, count] of [transitions, types, characters].entries()) bytes.writeUint32BE(count, 32 + 4 * place);
    return bytes;
  };
  const types = Buffer.from(Array.from({ length: 256 }, (_, index) => [0, 0, 0, 0, 0, index]).flat());
  const files = {
    transitions: Buffer.concat([header(2e6, 1, 1)], 1e7 + 51),
    types: Buffer.concat([header(0, 1.7e6, 1)], 1.02e7 + 45),
    abbreviations: Buffer.concat([header(0, 256, 1e7), types, Buffer.alloc(1e7, "A")]),
    names: tzif({ ...EASTERN, rule: `${"A".repeat(5e6)}5${"B".repeat(5e6)},` }),
    digits: tzif({ ...EASTERN, rule: `AAA${"0".repeat(3e6)}BBB${"0".repeat(3e6)},${"0".repeat(3e6)}` }),
  };
  const main = `import { readFileSync } from "node:fs";
    for (const name of ${JSON.stringify(Object.keys(files))}) {
      const zone = zones.parseTzif(name, readFileSync(name));
      for (let i = -99; i < 99; i++) zone.periodAt(Instant.fromUnix(i * 1e8));
    }
    console.log("read");`;
  expect(underCap(200, main, files)).toBe("read");
});
