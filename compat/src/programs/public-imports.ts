import { readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import type { Entry } from "../answers/entries.ts";
import { fileOf } from "../history.ts";
import type { ReleaseTree } from "./release-tree.ts";

/** Points a release's imports of public names at the public entries, and finds the files that need more than those. */
export class PublicImports {
  private readonly tree: ReleaseTree;
  private readonly entries: Entry[];
  /** For each file that has been redirected, the release's own files that it imports, and its private imports. */
  private readonly importsOf = new Map<string, { own: string[]; private: string[] }>();

  constructor(tree: ReleaseTree, entries: Entry[]) {
    this.tree = tree;
    this.entries = entries;
  }

  /** Redirects a test and all that it imports. Gives the private modules that they still need. */
  redirect(test: string): string[] {
    const reached = new Set([test]);
    const needed = new Set<string>();
    for (const file of reached) {
      const imports = this.importsOf.get(file) ?? this.redirectFile(file);
      this.importsOf.set(file, imports);
      for (const each of imports.own) reached.add(each);
      for (const each of imports.private) needed.add(each);
    }
    return [...needed];
  }

  private redirectFile(file: string): { own: string[]; private: string[] } {
    const path = join(this.tree.folder, file);
    let text = readFileSync(path, "utf8");
    const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    const imports = { own: [] as string[], private: [] as string[] };
    for (const specifier of new Set(ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))) {
      const target = specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier;
      if (this.tree.files.includes(target)) imports.own.push(target);
      const [, packageName, module] = /^(?:packages|@gotime)\/([^/]+)\/(?:src\/|(?=internal))(.+)/.exec(target) ?? [];
      if (packageName === undefined) continue;
      const entries = this.entries.filter((entry) => entry.packageName === packageName);
      const replacement =
        entries.find((entry) => module === `${entry.specifier.split("/")[2] ?? "index"}.ts`)?.specifier ??
        this.publicModuleFor(target, importedValues(source, specifier), entries);
      if (replacement === undefined) imports.private.push(target);
      else text = text.replaceAll(`"${specifier}"`, JSON.stringify(replacement));
    }
    writeFileSync(path, text);
    return imports;
  }

  /** What to import in place of a private module, if the names that are taken from it are all public. */
  private publicModuleFor(target: string, imported: string[] | undefined, entries: Entry[]): string | undefined {
    const isSource = target.startsWith("packages/");
    const names = imported ?? (isSource ? exportedValues(fileOf(this.tree.release, target)) : undefined);
    const entry = entries.find(({ exports }) => names?.every((name) => name in exports));
    if (entry === undefined || imported !== undefined) return entry?.specifier;
    // A test may list a module's exports, so it must get these names and no more.
    const standIn = join(this.tree.folder, target.replaceAll("/", "-"));
    writeFileSync(standIn, `export { ${names?.join(", ")} } from "${entry.specifier}";\n`);
    return standIn;
  }
}

/** The names that a file imports from a module, less types. `undefined` if it takes the whole module. */
function importedValues(source: ts.SourceFile, specifier: string): string[] | undefined {
  const bindings = source.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text === specifier)
    .map(({ importClause }) => importClause?.namedBindings);
  if (bindings.length === 0 || !bindings.every((each) => each !== undefined && ts.isNamedImports(each)))
    return undefined;
  return bindings
    .flatMap(({ elements }) => elements.filter((element) => !ts.isTypeOnlyImportDeclaration(element)))
    .map(({ name, propertyName }) => (propertyName ?? name).text);
}

/** `undefined` if the module exports in some other way than by declarations. */
function exportedValues(text: string): string[] | undefined {
  if (/^export ([{*]|default)/m.test(text)) return undefined;
  return Array.from(
    text.matchAll(/^export (?:async )?(?:const|let|class|function\*?) (\w+)/gm),
    ([, name = ""]) => name,
  );
}
