// What the rules about values may take for granted of an operand.

import type { TSESTree } from "@typescript-eslint/utils";
import { isWrapper, originOf, variableOf } from "../syntax/origins.ts";
import type { ValueKind } from "../types/value-kinds.ts";
import type { LintedFile } from "./typed-rule.ts";

type Node = TSESTree.Node;
type File = Pick<LintedFile, "source" | "types">;

/** Whether `node` may be missing though its type says not: by an assertion, or a lookup that the compiler does not check. */
function mayBeMissing(file: File, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const { source, types } = file;
  const isDoubtful = (inner: Node): boolean =>
    !types.certainKind(types.typeOf(inner)) || mayBeMissing(file, inner, seen);
  if (isWrapper(node)) return isDoubtful(node.expression);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].some(isDoubtful);
  if (node.type === "LogicalExpression" && node.operator === "&&") return [node.left, node.right].some(isDoubtful);
  if (node.type === "CallExpression") return returnedBy(file, node).some(isDoubtful);
  if (node.type === "LogicalExpression" || node.type === "AssignmentExpression") return isDoubtful(node.right);
  if (node.type === "SequenceExpression") return node.expressions.slice(-1).some(isDoubtful);
  if (node.type === "AwaitExpression" && types.possibleKind(types.typeOf(node.argument)))
    return isDoubtful(node.argument);
  if (node.type === "MemberExpression") {
    const isAssertedField = Reflect.get(types.declarationOf(node) ?? {}, "exclamationToken") !== undefined;
    return (
      isAssertedField || isUncheckedLookup(file, node.object, node.computed ? undefined : source.getText(node.property))
    );
  }

  const variable = variableOf(source, node);
  const definition = variable?.defs[0];
  if (!variable || !definition) return false;
  const { parent } = definition.name;
  if (parent.type === "ArrayPattern")
    return !types.checker.isTupleType(types.typeOf(parent)) && isUncheckedLookup(file, parent, undefined);
  if (parent.type === "Property")
    return isUncheckedLookup(file, parent.parent, parent.computed ? undefined : source.getText(parent.key));
  const isUnset =
    parent.type === "VariableDeclarator" && !parent.init && !parent.parent.declare && parent.parent.kind !== "const";
  // The variable of a `for…of` is written from the list, which is no value.
  const isLoopVariable = parent.type === "VariableDeclarator" && !parent.init;
  const isWrittenDoubtfully =
    !isLoopVariable && variable.references.some(({ writeExpr }) => writeExpr && isDoubtful(writeExpr));
  return isUnset || isWrittenDoubtfully;
}

/** What a function of this file returns, where its last statement or its body says so. */
function returnedBy({ source }: File, { callee }: TSESTree.CallExpression): Node[] {
  const declared = variableOf(source, callee)?.defs[0]?.node;
  const body = [declared, originOf(source, callee)].flatMap((node) =>
    node?.type === "FunctionDeclaration" ||
    node?.type === "ArrowFunctionExpression" ||
    node?.type === "FunctionExpression"
      ? node.body
      : [],
  )[0];
  if (body?.type !== "BlockStatement") return body ? [body] : [];
  const last = body.body.at(-1);
  return last?.type === "ReturnStatement" && last.argument ? [last.argument] : [];
}

/** Without `noUncheckedIndexedAccess`, the type of `list[i]` or `record.key` hides that there may be nothing. */
function isUncheckedLookup({ types }: File, holder: Node, key: string | undefined): boolean {
  if (types.program.getCompilerOptions().noUncheckedIndexedAccess) return false;
  return key === undefined || types.checker.getNonNullableType(types.typeOf(holder)).getProperty(key) === undefined;
}

/** The kind of value that all of `nodes` are for certain, so that a method can be called on one with the others. */
export function commonKind(file: File, ...nodes: Node[]): ValueKind | undefined {
  const [first, ...others] = nodes.map((node) => file.types.certainKind(file.types.typeOf(node)));
  if (first === undefined || others.some((kind) => kind !== first)) return undefined;
  return nodes.some((node) => mayBeMissing(file, node)) ? undefined : first;
}
