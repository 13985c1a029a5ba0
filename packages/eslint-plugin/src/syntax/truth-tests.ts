import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

/** The listeners that call `check` for each expression that is tested for its truth. `isBoolean` knows a call of `Boolean`. */
export function onTruthTests(
  check: (node: Node) => void,
  isBoolean: (call: TSESTree.CallExpression) => boolean,
): TSESLint.RuleListener {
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
      isBoolean(call) && visit(call.arguments[0]),
  };
}
