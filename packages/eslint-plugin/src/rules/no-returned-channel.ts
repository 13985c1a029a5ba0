import type { TSESTree } from "@typescript-eslint/utils";
import { typedRule } from "./typed-rule.ts";

type Node = TSESTree.Node;

function functionAround(node: Node | undefined): TSESTree.FunctionLike | undefined {
  return !node || "async" in node ? (node as TSESTree.FunctionLike | undefined) : functionAround(node.parent);
}

export const noReturnedChannel = typedRule({
  description: "Do not return a timer's channel from an async function, which would wait for it",
  messages: {
    returned:
      "An async function waits for a channel that it returns, so the caller gets a Time, after the wait: return the Timer or { C }, or write return await.",
  },
  listen({ types, report }) {
    function check(node: Node): void {
      const owner = functionAround(node.parent);
      // A declared result, such as Promise<Time>, shows that the wait is meant.
      if (!owner?.async || owner.returnType) return;
      if (types.alternativesOf(types.typeOf(node)).some((type) => types.memberFrom("compat-go", type, "then")))
        report({ node, messageId: "returned" });
    }

    return {
      ReturnStatement: ({ argument }) => argument && check(argument),
      ArrowFunctionExpression: ({ body }) => body.type !== "BlockStatement" && check(body),
    };
  },
});
