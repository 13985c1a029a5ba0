// Lints snippets as a user's ESLint would, with the types of gotime's sources.

import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";
import plugin from "../src/index.ts";
import { compilerOptions } from "./compiler-options.ts";
import { run } from "./running.ts";

/** What each snippet can name. */
const PRELUDE = `import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { Duration as Length } from "@gotime/duration";
declare const t: time.Time, u: time.Time, d: time.Duration, e: time.Duration, maybe: time.Duration | undefined;
declare const i: Instant, j: Instant, l: Length, m: Length, times: time.Time[], durations: readonly time.Duration[];
declare const timer: time.Timer, ticker: time.Ticker, signal: AbortSignal, work: Promise<number>;
declare const day: CivilDate;
`;

const USUAL_OPTIONS = {
  ...compilerOptions,
  lib: ["lib.es2024.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
  types: [],
  noCheck: false,
  noUncheckedIndexedAccess: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
};

/** The snippets are never written. Their place is outside the checkout, so their own classes are not gotime's. */
const pathOf = (index: number) => join(tmpdir(), `snippet-${index}.ts`);

/** The libraries and gotime's sources, parsed once for all programs. */
const sharedSources = new Map<string, ts.SourceFile>();

/** One program for all of them, since making one takes far longer than linting a snippet. */
function programOf(snippets: string[], changedOptions: ts.CompilerOptions = {}, prelude = PRELUDE) {
  const options = { ...USUAL_OPTIONS, ...changedOptions };
  const texts = new Map(snippets.map((snippet, index) => [pathOf(index), prelude + snippet]));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const readSource = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => {
    if (texts.has(path)) return readSource(path, ...rest);
    if (!sharedSources.has(path)) sharedSources.set(path, readSource(path, ...rest));
    return sharedSources.get(path);
  };
  return ts.createProgram([...texts.keys()], options, host);
}

function configOf(program: ts.Program) {
  const languageOptions = { parser, parserOptions: { programs: [program] } };
  return [{ files: ["**/*.ts"], languageOptions }, plugin.configs.recommended];
}

/**
 * The codes of the compiler's errors and the rules that report, for each of very many expressions of one line. They share
 * one file, which starts with `header` and has no prelude. A fault in the header fails the test.
 */
export function checkLines(header: string, expressions: string[], options?: ts.CompilerOptions) {
  // In a function of its own, each is spared the analysis of the flow through all before it.
  const code = [header, ...expressions.map((expression) => `() => ${expression};`)].join("\n");
  const program = programOf([code], options, "");
  const file = program.getSourceFile(pathOf(0));
  const findings = code.split("\n").map(() => ({ errors: [], rules: [] }));
  expect(program.getSyntacticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
  for (const error of program.getSemanticDiagnostics(file))
    findings[file.getLineAndCharacterOfPosition(error.start).line].errors.push(error.code);
  for (const { line, ruleId } of new Linter({ cwd: tmpdir() }).verify(code, configOf(program), pathOf(0)))
    findings[line - 1].rules.push(ruleId);
  const headerLines = header.split("\n");
  expect(headerLines.filter((_, line) => Object.values(findings[line]).flat().length > 0)).toEqual([]);
  return new Map(expressions.map((expression, index) => [expression, findings[headerLines.length + index]]));
}

/** The problems of each snippet under the recommended config, with the snippet as each fix and suggestion leaves it. */
export function lint(snippets: string[], options?: ts.CompilerOptions) {
  const config = configOf(programOf(snippets, options));
  return snippets.map((snippet, index) => {
    const code = PRELUDE + snippet;
    const apply = ({ range, text }) => code.slice(PRELUDE.length, range[0]) + text + code.slice(range[1]);
    return new Linter({ cwd: tmpdir() }).verify(code, config, pathOf(index)).map((problem) => ({
      rule: problem.ruleId,
      message: problem.message,
      fixed: problem.fix && apply(problem.fix),
      suggested: problem.suggestions?.[0] && apply(problem.suggestions[0].fix),
    }));
  });
}

/** Code with one problem, a part of its message, and what a fix or a suggestion makes of the code, if there is one. */
type Faulty = [code: string, message: string, mended?: { fixed?: string; suggested?: string }];

export function testRule(
  name: string,
  { sound, faulty }: { sound: string[]; faulty: Faulty[] },
  options?: ts.CompilerOptions,
) {
  const mended = faulty.flatMap(([, , changes]) => Object.values(changes ?? {}));
  const snippets = [...sound, ...mended, ...faulty.map(([code]) => code)];
  const problems = lint(snippets, options);
  const problemsOf = (code: string) => problems[snippets.indexOf(code)];

  test.each(sound)("lets through %s", (code) => expect(problemsOf(code)).toEqual([]));

  test.each(faulty)("reports %s", (code, message, changes) => {
    expect(problemsOf(code)).toEqual([
      { rule: `gotime/${name}`, message: expect.stringContaining(message), ...changes },
    ]);
  });

  const fixes = faulty.flatMap(([, , changes]) => changes?.fixed ?? []);
  if (fixes.length > 0)
    test.each(fixes)("the fixed code runs: %s", (code) => expect(run(code)).resolves.toBeTypeOf("object"));

  test("the sound code and the mended code compile, and the mended has no problem left", () => {
    const program = programOf([...sound, ...mended], options);
    const errors = program
      .getRootFileNames()
      .flatMap((path) => [
        ...program.getSyntacticDiagnostics(program.getSourceFile(path)),
        ...program.getSemanticDiagnostics(program.getSourceFile(path)),
      ])
      .map(({ file, messageText }) => [
        file?.text.slice(PRELUDE.length),
        ts.flattenDiagnosticMessageText(messageText, " "),
      ]);
    expect(errors).toEqual([]);
    expect(mended.flatMap(problemsOf)).toEqual([]);
  });
}
