import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import * as civil from "@gotime/civil";
import * as core from "@gotime/core";
import * as duration from "@gotime/duration";
import * as format from "@gotime/format";
import { transformSync } from "esbuild";

const page = readFileSync(new URL("../../../apps/docs/guide/databases.md", import.meta.url), "utf8");
/** A recipe gets the tests' own copy of the library. */
const LIBRARY = {
  "@gotime/civil": civil,
  "@gotime/core": core,
  "@gotime/duration": duration,
  "@gotime/format": format,
};
const requireDriver = createRequire(import.meta.url);

/** Runs the code under a heading of the manual's page on databases, and returns what it exports. */
export function recipeUnder(heading: string) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const source = /```ts\n([\s\S]*?)```/.exec(section ?? "")?.[1];
  if (!source) throw new Error(`the manual has no recipe under "${heading}"`);
  const { code } = transformSync(source, { loader: "ts", format: "cjs" });
  const module = { exports: Object.create(null) };
  compileFunction(code, ["module", "require"])(module, (name: string) => LIBRARY[name] ?? requireDriver(name));
  return module.exports;
}
