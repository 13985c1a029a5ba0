import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { stripTypes } from "../../scripts/build/compiler.mjs";
import { derivedFiles } from "../../scripts/manifests.mjs";
import { packages, root } from "../../scripts/packages.mjs";

function sourcesIn(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
}

test("the list of packages has every folder of packages/", () => {
  expect(packages.map(({ name }) => name).sort()).toEqual(readdirSync(join(root, "packages")));
});

test.each([...derivedFiles()])("%s follows from the list of packages", (path, expected) => {
  const actual = JSON.parse(readFileSync(path, "utf8"));
  expect(JSON.stringify(actual), "run `npm run manifests`").toBe(JSON.stringify(expected));
});

// The compiler loses the mark of a class field that has a type, and the class then stays in every bundle.
test.each(packages)("the build keeps each mark of a pure call in $name", ({ folder }) => {
  const marks = (code: string) => code.split("@__PURE__").length;
  for (const file of sourcesIn(join(folder, "src"))) {
    const code = readFileSync(join(folder, "src", file), "utf8");
    expect(marks(stripTypes.transform(code, file).code), file).toBe(marks(code));
  }
});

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
