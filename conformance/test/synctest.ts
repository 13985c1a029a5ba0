import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { GO_MODULE } from "../src/go.ts";

/** Runs a test of go/scripts on `input`, and gives what it wrote. */
export function askGo(goTest: string, input: unknown[]) {
  const folder = mkdtempSync(join(tmpdir(), "gotime-scripts-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = { INPUT: join(folder, "input.json"), OUTPUT: join(folder, "output.json") };
  writeFileSync(files.INPUT, JSON.stringify(input));
  execFileSync("go", ["test", "-count=1", "-run", goTest, "./scripts"], {
    cwd: GO_MODULE,
    env: { ...process.env, ...files },
    stdio: "inherit",
  });
  return JSON.parse(readFileSync(files.OUTPUT, "utf8"));
}
