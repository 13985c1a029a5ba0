import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Example, examplesOfMarkdown, examplesOfSource } from "../../../apps/docs/test/examples/find-examples.ts";
import { builtPackagesOf } from "../../../bench/src/commit-build.ts";
import { loadEntries } from "../answers/entries.ts";
import { fileOf, hashOfRelease, ROOT, sourcesWith } from "../history.ts";
import { RELEASES } from "../releases.ts";
import type { ReleaseTree } from "./release-tree.ts";

const MANUAL = /^apps\/docs\/.*\.md$|(^|\/)README\.md$/;
const USES = "compat/released-uses.md";
/** Between them, these have installed all that the manual imports. */
const WORKSPACES = ["compat", "integration", "apps/docs"];
/** A doc comment names these entries as a whole, and the exports of the others one by one. */
const NAMESPACES = /^(time|context|timestamppb|durationpb|codecs\w+)$/;

/** Writes each block of a release's manual, and each `@example`, as a module. Gives them by the module's path. */
export async function writeManualExamples(tree: ReleaseTree, only: RegExp): Promise<Map<string, Example>> {
  const imports = await importsOf(tree.release);
  const blocks = tree.files
    .filter((path) => MANUAL.test(path) && only.test(path))
    .flatMap((path) => examplesOfMarkdown(path, readFileSync(join(tree.folder, path), "utf8")));
  const comments = sourcesWith(tree.release, "@example")
    .filter((path) => only.test(path))
    .flatMap((path) => examplesOfSource(path, fileOf(tree.release, path), imports));
  if (tree.release === RELEASES.at(-1) && only.test(USES)) {
    blocks.push(...examplesOfMarkdown(USES, readFileSync(join(ROOT, USES), "utf8")));
  }

  // An import is sought in each folder above the module.
  let folder = tree.folder;
  for (const workspace of WORKSPACES) {
    folder = join(folder, "manual");
    mkdirSync(folder);
    symlinkSync(join(ROOT, workspace, "node_modules"), join(folder, "node_modules"), "junction");
  }
  const modules = new Map([...blocks, ...comments].map((each, index) => [join(folder, `${index}.mts`), each]));
  for (const [path, { code }] of modules) writeFileSync(path, code);
  return modules;
}

/** The import statement of each name that a doc comment may use. */
async function importsOf(release: string): Promise<Map<string, string>> {
  const imports = new Map([["Temporal", 'import { Temporal } from "@js-temporal/polyfill";']]);
  for (const [variable, entry] of await loadEntries(builtPackagesOf(hashOfRelease(release)))) {
    const { packageName, specifier, exports } = entry;
    if (NAMESPACES.test(variable)) {
      const name = variable.replace(/^codecs/, "").toLowerCase();
      imports.set(name, `import * as ${name} from "${specifier}";`);
    } else if (packageName !== "eslint-plugin" && !specifier.endsWith("*")) {
      for (const name of Object.keys(exports)) imports.set(name, `import { ${name} } from "${specifier}";`);
    }
  }
  return imports;
}
