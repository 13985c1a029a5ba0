// `npm run release`, against a registry that these tests start on loopback. It has no uplinks.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { packages, readManifest, root } from "../../scripts/packages.mjs";
import { commitWorkingTree, run } from "./fresh-clone.ts";
import { scratch } from "./tarballs.ts";

const folder = join(scratch, "registry");
const clone = join(folder, "clone");
const { version } = readManifest(root);
let verdaccio: ChildProcess;
let registry: string;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Points npm and pnpm in `project` at the registry, as a user would. */
function configure(project: string): void {
  writeFileSync(join(project, ".npmrc"), `registry=${registry}\n${registry.replace("http:", "")}:_authToken=none\n`);
  // If anything outranks that file, the test stops here rather than reach another registry.
  expect(run(project, "npm", "config", "get", "registry").trim()).toBe(registry);
  expect(run(project, "npm", "config", "get", "@gotime:registry").trim()).toBe("undefined");
}

beforeAll(async () => {
  const listen = `127.0.0.1:${await freePort()}`;
  registry = `http://${listen}/`;
  const config = {
    storage: "storage",
    listen,
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "error" },
  };
  mkdirSync(folder);
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const program = join(root, "integration/node_modules/verdaccio/bin/verdaccio");
  verdaccio = spawn(process.execPath, [program, "--config", join(folder, "config.yaml")], { stdio: "ignore" });
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 60_000, interval: 200 });

  commitWorkingTree(clone);
  run(clone, "npm", "run", "build");
  configure(clone);
  // A stale chunk, such as an earlier build leaves, must not be published.
  writeFileSync(join(clone, "packages/core/dist/stale.js"), "");
  run(clone, "npm", "run", "release");
});
afterAll(() => verdaccio?.kill());

test.each(packages)("$manifest.name is published, and needs its siblings at the same version", async ({ manifest }) => {
  const { versions } = await (await fetch(registry + manifest.name)).json();
  const siblings = Object.keys(manifest.dependencies ?? {}).map((name) => [name, version]);
  expect(Object.entries(versions[version].dependencies ?? {}).sort()).toEqual(siblings.sort());
});

test.each([
  { manager: "npm", add: ["npm", "install", "--no-audit", "--no-update-notifier", `--cache=${folder}/npm-cache`] },
  {
    manager: "pnpm",
    add: [join(root, "node_modules/.bin/pnpm"), "add", `--store-dir=${folder}/store`, `--cache-dir=${folder}/cache`],
  },
])("$manager installs @gotime/civil by name, with core and duration alone", ({ manager, add }) => {
  const project = join(folder, manager);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  configure(project);
  run(project, ...add, "@gotime/civil");

  const files = readdirSync(join(project, "node_modules"), { recursive: true, encoding: "utf8" });
  const installed = files.flatMap(
    (file) => /(?:^|node_modules\/)((?:@[^/]+\/)?[^/]+)\/package\.json$/.exec(file)?.[1] ?? [],
  );
  expect([...new Set(installed)].sort()).toEqual(["@gotime/civil", "@gotime/core", "@gotime/duration"]);
  expect(files.filter((file) => file.endsWith("stale.js"))).toEqual([]);
  const program = 'require("@gotime/civil").CivilDate.from("2024-01-31").add({ months: 1 }).toString()';
  expect(run(project, process.execPath, "--print", program)).toBe("2024-02-29\n");
});

test("a second build does nothing, and a change rebuilds only its package and the dependents", () => {
  const rebuilt = () => {
    const { tasks } = JSON.parse(run(clone, "npx", "turbo", "run", "build", "--filter=./packages/*", "--dry=json"));
    return tasks.filter(({ cache }) => cache.status !== "HIT").map((task) => task.package);
  };
  writeFileSync(join(clone, ".npmrc"), "");
  run(clone, "npm", "run", "build");
  expect(rebuilt()).toEqual([]);
  writeFileSync(join(clone, "packages/civil/src/new.ts"), "export {};\n");
  expect(rebuilt().sort()).toEqual(["@gotime/civil", "@gotime/codecs", "@gotime/locale"]);
});
