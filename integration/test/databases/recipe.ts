import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import * as json from "@gotime/codecs/json";
import * as mysql from "@gotime/codecs/mysql";
import * as postgres from "@gotime/codecs/postgres";
import * as sqlite from "@gotime/codecs/sqlite";
import { transformSync } from "esbuild";

const page = readFileSync(new URL("../../../apps/docs/guide/databases.md", import.meta.url), "utf8");
/** A recipe gets the tests' own copy of the library. */
const LIBRARY = {
  "@gotime/codecs/json": json,
  "@gotime/codecs/mysql": mysql,
  "@gotime/codecs/postgres": postgres,
  "@gotime/codecs/sqlite": sqlite,
};
const requireDriver = createRequire(import.meta.url);

/** The blocks of code under a heading of the manual's page on databases and JSON. */
export function blocksUnder(heading: string) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const blocks = Array.from(section.matchAll(/```\w+\n([\s\S]*?)```/g), ([, source]) => source);
  if (blocks.length === 0) throw new Error(`the manual has no recipe under "${heading}"`);
  return blocks;
}

/** Runs the first of them, and returns what it exports. It imports `modules` in place of the packages of those names. */
export function recipeUnder(heading: string, modules = {}) {
  const { code } = transformSync(blocksUnder(heading)[0], { loader: "ts", format: "cjs" });
  const module = { exports: Object.create(null) };
  const load = (name: string) => modules[name] ?? LIBRARY[name] ?? requireDriver(name);
  compileFunction(code, ["module", "require"])(module, load);
  return module.exports;
}
