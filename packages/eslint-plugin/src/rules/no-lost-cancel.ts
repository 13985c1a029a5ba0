import type { TSESTree } from "@typescript-eslint/utils";
import { variableOf } from "../syntax/origins.ts";
import { typedRule } from "./typed-rule.ts";

const MAKERS = [
  "WithCancel",
  "WithCancelCause",
  "WithDeadline",
  "WithDeadlineCause",
  "WithTimeout",
  "WithTimeoutCause",
];

export const noLostCancel = typedRule({
  description:
    "Call a context's cancel, since until then its timer keeps the process alive and its parent refers to it",
  messages: {
    lost: "The cancel of {{maker}}() is never called, so the context lives until it aborts, and a timer keeps the process alive: call it in a finally.",
  },
  listen({ source, types, report }) {
    function isUsed(element: TSESTree.Node | null | undefined): boolean {
      if (element?.type !== "Identifier") return Boolean(element);
      const variable = variableOf(source, element);
      const declaration = variable?.defs[0]?.parent;
      const isExported = declaration?.parent?.type === "ExportNamedDeclaration";
      return !variable || isExported || variable.references.some((reference) => reference.isRead());
    }

    /** A pair that is returned, stored or passed on is another place's to cancel. */
    function losesCancel(call: TSESTree.CallExpression): boolean {
      const { parent } = call;
      if (parent.type === "ExpressionStatement") return true;
      if (parent.type === "MemberExpression") return parent.computed && source.getText(parent.property) === "0";
      const target =
        parent.type === "VariableDeclarator"
          ? parent.id
          : parent.type === "AssignmentExpression"
            ? parent.left
            : undefined;
      return (
        target?.type === "ArrayPattern" && target.elements[0]?.type !== "RestElement" && !isUsed(target.elements[1])
      );
    }

    return {
      CallExpression(node) {
        if (losesCancel(node) && types.callsInto("compat-go", MAKERS, node))
          report({ node, messageId: "lost", data: { maker: types.calleeOf(node)?.name?.getText() } });
      },
    };
  },
});
