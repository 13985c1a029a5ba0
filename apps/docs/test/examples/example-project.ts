import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { folderWithBuiltPackages } from "../../../../integration/test/built-packages.ts";
import { ROOT } from "../repository.ts";
import { checkedModule } from "./checked-module.ts";
import type { Example } from "./find-examples.ts";

/** What an example may import besides gotime and Node. */
const OTHER_PACKAGES = {
  "@js-temporal": "node_modules/@js-temporal",
  "@types/better-sqlite3": "integration/node_modules/@types/better-sqlite3",
  "@types/node": "node_modules/@types/node",
  "@types/pg": "node_modules/@types/pg",
  "better-sqlite3": "integration/node_modules/better-sqlite3",
  devalue: "integration/node_modules/devalue",
  "drizzle-orm": "integration/node_modules/drizzle-orm",
  kysely: "integration/node_modules/kysely",
  mysql2: "integration/node_modules/mysql2",
  pg: "integration/node_modules/pg",
  postgres: "integration/node_modules/postgres",
  protobufjs: "integration/node_modules/protobufjs",
  superjson: "integration/node_modules/superjson",
  "@bufbuild": "integration/node_modules/@bufbuild",
  "@connectrpc": "examples/go-services/node_modules/@connectrpc",
  "lossless-json": "apps/docs/node_modules/lossless-json",
  croner: "apps/docs/node_modules/croner",
  "rrule-temporal": "apps/docs/node_modules/rrule-temporal",
  zod: "apps/docs/node_modules/zod",
};

/** Hardly any reader is in this zone, so an example whose result depends on the local one fails. */
const LOCAL_ZONE = "Pacific/Chatham";
const TIME_LIMIT_MILLIS = 60_000;

const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A reader's project: a folder with the built packages installed, and a module for each example. */
export class ExampleProject {
  private readonly folder = folderWithBuiltPackages();
  private readonly modules = new Map<Example, string>();
  private readonly program: ts.Program;

  constructor(examples: Example[]) {
    mkdirSync(join(this.folder, "node_modules/@types"));
    for (const [name, path] of Object.entries(OTHER_PACKAGES)) {
      symlinkSync(join(ROOT, path), join(this.folder, "node_modules", name), "junction");
    }
    copyFileSync(new URL("shown-results.mjs", import.meta.url), join(this.folder, "shown-results.mjs"));
    for (const [index, example] of examples.entries()) {
      const module = join(this.folder, `example-${index}`);
      writeFileSync(`${module}.mts`, example.code);
      writeFileSync(`${module}.mjs`, checkedModule(example).javascript);
      this.modules.set(example, module);
    }
    const sources = [...this.modules.values()].map((module) => `${module}.mts`);
    const typeRoots = [join(this.folder, "node_modules/@types")];
    this.program = ts.createProgram(sources, { ...COMPILER_OPTIONS, typeRoots });
  }

  /** What is wrong with an example, a line each; nothing if it compiles, runs and gives what it shows. */
  faultsOf(example: Example): string {
    return [...this.typeErrors(example), this.run(example)].join("\n").trim();
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private typeErrors(example: Example): string[] {
    const file = this.program.getSourceFile(`${this.modules.get(example)}.mts`);
    const errors = [...this.program.getSyntacticDiagnostics(file), ...this.program.getSemanticDiagnostics(file)];
    return errors.map(({ start = 0, messageText }) => {
      const line = example.line + file.getLineAndCharacterOfPosition(start).line;
      return `line ${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    });
  }

  /** A process each, since an example may set the local zone or the clock. */
  private run(example: Example): string {
    const { status, stderr, error } = spawnSync(process.execPath, [`${this.modules.get(example)}.mjs`], {
      cwd: this.folder,
      env: { TZ: LOCAL_ZONE },
      encoding: "utf8",
      timeout: TIME_LIMIT_MILLIS,
    });
    return status === 0 ? "" : `${error ?? (stderr || `exit status ${status}`)}`;
  }
}
