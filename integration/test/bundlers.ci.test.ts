import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "vite";
import { afterAll, expect, test } from "vitest";
import webpack from "webpack";
import { folderWithBuiltPackages } from "./built-packages.ts";

const project = folderWithBuiltPackages();
const entry = join(project, "entry.js");
afterAll(() => rmSync(project, { recursive: true }));

const BUNDLERS = {
  async webpack(path: string) {
    const stats = await promisify(webpack)({ mode: "production", entry, output: { path, filename: "entry.js" } });
    expect(stats.toJson().errors).toEqual([]);
  },
  async Vite(outDir: string) {
    const rollupOptions = { input: entry, output: { entryFileNames: "entry.js", chunkFileNames: "[name].js" } };
    await build({ root: project, configFile: false, logLevel: "silent", build: { outDir, rollupOptions } });
  },
};

const PROGRAMS = [
  { from: "compat-go", early: "Now", late: "LoadLocation" },
  { from: "zones", early: "localZone", late: "loadZone" },
];

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test.each(PROGRAMS)(`${name} puts the zone data in the late chunk that has $late`, async ({ from, early, late }) => {
    writeFileSync(entry, `import { ${early} } from "@gotime/${from}"; console.log(${early}()); import("./late.js");`);
    writeFileSync(join(project, "late.js"), `import { ${late} } from "@gotime/${from}"; console.log(${late}("CET"));`);
    const output = join(project, `${name}-${from}`);
    await bundle(output);
    const withData = readdirSync(output).filter((file) =>
      readFileSync(join(output, file), "utf8").includes("Lord_Howe"),
    );
    expect(withData).toHaveLength(1);
    expect(withData).not.toContain("entry.js");
  });
}
