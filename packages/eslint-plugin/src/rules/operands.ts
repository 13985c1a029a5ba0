// What the rules about values may take for granted of an operand.

import type { TSESTree } from "@typescript-eslint/utils";
import { declaratorOf, originOf } from "../syntax/origins.ts";
import type { ValueKind } from "../types/value-kinds.ts";
import type { LintedFile } from "./typed-rule.ts";

type Node = TSESTree.Node;
type File = Pick<LintedFile, "source" | "types">;

/** Without `noUncheckedIndexedAccess`, the type of `list[i]` or `record.key` hides that there may be nothing. */
function isUncheckedLookup({ source, types }: File, node: Node): boolean {
  if (types.program.getCompilerOptions().noUncheckedIndexedAccess) return false;
  const origin = originOf(source, node);
  if (origin.type === "MemberExpression") {
    const holder = types.checker.getNonNullableType(types.typeOf(origin.object));
    return origin.computed || holder.getProperty(source.getText(origin.property)) === undefined;
  }
  const { id, init } = declaratorOf(source, origin) ?? {};
  if (!id || !init || id.type === "Identifier") return false;
  const holder = types.typeOf(init);
  if (id.type === "ArrayPattern") return !types.checker.isTupleType(holder);
  return holder.getStringIndexType() !== undefined;
}

/** The kind of value that all of `nodes` are for certain, so that a method can be called on one with the others. */
export function commonKind(file: File, ...nodes: Node[]): ValueKind | undefined {
  const [first, ...others] = nodes.map((node) => file.types.certainKind(file.types.typeOf(node)));
  if (first === undefined || others.some((kind) => kind !== first)) return undefined;
  return nodes.some((node) => isUncheckedLookup(file, node)) ? undefined : first;
}
