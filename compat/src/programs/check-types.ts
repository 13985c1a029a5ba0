import { join, relative, resolve } from "node:path";
import ts from "typescript";
import type { Difference, Findings } from "../findings.ts";
import type { Options } from "../options.ts";
import { writeManualExamples } from "./manual-examples.ts";
import { withReleaseTree } from "./release-tree.ts";

const EXAMPLE = /^(examples\/[^/]+|apps\/timeline\/src)\/(?!test\/).*\.ts$/;

/** A reader's settings, under which every release checked its manual. */
const MANUAL_SETTINGS = {
  target: "es2022",
  module: "nodenext",
  lib: ["es2023", "esnext.disposable", "dom"],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Compiles a release's examples and manual, with its own compiler options, against the declarations that are built today. */
export function checkTypes(release: string, { only }: Options): Promise<Findings> {
  return withReleaseTree(release, async (tree) => {
    const { folder, files } = tree;
    // An example with its own package.json needs libraries that the default set-up does not install.
    const extras = files.flatMap((file) => /^examples\/[^/]+\/(?=package\.json$)/.exec(file)?.[0] ?? []);
    const isExtra = (file: string): boolean => extras.some((extra) => file.startsWith(extra));
    const examples = files
      .filter((file) => EXAMPLE.test(file) && !isExtra(file) && only.test(file))
      .map((file) => join(folder, file));
    const blocks = await writeManualExamples(tree, only);
    const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
    const errors = [
      ...errorsOf(examples, config.compilerOptions, folder),
      ...errorsOf([...blocks.keys()], MANUAL_SETTINGS, folder),
    ];

    const differences = errors.map(({ file, start = 0, messageText }): Difference => {
      const line = file?.getLineAndCharacterOfPosition(start).line ?? 0;
      const place = file && (blocks.get(resolve(file.fileName)) ?? { path: relative(folder, file.fileName), line: 1 });
      return {
        name: place ? `${place.path}:${place.line + line}` : "tsconfig.json",
        call: file?.text.split("\n")[line]?.trim() ?? "",
        was: "compiles",
        now: ts.flattenDiagnosticMessageText(messageText, "\n"),
      };
    });
    const summary = `${examples.length} files of examples, ${blocks.size} blocks of the manual and doc comments`;
    const count = examples.length + blocks.size;
    return { part: "types", release, count, summary, differences, faults: [], details: [] };
  });
}

function errorsOf(roots: string[], settings: object, folder: string): readonly ts.Diagnostic[] {
  // Without `paths`, an import finds what a user's would.
  const asInstalled = { ...settings, paths: undefined, typeRoots: ["node_modules/@types"] };
  return ts.getPreEmitDiagnostics(
    ts.createProgram(roots, ts.convertCompilerOptionsFromJson(asInstalled, folder).options),
  );
}
