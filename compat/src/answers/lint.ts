import { join } from "node:path";
import { Linter, type Rule } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import { LINT_PRELUDE, LINT_SNIPPETS } from "../calls/lint-snippets.ts";
import { ROOT } from "../history.ts";

/** The snippets are never written. From here they find today's declarations, since older builds have none. */
const FOLDER = join(ROOT, "compat");
const OPTIONS: ts.CompilerOptions = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };

const SNIPPETS = Object.values(LINT_SNIPPETS).flat();
const pathOf = (snippet: string): string => join(FOLDER, `snippet-${SNIPPETS.indexOf(snippet)}.ts`);

/** One program has all the snippets, since making one takes seconds. */
function makeProgram(): ts.Program {
  const texts = new Map(SNIPPETS.map((snippet) => [pathOf(snippet), LINT_PRELUDE + snippet]));
  const host = ts.createCompilerHost(OPTIONS, true);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...texts.keys()], OPTIONS, host);
}

const program = makeProgram();

/** Where a rule finds problems in a snippet, and the text of its fixes. Messages are free to change. */
export function lint(rule: unknown, snippet: string): unknown[] {
  const config: Linter.Config = {
    files: ["**/*.ts"],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    plugins: { gotime: { rules: { rule: rule as Rule.RuleModule } } },
    rules: { "gotime/rule": "error" },
  };
  const problems = new Linter({ cwd: FOLDER }).verify(LINT_PRELUDE + snippet, config, pathOf(snippet));
  return problems.map(({ ruleId, message, column, fix }) => {
    if (ruleId === null) throw new Error(message);
    return { column, fix: fix?.text };
  });
}
