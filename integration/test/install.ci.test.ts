import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { packages } from "../../scripts/packages.mjs";
import { RUNTIMES } from "./built-packages.ts";
import { newProject, run } from "./fresh-clone.ts";
import { EXPECTED_PROBLEMS, lintWithManualsConfig } from "./linted-project.ts";
import { clone, LIBRARIES, packOnce, publicEntries, rootTarball, scratch, tarballOf } from "./tarballs.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const NAMES = packages.map(({ name }) => name);
const manifestOf = (folder: string) => JSON.parse(readFileSync(here(`../../${folder}/package.json`), "utf8"));
const { version } = manifestOf(".");

const TYPESCRIPT = { current: "node_modules/typescript", oldest: "integration/node_modules/typescript-oldest" };

/** esbuild makes `_Name` of a class that names itself in its body, and `Name2` of one whose name is taken. */
const RENAMED_CLASS = /\bclass _\w+|\w+\d = class\b/g;

const filesOf = (tarball: string) =>
  run(scratch, "tar", "-tf", tarball)
    .replaceAll(/^package\//gm, "")
    .split("\n");

beforeAll(packOnce);

describe.each([...NAMES.map((name) => [name, tarballOf(name)]), ["the root", rootTarball]])("%s", (_, tarball) => {
  test("has its README and licence", () => {
    expect(filesOf(tarball)).toContain("README.md");
    expect(run(scratch, "tar", "-xOf", tarball, "package/LICENSE")).toBe(readFileSync(here("../../LICENSE"), "utf8"));
  });

  test("has no README with a link to a file that it lacks", () => {
    const files = filesOf(tarball);
    for (const readme of files.filter((file) => /(^|\/)README\.md$/.test(file))) {
      const links = run(scratch, "tar", "-xOf", tarball, `package/${readme}`).matchAll(
        /(?:\]\(|^\[.+\]: |(?:href|src)=")(?![a-z]+:|#)([^\s)#"]+)/gm,
      );
      const targets = Array.from(links, ([, link]) => join(dirname(readme), link));
      expect(targets.filter((target) => !files.includes(target))).toEqual([]);
    }
  });

  test("has the root's version, no side effects, and needs nothing but its siblings, as peers", () => {
    const manifest = JSON.parse(run(scratch, "tar", "-xOf", tarball, "package/package.json"));
    expect(manifest).toMatchObject({ version, sideEffects: false });
    expect(manifest.dependencies).toBeUndefined();
    const source = packages.find((item) => item.manifest.name === manifest.name)?.manifest;
    const siblings = Object.keys(source?.dependencies ?? {});
    expect(siblings.filter((name) => !name.startsWith("@gotime/"))).toEqual([]);
    const peers = Object.entries(manifest.peerDependencies ?? {});
    expect(peers.filter(([name]) => !manifest.peerDependenciesMeta?.[name]?.optional)).toEqual(
      siblings.map((name) => [name, version]),
    );
  });

  test("passes publint", () => {
    expect(run(scratch, process.execPath, here("../node_modules/publint/src/cli.js"), "--strict", tarball)).toContain(
      "All good",
    );
  });

  test("passes arethetypeswrong", () => {
    const cli = here("../node_modules/@arethetypeswrong/cli/dist/index.js");
    expect(run(scratch, process.execPath, cli, "--no-definitely-typed", tarball)).toContain("No problems found");
  });
});

test("the root exports each entry of each package, under the same conditions in the same order", () => {
  const expected: Record<string, string> = {};
  for (const name of NAMES) {
    for (const [subpath, target] of Object.entries(manifestOf(`packages/${name}`).exports)) {
      if (subpath === "./package.json") continue;
      expected[`./${name}${subpath.slice(1)}`] = JSON.stringify(target).replaceAll("./dist/", `./dist/${name}/`);
    }
  }
  const entries = Object.entries(manifestOf(".").exports).filter(([subpath]) => subpath !== "./package.json");
  expect(Object.fromEntries(entries.map(([subpath, target]) => [subpath, JSON.stringify(target)]))).toEqual(expected);
});

test("each entry resolves by require and by import, to a file that is packed, whatever else a host asks for", () => {
  for (const name of NAMES) {
    const files = filesOf(tarballOf(name));
    const check = (target, path: string) => {
      if (typeof target === "string") return expect(files, path).toContain(target.slice(2).replace("*", "UTC"));
      expect(Object.keys(target), path).toEqual(expect.arrayContaining(["import", "require"]));
      for (const [condition, inner] of Object.entries(target)) check(inner, `${path} ${condition}`);
    };
    for (const [subpath, target] of Object.entries(manifestOf(`packages/${name}`).exports))
      check(target, `${name} ${subpath}`);
  }
});

test("the manual states the oldest TypeScript that is tested", () => {
  const [major, minor] = manifestOf(TYPESCRIPT.oldest).version.split(".");
  expect(readFileSync(here("../../apps/docs/guide/getting-started.md"), "utf8")).toContain(
    `TypeScript ${major}.${minor} or later`,
  );
});

test("duration installs and runs with core alone", () => {
  const project = join(scratch, "duration");
  newProject(project, "--offline", tarballOf("core"), tarballOf("duration"));
  expect(readdirSync(join(project, "node_modules/@gotime"))).toEqual(["core", "duration"]);
  const program = `const { add, parseDuration } = require("@gotime/duration");
    add(require("@gotime/core").Instant.fromUnix(0), parseDuration("1h30m")).toString()`;
  expect(run(project, process.execPath, "--print", program)).toBe("1970-01-01T01:30:00Z\n");
});

test.each([
  [[], LIBRARIES.map(({ name }) => name)],
  [["civil"], ["civil", "core", "duration"]],
])("the README's command installs %j with what that needs", (names, installed) => {
  const project = join(scratch, `by-script-${names}`);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  writeFileSync(join(project, ".npmrc"), "offline=true\naudit=false\n");
  run(project, process.execPath, join(clone, "scripts/install.mjs"), ...names);
  expect(readdirSync(join(project, "node_modules/@gotime"))).toEqual(installed);
});

describe.each([
  { origin: "tarballs", prefix: "@gotime/", install: ["--offline", ...NAMES.map(tarballOf)] },
  { origin: "one tarball", prefix: "gotime/", install: ["--offline", rootTarball] },
  { origin: "a git URL", prefix: "gotime/", install: [`git+${pathToFileURL(clone)}`] },
])("installed from $origin", ({ origin, prefix, install }) => {
  const project = join(scratch, origin.replaceAll(" ", "-"));

  beforeAll(() => {
    newProject(project, ...install);
    for (const file of readdirSync(here("consumer"))) {
      writeFileSync(join(project, file), readFileSync(here(`consumer/${file}`), "utf8").replaceAll("@gotime/", prefix));
    }
    const exports = publicEntries(LIBRARIES).map((entry, index) => `export * as entry${index} from "${entry}";\n`);
    writeFileSync(join(project, "entries.mts"), exports.join("").replaceAll("@gotime/", prefix));
    writeFileSync(
      join(project, "entries.json"),
      JSON.stringify(publicEntries(packages)).replaceAll("@gotime/", prefix),
    );
  });

  test("nothing else comes with it", () => {
    expect(readdirSync(join(project, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
      dirname(`${prefix}x`),
    ]);
  });

  test.each(Object.entries(RUNTIMES))("import and require give one copy in %s", (_, [command, ...args]) => {
    expect(JSON.parse(run(project, command, ...args, "program.mjs"))).toEqual({
      copies: [],
      local: ["Asia/Tokyo", "Asia/Tokyo"],
      now: "2023-11-15 08:13:20 +0900 JST",
      paris: "Wed, 15 Nov 2023 00:13:20 CET",
      hebrewYear: 5784,
    });
  });

  test("the CommonJS build runs where require cannot load an ES module, and Local stays live", () => {
    expect(JSON.parse(run(project, process.execPath, "--no-experimental-require-module", "program.cjs"))).toEqual({
      file: "cjs",
      local: "Asia/Tokyo",
      hour: 9,
      isShared: true,
      paris: "Thu, 01 Jan 1970 01:00:00 CET",
    });
  });

  test.each([
    ["current", "nodenext", "nodenext", "es2022"],
    ["current", "node16", "node16", "es2022,dom"],
    ["current", "bundler", "preserve", "es2022,dom"],
    ["oldest", "node16", "node16", "es2022"],
  ])(
    "it type-checks with the %s TypeScript under %s, declarations included",
    (typescript, moduleResolution, module, lib) => {
      const compilerOptions = {
        moduleResolution,
        module,
        lib: lib.split(","),
        target: "es2022",
        types: [],
        strict: true,
      };
      writeFileSync(
        join(project, "tsconfig.json"),
        JSON.stringify({ compilerOptions, files: ["consumer.mts", "entries.mts"] }),
      );
      const tsc = here(`../../${TYPESCRIPT[typescript]}/bin/tsc`);
      expect(run(project, process.execPath, tsc, "--noEmit", "--skipDefaultLibCheck")).toBe("");
    },
  );

  test("the manual's ESLint config knows each kind of value", () => {
    expect(lintWithManualsConfig(project, prefix)).toEqual(EXPECTED_PROBLEMS);
  });

  function bundle(contents: string, platform: "browser" | "node") {
    const stdin = { contents: contents.replaceAll("@gotime/", prefix), resolveDir: project };
    return buildSync({ stdin, platform, bundle: true, format: "esm", write: false }).outputFiles[0].text;
  }

  test("a bundle for browsers has no file-system code", () => {
    const program = 'export { LoadLocation } from "@gotime/compat-go"';
    expect(bundle(program, "node")).toContain("node:fs");
    expect(bundle(program, "browser")).not.toContain("node:fs");
  });

  test("a bundle of one zone has no other", () => {
    expect(bundle('export { loadZone } from "@gotime/zones"', "browser")).toContain("Tokyo");
    expect(bundle('export { zone } from "@gotime/zones/zone/Europe/Paris"', "browser")).not.toContain("Tokyo");
  });

  test("values show the source's own names", () => {
    const program = `JSON.stringify([
      { ...require("${prefix}core").Instant.fromUnix(86401, 2) },
      { ...require("${prefix}compat-go").Minute },
    ])`;
    expect(JSON.parse(run(project, process.execPath, "--print", program))).toEqual([
      { epochDay: 1, secondOfDay: 1, nanosecond: 2 },
      { wholeSeconds: 60, extraNanos: 0 },
    ]);
  });

  test("every class keeps its name", () => {
    const modules = join(project, "node_modules");
    const built = readdirSync(modules, { recursive: true, encoding: "utf8" }).filter((file) => /\.c?js$/.test(file));
    const renamed = built.flatMap((file) => readFileSync(join(modules, file), "utf8").match(RENAMED_CLASS) ?? []);
    expect(renamed).toEqual([]);
  });

  test("the builds keep what makes them fast: units written in place, and native class fields", () => {
    const code = bundle('export { Instant } from "@gotime/core"; export { add } from "@gotime/duration"', "node");
    expect(code).toContain("\n  epochDay;\n");
    expect(code).not.toMatch(/[*/%] (NANOS_PER_SECOND|SECONDS_PER_DAY)/);
  });

  test("each built file names its source map once, and each map leads to sources that are there", () => {
    const modules = join(project, "node_modules");
    const maps = readdirSync(modules, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".map"));
    expect(maps.length).toBeGreaterThan(NAMES.length);
    for (const map of maps.map((file) => join(modules, file))) {
      expect(readFileSync(map.slice(0, -".map".length), "utf8").match(/sourceMappingURL=/g), map).toHaveLength(1);
      const { sources } = JSON.parse(readFileSync(map, "utf8"));
      expect(
        sources.filter((source: string) => !existsSync(join(dirname(map), source))),
        map,
      ).toEqual([]);
    }
  });

  test.each(["--experimental-require-module", "--no-experimental-require-module"])(
    "a stack trace points at the throw in the source, with %s",
    (flag) => {
      const program = `try { +require("${prefix}duration").Duration.ZERO } catch (error) { console.log(error.stack) }`;
      const stack = run(project, process.execPath, flag, "--enable-source-maps", "--eval", program);
      const [, path, line] = /\((.+\.ts):(\d+):\d+\)/.exec(stack) ?? [];
      expect(path, stack).toMatch(/duration\/src\/checked\/duration\.ts$/);
      expect(readFileSync(path, "utf8").split("\n")[Number(line) - 1]).toContain("throw new TypeError");
    },
  );
});
