import { execFile, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root } from "../../scripts/packages.mjs";

/** A user's environment: without the settings and the tools that npm and vitest hand down to these tests. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE_(PATH|ENV)|GIT_)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** The standard output of a command. If it fails, the error holds all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed in ${cwd}:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** `run`, for a command that talks to a server in this process. */
export function runAsync(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`in ${cwd}: ${error.message}${stdout}`));
      else resolve(stdout);
    });
  });
}

/** Makes `folder` a repository of one commit, which holds the working tree as it is now, less what git ignores. */
export function commitWorkingTree(folder: string): void {
  for (const file of run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  const settings = ["user.name=gotime", "user.email=", "commit.gpgsign=false"].flatMap((setting) => ["-c", setting]);
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(folder, "git", ...settings, "commit", "--quiet", "--message", "Snapshot");
}

/** Makes `folder` a new project, and has npm install into it. */
export function newProject(folder: string, ...installArguments: string[]): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...installArguments);
}
