// Builds and runs the program in go/.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

export interface GoProcess {
  /** Resolves once it has exited and all its lines are read. Rejects if it failed. */
  readonly done: Promise<void>;
  /** Cancels the program's context. */
  cancel(): void;
}

export class GoProgram {
  private readonly folder: string = mkdtempSync(join(tmpdir(), "go-services-"));
  private readonly binary: string = join(this.folder, "go-services.exe");

  constructor(source: URL) {
    try {
      execFileSync("go", ["build", "-o", this.binary], { cwd: source, stdio: "inherit" });
    } catch (cause) {
      this.remove();
      throw new Error("could not build the Go program: this example needs Go 1.26", { cause });
    }
  }

  run(args: string[], onLine: (line: string) => void): GoProcess {
    const child = spawn(this.binary, args, { stdio: ["pipe", "pipe", "inherit"] });
    createInterface(child.stdout).on("line", onLine);
    const done = once(child, "close").then(([status]) => {
      if (status !== 0) throw new Error(`the Go ${args[0]} exited with status ${status}`);
    });
    return { done, cancel: () => child.stdin.destroy() };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
