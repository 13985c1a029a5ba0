// Installs the workspace, unless that is done already, and has turbo build it. It is silent unless a step fails.
// With --all it also installs the other runtimes, the manual's tools and the benchmark's peers.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readManifest, root } from "./packages.mjs";

const wantsAll = process.argv.includes("--all");
const withoutExtras = ["bench", "docs", "integration"].map((name) => `--filter=!@gotime/${name}`);

function runQuietly(command, ...args) {
  // turbo looks for pnpm on PATH.
  const PATH = join(root, "node_modules", ".bin") + delimiter + process.env.PATH;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: "1" },
    encoding: "utf8",
    shell: process.platform === "win32",
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return;
  console.error(`${error ?? stdout + stderr}\nfailed in: ${command} ${args.join(" ")}`);
  process.exit(1);
}

function install() {
  const digest = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  const record = `${digest} ${wantsAll ? "full" : "part"}`;
  const stamp = join(root, "node_modules", ".installed");
  if (existsSync(stamp) && [record, `${digest} full`].includes(readFileSync(stamp, "utf8"))) return;
  rmSync(stamp, { force: true });
  console.error("Installing and building; the first run takes a minute or two.");
  const filters = wantsAll ? [] : [...withoutExtras, "--include-workspace-root"];
  // npx fetches the pinned pnpm, so nobody has to install it.
  const pnpm = ["--yes", "--prefer-offline", readManifest(root).packageManager];
  runQuietly("npx", ...pnpm, "install", "--frozen-lockfile", ...filters);
  writeFileSync(stamp, record);
}

// Inside a task, turbo has already built what the task depends on.
if (!process.env.TURBO_HASH) {
  install();
  runQuietly("turbo", "run", "build", "--output-logs=errors-only", ...(wantsAll ? [] : withoutExtras));
}
