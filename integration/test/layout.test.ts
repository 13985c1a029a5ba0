import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { packages } from "../../scripts/packages.mjs";

function sourcesIn(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
}

// The linter finds circles among files.
test.each(packages)("the folders of $name import each other in no circle", ({ folder }) => {
  const source = join(folder, "src");
  const subjectOf = (file: string) => file.split(sep)[0];
  const imports = new Map<string, Set<string>>();
  for (const file of sourcesIn(source)) {
    const used = imports.get(subjectOf(file)) ?? new Set();
    for (const { fileName } of ts.preProcessFile(readFileSync(join(source, file), "utf8")).importedFiles) {
      if (fileName.startsWith(".")) used.add(subjectOf(join(dirname(file), fileName)));
    }
    used.delete(subjectOf(file));
    imports.set(subjectOf(file), used);
  }
  // Peel off what imports nothing that is left: only a circle, and what leans on it, stays.
  for (let rounds = imports.size; rounds > 0; rounds--) {
    for (const [subject, used] of imports) if (![...used].some((other) => imports.has(other))) imports.delete(subject);
  }
  expect(imports).toEqual(new Map());
});
