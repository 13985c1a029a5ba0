// Where the value of an expression comes from, as far as the text of one file shows.

import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

const LOOPS = ["ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement"];
const FUNCTIONS = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"];

/** Whether `node` only says something about the type of the expression in it, or ends an optional chain. */
export function isWrapper(node: Node): node is Node & { expression: TSESTree.Expression } {
  return [
    "ChainExpression",
    "TSAsExpression",
    "TSNonNullExpression",
    "TSSatisfiesExpression",
    "TSTypeAssertion",
  ].includes(node.type);
}

/** The variables that can be named at `node`, the innermost first. */
export function variablesAt(source: TSESLint.SourceCode, node: Node): Map<string, TSESLint.Scope.Variable> {
  const variables = new Map<string, TSESLint.Scope.Variable>();
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    if (scope.type === "global") break;
    for (const [name, variable] of scope.set) if (!variables.has(name)) variables.set(name, variable);
  }
  return variables;
}

/** The variable that `node` names, if the file declares it. */
export function variableOf(source: TSESLint.SourceCode, node: Node): TSESLint.Scope.Variable | undefined {
  return node.type === "Identifier" ? variablesAt(source, node).get(node.name) : undefined;
}

/** The declaration of the variable that `node` names, if that gives it its only value. */
export function declaratorOf(source: TSESLint.SourceCode, node: Node): TSESTree.VariableDeclarator | undefined {
  const variable = variableOf(source, node);
  const declarator = variable?.defs[0]?.node;
  const isReassigned = variable?.references.some((reference) => reference.isWrite() && !reference.init);
  return declarator?.type === "VariableDeclarator" && !isReassigned ? declarator : undefined;
}

/** The expression that gave `node` its value: the initializer of a constant, or else `node` itself. */
export function originOf(source: TSESLint.SourceCode, node: Node): Node {
  if (isWrapper(node)) return originOf(source, node.expression);
  const { id, init } = declaratorOf(source, node) ?? {};
  // Only what stands earlier is followed, so that constants which name each other end the search.
  return id?.type === "Identifier" && init && init.range[1] <= node.range[0] ? originOf(source, init) : node;
}

/** What is written for `key`, if `node` comes from an object literal that has it. */
export function propertyOf(source: TSESLint.SourceCode, node: Node, key: string): Node | undefined {
  const origin = originOf(source, node);
  for (const property of origin.type === "ObjectExpression" ? origin.properties : []) {
    if (property.type === "Property" && source.getText(property.key) === key) return property.value;
  }
  return undefined;
}

/** The innermost loop of the same function that evaluates `node` on each turn. */
export function loopAround(node: Node): Node | undefined {
  const { parent } = node;
  if (!parent || FUNCTIONS.includes(parent.type)) return undefined;
  const runsOnce = ("init" in parent && parent.init === node) || ("right" in parent && parent.right === node);
  return LOOPS.includes(parent.type) && !runsOnce ? parent : loopAround(parent);
}
