import { spawnSync } from "node:child_process";
import { readManifest, root } from "./packages.mjs";

/**
 * Runs the pinned pnpm in the root, in silence unless it fails. npx fetches it, so nobody has to install it.
 * @param {string[]} args
 */
export function pnpm(...args) {
  const command = ["--yes", "--prefer-offline", readManifest(root).packageManager, ...args];
  const { status, stdout, stderr, error } = spawnSync("npx", command, {
    cwd: root,
    encoding: "utf8",
    shell: process.platform === "win32",
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return;
  console.error(`${error ?? stdout + stderr}\nfailed in: pnpm ${args.join(" ")}`);
  process.exit(1);
}
