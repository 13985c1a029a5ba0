// Node 20 cannot run TypeScript, so each example's NAME/main.ts becomes dist/NAME.js.
// An example with its own package.json builds itself.

import { existsSync, readdirSync } from "node:fs";
import { defineConfig } from "tsup";

const names = readdirSync(".").filter((name) => existsSync(`${name}/main.ts`) && !existsSync(`${name}/package.json`));

export default defineConfig({
  entry: Object.fromEntries(names.map((name) => [name, `${name}/main.ts`])),
  format: "esm",
  target: "es2022",
  splitting: false,
  clean: true,
  silent: true,
});
