import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";
import { root } from "../../../scripts/packages.mjs";
import plugin from "../src/index.ts";
import { compilerOptions } from "./compiler-options.ts";

const files = ["examples", "apps/timeline"].flatMap((folder) =>
  ts.sys.readDirectory(join(root, folder), [".ts"], ["**/node_modules", "**/dist"]),
);

/** The problems in the examples and their tests, once each file's text has been through `change`. */
function problemsInExamples(change: (text: string) => string): string[] {
  const texts = new Map(files.map((file) => [file, change(readFileSync(file, "utf8"))]));
  const host = ts.createCompilerHost(compilerOptions, true);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const languageOptions = { parser, parserOptions: { programs: [ts.createProgram(files, compilerOptions, host)] } };
  const config = [{ files: ["**/*.ts"], languageOptions }, plugin.configs.recommended];
  return [...texts].flatMap(([file, text]) =>
    new Linter({ cwd: root })
      .verify(text, config, file)
      .map(({ line, message }) => `${relative(root, file)}:${line} ${message}`),
  );
}

test("the plugin finds nothing in the examples", () => {
  expect(problemsInExamples((text) => text)).toEqual([]);
});

test("it does find a fault that is put into each of them", () => {
  const fault = 'import { Now as faultyNow } from "@gotime/compat-go"; faultyNow() === faultyNow();';
  expect(files.length).toBeGreaterThan(0);
  expect(problemsInExamples((text) => text + fault)).toHaveLength(files.length);
});
