// Joins sources into a few modules, since Node takes about a millisecond to load each.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";
import { packages, root } from "../packages.mjs";
import { stripTypes } from "./compiler.mjs";

const FORMATS = { es: "js", cjs: "cjs" };

/** V8 divides slowly by an imported constant, so the units are bundled into each package, and written in place. */
const UNITS = { specifier: "@gotime/core/units", source: join(root, "packages/core/src/units.ts") };

/** An internal entry has the public names too, which spares siblings the load of a second module. */
const INTERNAL_ENTRIES = new Map(
  packages
    .filter(({ entries }) => entries.includes("internal"))
    .map(({ manifest }) => [manifest.name, `${manifest.name}/internal`]),
);

/** @param {Map<string, string>} standIns */
function resolveImports(standIns) {
  return {
    name: "resolve-imports",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      if (specifier === UNITS.specifier) return UNITS.source;
      if (!specifier.startsWith(".")) return { id: INTERNAL_ENTRIES.get(specifier) ?? specifier, external: true };
      const path = resolve(dirname(importer), specifier);
      return standIns.get(path) ?? path;
    },
  };
}

/** The paths of tsconfig.json would lead from one package to the sources of the next. */
const COMMON = {
  tsconfig: false,
  checks: { pluginTimings: false },
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

/**
 * Which module each source goes into. The code of the index and internal entries is one module, apart from the late
 * ones. Where it can, that module is the internal entry itself, so a sibling loads one file.
 */
function moduleFinder({ name, folder, lateModules }) {
  const source = (path) => join(folder, "src", path);
  const [index, internal] = [source("index.ts"), source("internal.ts")];
  const late = new Map(
    Object.entries(lateModules ?? {}).flatMap(([module, files]) => files.map((file) => [source(file), module])),
  );
  const isShared = (path, graph) =>
    path === index || path === internal || graph.getModuleInfo(path).importers.some((user) => isShared(user, graph));
  return (path, graph) => {
    if (late.has(path)) return late.get(path);
    if (path === index || path === internal) return basename(path, ".ts");
    if (!isShared(path, graph)) return undefined;
    if (lateModules) return name;
    return existsSync(internal) ? "internal" : "index";
  };
}

async function bundle(item, dist, scope, formats, standInFiles = {}) {
  const source = (path) => join(item.folder, "src", path);
  const standIns = new Map(Object.entries(standInFiles).map((paths) => paths.map(source)));
  const build = await rolldown({
    input: Object.fromEntries(item.entries.map((entry) => [entry, source(`${entry}.ts`)])),
    plugins: [resolveImports(standIns), stripTypes],
    treeshake: { moduleSideEffects: false },
    preserveEntrySignatures: "allow-extension",
    optimization: { inlineConst: { mode: "all" } },
    ...COMMON,
  });
  for (const format of formats) {
    await build.write({
      format,
      dir: dist,
      entryFileNames: `[name].${FORMATS[format]}`,
      chunkFileNames: `[name].${FORMATS[format]}`,
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ debugName: "modules", name: moduleFinder(item) }],
      },
      minify: false,
      paths: (specifier) => specifier.replace("@gotime/", scope),
      exports: "named",
      minifyInternalExports: false,
      sourcemap: true,
    });
  }
}

/** Builds a package into `dist`, where the names of its siblings start with `scope`. */
export async function buildPackage(item, dist, scope) {
  await bundle(item, dist, scope, ["es", "cjs"]);
  if (item.browserFiles) await bundle(item, join(dist, "browser"), scope, ["es"], item.browserFiles);
  if (item.moduleSet) {
    const tsx = fileURLToPath(import.meta.resolve("tsx/cli"));
    const script = join(item.folder, item.moduleSet.script);
    execFileSync(process.execPath, [tsx, script, dist, scope], { cwd: root, stdio: "inherit" });
  }
}

/** Node 20 cannot run TypeScript, so each example's `NAME/main.ts` becomes `dist/NAME.js`. */
export async function buildExamples() {
  const folder = join(root, "examples");
  for (const name of readdirSync(folder)) {
    const input = join(folder, name, "main.ts");
    if (!existsSync(input)) continue;
    const external = (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier);
    const build = await rolldown({ ...COMMON, input, external, plugins: [stripTypes] });
    await build.write({ file: join(folder, "dist", `${name}.js`), minify: false });
  }
}
