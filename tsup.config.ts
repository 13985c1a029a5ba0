// The build of every package. tsup runs it in the package's folder, whose `exports` name the entries.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

interface Manifest {
  exports: Record<string, unknown>;
  /** Sources to build as entries, though none is exported. esbuild splits by entry, so this lets zone data load late. */
  splitAt?: string[];
  /** Sources that stay out of the shared chunk, since they import the zone data. */
  keepApart?: string[];
  /** The sources that stand in for others in a second build, for browsers. */
  browserSources?: Record<string, string>;
}

/** V8 divides slowly by an imported constant, so each package gets the units as numbers. */
const UNITS = fileURLToPath(new URL("packages/core/src/units.ts", import.meta.url));

/** Each of these `internal` entries has all of its package's names and code, so a sibling loads one file of it. */
const HAS_ONE_DOOR = /^@gotime\/(core|duration|format|zones)(?:\/internal(?:\/\w+)?)?$/;

/** The builds of the package in `folder`, written to `dist`, where the names of its siblings start with `scope`. */
export function buildsOf(folder: string, dist: string, scope: string): Options[] {
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { splitAt = [], keepApart = [], browserSources } = manifest;
  const exported = Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json" && !subpath.includes("*"))
    .map((subpath) => subpath.slice("./".length) || "index");
  const entriesOf = (files: string[]): Record<string, string> =>
    Object.fromEntries(files.map((file) => [file.replace(/\.ts$/, ""), join(folder, "src", file)]));
  const entry = entriesOf([...exported.map((name) => `${name}.ts`), ...splitAt]);

  const common: Options = {
    config: false,
    entry,
    target: "es2022",
    splitting: true,
    sourcemap: true,
    minifySyntax: true,
    // Otherwise the bare imports of chunks bring the zone data into every bundle.
    treeshake: { moduleSideEffects: false },
    // tsup would make every sibling external before `resolveImports` could rename it.
    noExternal: [/^@gotime\//],
    removeNodeProtocol: false,
    plugins: [nameMapsOnce],
    silent: true,
  };
  const forAll: Options = { ...common, outDir: dist, format: ["esm", "cjs"], platform: "neutral" };
  const isAllInternal = exported.includes("internal");
  const main: Options = {
    ...forAll,
    entry: isAllInternal ? entriesOf(["internal.ts", ...splitAt]) : entry,
    esbuildPlugins: [
      resolveImports(folder, scope, {}),
      ...(entry.index && !isAllInternal ? [shareOneChunk(entry.index, Object.values(entry), keepApart)] : []),
    ],
    onSuccess: async () => writeEntryDeclarations(folder, dist, exported),
  };
  const reExports: Options = {
    ...forAll,
    entry: entriesOf(exported.filter((name) => name !== "internal").map((name) => `${name}.ts`)),
    esbuildPlugins: [takeFromInternal(folder)],
  };
  const builds = isAllInternal ? [main, reExports] : [main];
  if (!browserSources) return builds;
  const forBrowsers: Options = {
    ...common,
    entry: { ...entry, ...entriesOf(Object.values(browserSources)) },
    outDir: join(dist, "browser"),
    format: "esm",
    platform: "browser",
    esbuildPlugins: [resolveImports(folder, scope, browserSources)],
  };
  return [...builds, forBrowsers];
}

/** With `treeshake`, tsup ends each file with the address of its source map twice. */
const nameMapsOnce: NonNullable<Options["plugins"]>[number] = {
  name: "name-maps-once",
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles.filter((file) => !file.name.endsWith(".map"))) {
      writeFileSync(name, readFileSync(name, "utf8").replace(/(\/\/# sourceMappingURL=.*\n)(?=\/\/#)/, ""));
    }
  },
};

/**
 * esbuild writes a chunk for each set of entries that reach some code, and Node takes longer to find a file than to run it.
 * So every entry is made to reach what the main one exports.
 */
function shareOneChunk(index: string, entries: string[], keepApart: string[]): Plugin {
  const imports = Array.from(readFileSync(index, "utf8").matchAll(/ from "\.\/([^"]+)"/g), ([, path = ""]) => path)
    .filter((path) => !keepApart.includes(path))
    .map((path) => `import {} from ${JSON.stringify(join(dirname(index), path))};`)
    .join("\n");
  return {
    name: "share-one-chunk",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        entries.includes(path) ? { contents: readFileSync(path, "utf8") + imports, loader: "ts" } : undefined,
      );
    },
  };
}

/** Leaves an entry with no code of its own: it takes its names from the built `internal`. */
function takeFromInternal(folder: string): Plugin {
  return {
    name: "take-from-internal",
    setup(build) {
      const internal = join(folder, "src", `internal${build.initialOptions.outExtension?.[".js"]}`);
      build.onResolve({ filter: /^\./ }, ({ resolveDir }) => ({
        path: `./${relative(resolveDir, internal).replaceAll("\\", "/")}`,
        external: true,
      }));
    },
  };
}

function resolveImports(folder: string, scope: string, standIns: Record<string, string>): Plugin {
  const sources = join(folder, "src");
  return {
    name: "resolve-imports",
    setup(build) {
      build.onResolve({ filter: /^@gotime\/core\/units$/ }, () => ({ path: UNITS }));
      build.onResolve({ filter: /^(@gotime\/|node:)/ }, ({ path }) => ({
        path: path.replace(HAS_ONE_DOOR, "@gotime/$1/internal").replace("@gotime/", scope),
        external: true,
      }));
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const standIn = standIns[relative(sources, resolve(resolveDir, path)).replaceAll("\\", "/")];
        return standIn ? { path: join(sources, standIn) } : undefined;
      });
    },
  };
}

/** tsc writes dist/types. They count as CommonJS, which both formats can import, so each type has one identity. */
function writeEntryDeclarations(folder: string, dist: string, entries: string[]): void {
  mkdirSync(join(dist, "types"), { recursive: true });
  writeFileSync(join(dist, "types/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
  for (const entry of entries) {
    const types = `./${relative(dirname(entry), "types").replaceAll("\\", "/")}`;
    const source = readFileSync(join(folder, "src", `${entry}.ts`), "utf8");
    // `export *` leaves a default export out, so an entry that has one lists its names.
    const text = source.includes(" as default")
      ? source.replace(/"\.\/(.+)\.ts"/g, `"${types}/$1.js"`)
      : `export * from "${types}/${entry}.js";\n`;
    for (const extension of ["d.ts", "d.cts"]) writeFileSync(join(dist, `${entry}.${extension}`), text);
  }
}

export default defineConfig(() => {
  rmSync("dist", { recursive: true, force: true });
  return buildsOf(process.cwd(), resolve("dist"), "@gotime/");
});
