// The text of fixes.

import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

const TAKES_A_DOT = ["Identifier", "ThisExpression", "MemberExpression", "CallExpression", "TSNonNullExpression"];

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
  return (fixer) => fixer.replaceText(node, text);
}
