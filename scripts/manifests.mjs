// What follows from the list in packages.mjs: the entries of every manifest, and the paths of tsconfig.json.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packages, readManifest, root } from "./packages.mjs";

/**
 * `require` gets the ES module wherever it can load one, so each class exists once.
 * @param {string} module
 * @param {string} commonJs
 */
function formats(module, commonJs) {
  return { module: `${module}.js`, "module-sync": `${module}.js`, import: `${module}.js`, require: `${commonJs}.cjs` };
}

/**
 * The conditions of one entry.
 * @param {string} types
 * @param {string} code
 * @param {string} [browserCode]
 */
function conditions(types, code, browserCode) {
  return {
    types: { import: `${types}.d.ts`, require: `${types}.d.cts` },
    // What asks for "browser" and can load only CommonJS is Jest with jsdom, which runs in Node.
    ...(browserCode ? { browser: formats(browserCode, code) } : {}),
    ...formats(code, code),
  };
}

/** The subpaths of a package that is built into `dist` and imported as `base`, each with its conditions. */
function subpathsOf({ entries, browserFiles, moduleSet }, base, dist) {
  const subpaths = entries.map((entry) => [
    entry === "index" ? base : `${base}/${entry}`,
    conditions(`${dist}/${entry}`, `${dist}/${entry}`, browserFiles && `${dist}/browser/${entry}`),
  ]);
  if (!moduleSet) return subpaths;
  const { name } = moduleSet;
  return [...subpaths, [`${base}/${name}/*`, conditions(`${dist}/${name}`, `${dist}/${name}/*`)]];
}

/** `manifest` with these subpaths. TypeScript's `node10` resolution knows no `exports`, and reads `typesVersions`. */
function withSubpaths(manifest, subpaths) {
  const types = subpaths.filter(([path]) => path !== ".").map(([path, { types }]) => [path.slice(2), [types.require]]);
  return {
    ...manifest,
    typesVersions: types.length > 0 ? { "*": Object.fromEntries(types) } : undefined,
    exports: { ...Object.fromEntries(subpaths), "./package.json": "./package.json" },
  };
}

function tsconfigWithPaths() {
  const tsconfig = JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8"));
  const paths = packages.flatMap(({ name }) => [
    [`@gotime/${name}`, [`./packages/${name}/src/index.ts`]],
    [`@gotime/${name}/*`, [`./packages/${name}/src/*.ts`]],
  ]);
  return { ...tsconfig, compilerOptions: { ...tsconfig.compilerOptions, paths: Object.fromEntries(paths) } };
}

/** What each of those files should hold, by its path. */
export function derivedFiles() {
  const rootSubpaths = packages.flatMap((item) => subpathsOf(item, `./${item.name}`, `./dist/${item.name}`));
  return new Map([
    ...packages.map((item) => [
      join(item.folder, "package.json"),
      withSubpaths(item.manifest, subpathsOf(item, ".", "./dist")),
    ]),
    [join(root, "package.json"), withSubpaths(readManifest(root), rootSubpaths)],
    [join(root, "tsconfig.json"), tsconfigWithPaths()],
  ]);
}
