// Declarations are CommonJS, which both kinds of module can import, so each type has one identity whatever file uses it.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { packages, root } from "../packages.mjs";
import { compilerOptions } from "./compiler.mjs";

/** What a declaration needs for each global beyond ES2022, so that it compiles without the types of Node or the DOM. */
const GLOBALS = [
  ["Symbol.dispose", '/// <reference lib="esnext.disposable" />\n'],
  ["AbortSignal", "declare global {\n    interface AbortSignal { readonly aborted: boolean }\n}\n"],
];

const entryFiles = ({ folder, entries }) => entries.map((entry) => join(folder, "src", `${entry}.ts`));

let program;

/** A transformer that passes the specifier of each import and export through `rename`. */
function renameImports(rename) {
  return (context) => {
    const visit = (node, isSpecifier) => {
      if (isSpecifier && ts.isStringLiteral(node)) return ts.factory.createStringLiteral(rename(node.text));
      const specifier = ts.isImportTypeNode(node) ? node.argument : node.moduleSpecifier;
      return ts.visitEachChild(node, (child) => visit(child, isSpecifier || child === specifier), context);
    };
    return (file) => visit(file, false);
  };
}

function declarationOf(source, rename) {
  const options = { ...compilerOptions, declaration: true, emitDeclarationOnly: true, rootDir: root };
  program ??= ts.createProgram(packages.flatMap(entryFiles), options);
  const file = program.getSourceFile(source);
  if (!file) throw new Error(`${source} is missing`);
  let declaration = "";
  const keep = (_, text) => {
    declaration = text;
  };
  const { diagnostics } = program.emit(file, keep, undefined, true, { afterDeclarations: [renameImports(rename)] });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  const preamble = GLOBALS.filter(([name]) => declaration.includes(name)).map(([, text]) => text);
  return preamble.join("") + declaration;
}

/** Writes the types of a package into `dist`, where the names of its siblings start with `scope`. */
export function writeDeclarations(item, dist, scope) {
  // The set grows as it is walked, to the files that the entries' types reach and no others.
  const sources = new Set(entryFiles(item));
  for (const source of sources) {
    const text = declarationOf(source, (specifier) => {
      if (!specifier.startsWith(".")) return specifier.replace("@gotime/", scope);
      sources.add(resolve(dirname(source), specifier));
      return `${withoutExtension(specifier)}.cjs`;
    });
    const target = join(dist, "types", `${withoutExtension(relative(join(item.folder, "src"), source))}.d.cts`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
  for (const entry of item.entries) {
    const own = readFileSync(join(dist, "types", `${entry}.d.cts`), "utf8");
    // `export *` leaves a default export out, so an entry that has one lists its names.
    const text = own.includes(" as default")
      ? own.replaceAll('from "./', 'from "./types/')
      : `export * from "./types/${entry}.cjs";\n`;
    for (const extension of ["d.ts", "d.cts"]) writeFileSync(join(dist, `${entry}.${extension}`), text);
  }
}

/** @param {string} path */
function withoutExtension(path) {
  return path.slice(0, -".ts".length);
}
