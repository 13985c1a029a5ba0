// Which of gotime's packages a declaration belongs to, however that package was installed or is imported.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type ts from "typescript";

const SCOPE = "@gotime/";
/** It holds each of the others, in `dist/NAME` and `packages/NAME`. */
const ROOT_PACKAGE = "gotime";

const homes = new WeakMap<ts.SourceFile, string | undefined>();

/** The package that has `declaration`, such as `compat-go`, or `undefined` if it is not gotime's. */
export function homeOf(declaration: ts.Node): string | undefined {
  const file = declaration.getSourceFile();
  if (!homes.has(file)) homes.set(file, findHome(file.fileName));
  return homes.get(file);
}

function findHome(path: string): string | undefined {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const name = packageNameIn(folder);
    if (name === ROOT_PACKAGE) return relative(folder, path).split(sep)[1];
    if (name !== undefined) return name.startsWith(SCOPE) ? name.slice(SCOPE.length) : undefined;
  }
  return undefined;
}

function packageNameIn(folder: string): string | undefined {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) return undefined;
  try {
    const { name } = JSON.parse(readFileSync(manifest, "utf8"));
    return typeof name === "string" ? name : undefined;
  } catch {
    // A manifest that cannot be read is not one of gotime's.
    return undefined;
  }
}
