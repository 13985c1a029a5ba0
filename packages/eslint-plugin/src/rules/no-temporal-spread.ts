import type { TSESTree } from "@typescript-eslint/utils";
import { isTemporalValue } from "../types/temporal-types.ts";
import { typedRule } from "./typed-rule.ts";

export const noTemporalSpread = typedRule({
  description: "Do not spread a Temporal value, which has no fields of its own to copy",
  messages: {
    spread:
      "A Temporal value has no fields of its own, so this copies nothing: write date.atTime(plainTime), or convert it first with a function such as CivilDate.from().",
  },
  listen({ types, report }) {
    function check(node: TSESTree.Node): void {
      if (types.alternativesOf(types.typeOf(node)).some(isTemporalValue)) report({ node, messageId: "spread" });
    }

    return {
      SpreadElement({ argument, parent }) {
        if (parent.type === "ObjectExpression") check(argument);
      },
      CallExpression(node) {
        if (types.builtInOf(node) === "ObjectConstructor.assign") node.arguments.slice(1).forEach(check);
      },
    };
  },
});
