// Runs `changeset publish`. That reads the registry from the environment alone, and would ignore one set in an .npmrc.

import { execSync } from "node:child_process";
import { root } from "./packages.mjs";

function npmConfig(key) {
  const value = execSync(`npm config get ${key}`, { cwd: root, encoding: "utf8" }).trim();
  return value === "undefined" ? undefined : value;
}

const registry = npmConfig("@gotime:registry") ?? npmConfig("registry");
console.log(`Publishing to ${registry}`);
execSync("changeset publish --no-git-tag", {
  cwd: root,
  env: { ...process.env, npm_config_registry: registry, "npm_config_@gotime:registry": registry },
  stdio: "inherit",
});
