// Installs the workspace, unless that is done already, and has turbo build it. It is silent unless a step fails.
// It leaves out the extras, which have large dependencies. To add one, name it. To add them all, pass --all.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readManifest, root } from "./packages.mjs";

const EXTRAS = ["bench", "docs", "integration", "example-booking", "example-go-services"];
const wanted = EXTRAS.filter((name) => process.argv.includes(name) || process.argv.includes("--all"));

/** The filters, for pnpm and turbo, that leave out every other extra. */
function withoutExtrasBut(names) {
  return EXTRAS.filter((name) => !names.includes(name)).map((name) => `--filter=!@gotime/${name}`);
}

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
  const stamp = join(root, "node_modules", ".installed");
  const [installedDigest, ...installed] = existsSync(stamp) ? readFileSync(stamp, "utf8").split(" ") : [];
  const isCurrent = installedDigest === digest;
  if (isCurrent && wanted.every((name) => installed.includes(name))) return;
  const extras = EXTRAS.filter((name) => wanted.includes(name) || (isCurrent && installed.includes(name)));
  rmSync(stamp, { force: true });
  console.error("Installing and building; the first run takes a minute or two.");
  const filters = extras.length === EXTRAS.length ? [] : [...withoutExtrasBut(extras), "--include-workspace-root"];
  // npx fetches the pinned pnpm, so nobody has to install it.
  const pnpm = ["--yes", "--prefer-offline", readManifest(root).packageManager];
  runQuietly("npx", ...pnpm, "install", "--frozen-lockfile", ...filters);
  writeFileSync(stamp, [digest, ...extras].join(" "));
}

// Inside a task, turbo has already built what the task depends on.
if (!process.env.TURBO_HASH) {
  install();
  runQuietly("turbo", "run", "build", "--output-logs=errors-only", ...withoutExtrasBut(wanted));
}
