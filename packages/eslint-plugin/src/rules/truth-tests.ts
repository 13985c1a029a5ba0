import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "./typed-rule.ts";

type Node = TSESTree.Node;

/** The listeners that call `check` for each expression that is tested for its truth. */
export function onTruthTests(types: LintedFile["types"], check: (node: Node) => void): TSESLint.RuleListener {
  function visit(node: Node | null | undefined): void {
    // Its left side has a check of its own, wherever it stands.
    if (node?.type === "LogicalExpression" && node.operator !== "??") visit(node.right);
    else if (node) check(node);
  }
  const visitTest = ({ test }: { test: Node | null }): void => visit(test);
  return {
    "IfStatement, ConditionalExpression, WhileStatement, DoWhileStatement, ForStatement": visitTest,
    "LogicalExpression[operator!='??'], AssignmentExpression[operator=/^(\\|\\||&&)=$/]": ({ left }: { left: Node }) =>
      visit(left),
    "UnaryExpression[operator='!']": ({ argument }: TSESTree.UnaryExpression) => visit(argument),
    "CallExpression[arguments.length>0]": (call: TSESTree.CallExpression) =>
      types.builtInOf(call) === "BooleanConstructor" && visit(call.arguments[0]),
  };
}
