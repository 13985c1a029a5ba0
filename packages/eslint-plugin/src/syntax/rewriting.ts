// The text of fixes.

import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

const TAKES_A_DOT = ["Identifier", "ThisExpression", "MemberExpression", "CallExpression", "TSNonNullExpression"];

const WORD_CHARACTER = /[\p{ID_Continue}$]/u;
const STATEMENT_LISTS = ["Program", "BlockStatement", "StaticBlock", "SwitchCase", "TSModuleBlock"];

/** The text of `node`, to stand before a dot. */
export function asReceiver(source: TSESLint.SourceCode, node: Node): string {
  return TAKES_A_DOT.includes(node.type) ? source.getText(node) : `(${source.getText(node)})`;
}

/** The text of `node`, to stand in a list of arguments. */
export function asArgument(source: TSESLint.SourceCode, node: Node): string {
  return node.type === "SequenceExpression" ? `(${source.getText(node)})` : source.getText(node);
}

/** A fix that writes `text` in place of `node`. There is none without a text, or where a comment could be lost. */
export function replacement(
  source: TSESLint.SourceCode,
  node: Node,
  text: string | undefined,
): TSESLint.ReportFixFunction | null {
  if (text === undefined || source.getCommentsInside(node).length > 0) return null;
  return (fixer) => fixer.replaceText(node, fitted(source, node, text));
}

/** `text`, with what keeps it apart from its neighbours where it takes the place of `node`. */
export function fitted(source: TSESLint.SourceCode, node: Node, text: string): string {
  const [start, end] = node.range;
  // A word right before or after, as in `return(a)===b`, would run into the new text.
  const spaced = `${WORD_CHARACTER.test(source.text.charAt(start - 1)) ? " " : ""}${text}${WORD_CHARACTER.test(source.text.charAt(end)) ? " " : ""}`;
  return text.startsWith("(") && startsUnguardedStatement(source, node) ? `;${spaced}` : spaced;
}

/** With no semicolon before it, a parenthesis at the start of a statement calls what the line above ends with. */
function startsUnguardedStatement(source: TSESLint.SourceCode, node: Node): boolean {
  let outer = node;
  while (outer.type !== "ExpressionStatement" && outer.parent?.range[0] === node.range[0]) outer = outer.parent;
  const isInList = outer.type === "ExpressionStatement" && STATEMENT_LISTS.includes(outer.parent.type);
  return isInList && !/^[;{:]$/.test(source.getTokenBefore(outer)?.value ?? ";");
}
