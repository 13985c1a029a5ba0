import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { packages, readManifest, root } from "../../scripts/packages.mjs";
import { binary } from "./built-packages.ts";
import { runAsync } from "./fresh-clone.ts";
import { LIBRARIES, packOnce, publicEntries, rootTarball, scratch, tarballOf } from "./tarballs.ts";

const script = (path: string) => [process.execPath, fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url))];

/** An empty registry. An install that asks it for a sibling would get a stranger's package from a real one. */
let requests: string[] = [];
const registry = createServer(({ url }, response) => {
  requests.push(url);
  response.writeHead(404).end("{}");
});

beforeAll(async () => {
  await once(registry.listen(0, "127.0.0.1"), "listening");
  await packOnce();
});
beforeEach(() => {
  requests = [];
});
afterAll(() => registry.close());

/** Each one's command to add tarballs, with no cache of earlier runs, and no word to any host but the registry. */
const MANAGERS = {
  npm: (url: string, cache: string) => ({
    add: ["npm", "install", `--registry=${url}`, `--cache=${cache}`, "--no-audit", "--no-update-notifier"],
  }),
  pnpm: (url: string, cache: string) => ({
    add: [
      ...["npx", "--yes", "--prefer-offline", readManifest(root).packageManager],
      ...["add", `--registry=${url}`, `--store-dir=${cache}`, "--config.update-notifier=false"],
    ],
  }),
  "yarn 1": (url: string, cache: string) => ({
    add: [...script("yarn/bin/yarn.js"), "add", `--registry=${url}`, `--cache-folder=${cache}`],
    files: { ".yarnrc": "disable-self-update-check true\n" },
  }),
  "yarn 4": (url: string, cache: string) => ({
    add: [...script("@yarnpkg/cli-dist/bin/yarn.js"), "add"],
    node: [...script("@yarnpkg/cli-dist/bin/yarn.js"), "node"],
    files: {
      ".yarnrc.yml": JSON.stringify({
        npmRegistryServer: url,
        unsafeHttpWhitelist: ["127.0.0.1"],
        globalFolder: cache,
        enableTelemetry: false,
      }),
    },
  }),
  Bun: (url: string, cache: string) => ({
    add: [binary("bun"), "add", `--registry=${url}`, `--cache-dir=${cache}`],
    node: [binary("bun"), "--no-install"],
  }),
};

const two = packages.filter(({ name }) => name === "core" || name === "duration");
const tarballsOf = (items) => items.map(({ name }) => tarballOf(name));

describe.each(Object.keys(MANAGERS))("%s installs", (manager) => {
  test.each([
    { what: "all the packages", tarballs: tarballsOf(packages), loaded: LIBRARIES, prefix: "@gotime/" },
    { what: "two packages", tarballs: tarballsOf(two), loaded: two, prefix: "@gotime/" },
    { what: "the one tarball", tarballs: [rootTarball], loaded: LIBRARIES, prefix: "gotime/" },
  ])("$what without the registry, and they share one core", async ({ what, tarballs, loaded, prefix }) => {
    const project = join(scratch, `${manager} ${what}`.replaceAll(" ", "-"));
    const url = `http://127.0.0.1:${registry.address().port}`;
    const { add, node = [process.execPath], files } = MANAGERS[manager](url, `${project}-cache`);
    const program = `
      import { Instant } from "@gotime/core";
      import { add, parseDuration } from "@gotime/duration";
      for (const entry of ${JSON.stringify(publicEntries(loaded))}) await import(entry);
      console.log(add(Instant.fromUnix(0), parseDuration("1h30m")).toString());`;
    const contents = { ...files, "package.json": "{}", "program.mjs": program.replaceAll("@gotime/", prefix) };
    mkdirSync(project);
    for (const [file, text] of Object.entries(contents)) writeFileSync(join(project, file), text);

    await runAsync(project, ...add, ...tarballs);
    expect(await runAsync(project, ...node, "program.mjs")).toBe("1970-01-01T01:30:00Z\n");
    expect(requests.filter((path) => path.includes("gotime"))).toEqual([]);
  });
});
