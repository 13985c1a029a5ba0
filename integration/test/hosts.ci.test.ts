import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { buildSync, transformSync } from "esbuild";
import { Miniflare } from "miniflare";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import webpack from "webpack";
import { RUNTIMES } from "./built-packages.ts";
import { launchChromium } from "./chromium.ts";
import { newProject, run } from "./fresh-clone.ts";
import expected from "./hosts/expected.json";
import { LIBRARIES, packOnce, publicEntries, scratch, tarballOf } from "./tarballs.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const project = join(scratch, "hosts");
const ZONE = "Europe/Berlin";
const VALUES_IN_UTC = { ...expected.tour.values, local: "06:30 +00:00" };

const read = (file: string) => readFileSync(join(project, file), "utf8");
const write = (file: string, text: string) => writeFileSync(join(project, file), text);
const runInZone = (...command: string[]) => run(project, "env", `TZ=${ZONE}`, ...command);

function bundle(entry: string, options = {}): string {
  const settings = { absWorkingDir: project, entryPoints: [entry], bundle: true, write: false, ...options };
  return buildSync(settings).outputFiles[0].text;
}

beforeAll(async () => {
  await packOnce();
  newProject(project, "--offline", ...LIBRARIES.map(({ name }) => tarballOf(name)));
  cpSync(here("hosts"), project, { recursive: true });
  // The global keeps a bundler from dropping any of them.
  const entries = publicEntries(LIBRARIES);
  const imports = entries.map((entry, index) => `import * as entry${index} from "${entry}";\n`);
  write("entries.mjs", `${imports.join("")}globalThis.entries = [${entries.map((_, index) => `entry${index}`)}];\n`);
});

test.each([29, 30])("Jest %i with jsdom passes a user's tests", (version) => {
  const manual = readFileSync(here("../../apps/docs/guide/frameworks.md"), "utf8");
  const [, recipe] = /## Snapshots[\s\S]*?```ts\n([\s\S]*?)```/.exec(manual);
  const modules = {
    entries: read("entries.mjs"),
    tour: read("tour.mjs"),
    "snapshot-recipe": `${recipe}export { serializer };`,
  };
  for (const [name, code] of Object.entries(modules)) {
    write(`${name}.cjs`, transformSync(code, { loader: "ts", format: "cjs" }).code);
  }
  const config = {
    testEnvironment: here(`../node_modules/jest-environment-jsdom-${version}`),
    testRegex: "jest\\.spec\\.cjs$",
    testTimeout: 600_000,
    cacheDirectory: join(scratch, "jest-cache"),
  };
  write("jest.config.json", JSON.stringify(config));
  const jest = here(`../node_modules/jest-${version}/bin/jest.js`);
  const results = JSON.parse(runInZone(process.execPath, jest, "--ci", "--json", "--no-watchman"));
  expect(results).toMatchObject({ numPassedTests: 12, numTotalTests: 12, snapshot: { matched: 1 } });
});

test.each(["Node 20", "Node 26"])("node:test in %s passes a user's tests", (runtime) => {
  expect(runInZone(...RUNTIMES[runtime], "--test-reporter=tap", "node.spec.mjs")).toContain("# pass 9\n# fail 0\n");
});

describe.each([
  { compatibilityDate: "2023-01-01", compatibilityFlags: [] },
  { compatibilityDate: "2026-04-01", compatibilityFlags: [] },
  { compatibilityDate: "2026-04-01", compatibilityFlags: ["nodejs_compat"] },
])("workerd as of $compatibilityDate, with the flags $compatibilityFlags", (compatibility) => {
  let worker: Miniflare;
  beforeAll(() => {
    // The conditions are wrangler's.
    const script = bundle("worker.mjs", { format: "esm", conditions: ["workerd", "worker", "browser"] });
    worker = new Miniflare({ ...compatibility, script, modules: true, host: "127.0.0.1", cf: false });
  });
  afterAll(() => worker.dispose());

  async function ask(question: string) {
    const response = await worker.dispatchFetch(new URL(question, await worker.ready));
    const text = await response.text();
    expect(response.status, text).toBe(200);
    return JSON.parse(text);
  }

  test("runs the tour, in UTC", async () => {
    expect(await ask("tour")).toEqual({ ...expected.tour, values: VALUES_IN_UTC });
  });

  test("the time since a Now at module level is Date's", async () => {
    const { least, since, most } = await ask("sinceLoad");
    expect(since).toBeGreaterThanOrEqual(least);
    expect(since).toBeLessThanOrEqual(most);
  });

  test("Now is Date.now to the nanosecond", async () => {
    expect(await ask("readingsApartFromDate")).toEqual([]);
  });
});

const BUNDLERS = {
  async webpack(path: string) {
    const config = { mode: "production", context: project, entry: "./page.mjs", performance: false };
    const stats = await promisify(webpack)({ ...config, output: { path, filename: "page.js" } });
    expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
  },
  async Vite(outDir: string) {
    const rollupOptions = { input: join(project, "page.mjs"), output: { entryFileNames: "page.js" } };
    await build({ root: project, configFile: false, logLevel: "silent", build: { outDir, rollupOptions } });
  },
};

test.each(Object.keys(BUNDLERS))("a production build by %s runs the tour in Chromium", async (name) => {
  await BUNDLERS[name](join(project, name));
  await using browser = await launchChromium();
  const page = await browser.newPage({ timezoneId: ZONE });
  await page.addScriptTag({ content: read(`${name}/page.js`), type: "module" });
  await page.waitForFunction("globalThis.app");
  expect(await page.evaluate("app.tour()")).toEqual(expected.tour);
});

test("bare ECMAScript, with no Intl, performance or setTimeout, has UTC as Local and Date as its clock", () => {
  const program = `delete globalThis.Intl; ${bundle("tour.mjs", { globalName: "app" })}; JSON.stringify(app.values())`;
  expect(JSON.parse(runInNewContext(program))).toEqual(VALUES_IN_UTC);
});
