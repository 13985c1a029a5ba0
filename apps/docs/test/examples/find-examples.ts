import ts from "typescript";

/** Some code that the docs show. */
export interface Example {
  path: string;
  /** The line of `path` on which the code starts. */
  line: number;
  code: string;
}

const FENCED_BLOCK = /^([ >]*)```(?:ts|typescript)\b.*\n([\s\S]*?)^\1```/gm;
const EXAMPLE_TAG = /@example\b([\s\S]*?)(?=\*\/|\* @\w)/g;

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}

/** The TypeScript blocks of a Markdown file, indented and quoted ones too. */
export function examplesOfMarkdown(path: string, text: string): Example[] {
  return [...text.matchAll(FENCED_BLOCK)].map(({ 1: indent = "", 2: code = "", index }) => ({
    path,
    line: lineAt(text, index) + 1,
    code: code.replace(new RegExp(`^${indent}|^${indent.trimEnd()}$`, "gm"), ""),
  }));
}

/** The `@example`s of a source file. `imports` has the import statement of each name that is in scope there. */
export function examplesOfSource(path: string, text: string, imports: Map<string, string>): Example[] {
  return [...text.matchAll(EXAMPLE_TAG)].map(({ 1: body = "", index }) => {
    const code = body.replace(/^ *\* ?/gm, "").replace(/^```.*/gm, "");
    const declared = declaredNames(code);
    const needed = [...new Set(code.match(/\w+/g))].filter((word) => imports.has(word) && !declared.has(word));
    // The imports take the line of the tag, so that every line keeps its number.
    return { path, line: lineAt(text, index), code: needed.map((name) => imports.get(name)).join("") + code };
  });
}

function declaredNames(code: string): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if ("name" in node && node.name && !ts.isPropertyAssignment(node)) {
      const name = node.name as ts.Node;
      if (ts.isIdentifier(name)) names.add(name.text);
    }
    if (!ts.isExpression(node) && !ts.isBlock(node)) node.forEachChild(visit);
  };
  ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest).forEachChild(visit);
  return names;
}
