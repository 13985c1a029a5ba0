// Runs the built example that the first argument names, with the arguments after it.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const examples = new URL("../examples/", import.meta.url);
const has = (path) => existsSync(new URL(path, examples));
const names = readdirSync(examples).filter((name) => has(`${name}/main.ts`));
const [name] = process.argv.splice(2, 1);

if (!names.includes(name)) {
  console.error(`usage: npm run example -- NAME, where NAME is one of ${names.join(", ")}`);
  process.exitCode = 1;
} else if (has(`${name}/package.json`)) {
  // The default set-up leaves out an example that has dependencies of its own.
  const setUp = fileURLToPath(new URL("set-up.mjs", import.meta.url));
  if (spawnSync(process.execPath, [setUp, `example-${name}`], { stdio: "inherit" }).status !== 0) process.exit(1);
  await import(new URL(`${name}/dist/main.js`, examples));
} else {
  await import(new URL(`dist/${name}.js`, examples));
}
