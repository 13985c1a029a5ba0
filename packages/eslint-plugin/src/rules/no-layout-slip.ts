import { checkLayout } from "@gotime/format";
import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { originOf } from "../syntax/origins.ts";
import { homeOf } from "../types/home.ts";
import { typedRule } from "./typed-rule.ts";

type Node = TSESTree.Node;

export const noLayoutSlip = typedRule({
  description: "Spell out the reference time in a layout, since any other text is valid and prints something else",
  hasSuggestions: true,
  messages: {
    slip: "In the layout {{layout}}, {{slips}}. Write {{suggestion}}.",
    noLayout: "In the layout {{layout}}, {{slips}}.",
    mend: "Write {{suggestion}}.",
  },
  listen({ source, types, report }) {
    function isLayout(parameter: ts.ParameterDeclaration): boolean {
      const alias = types.checker.getTypeAtLocation(parameter).aliasSymbol;
      return alias?.name === "CheckedLayout" && alias.declarations?.some((each) => homeOf(each) === "format") === true;
    }

    /** The one text that `parts` join to, if each of them is known. */
    function joined(parts: string[][]): string[] {
      return parts.every((texts) => texts.length === 1) ? [parts.join("")] : [];
    }

    /** The texts that `node` can be, where the program's text or its types tell. */
    function textsOf(node: Node): string[] {
      const origin = originOf(source, node);
      if (origin.type === "BinaryExpression" && origin.operator === "+") {
        return joined([textsOf(origin.left), textsOf(origin.right)]);
      }
      if (origin.type === "TemplateLiteral") {
        const gaps = origin.expressions.map(textsOf);
        return joined(origin.quasis.flatMap(({ value }, index) => [[value.cooked ?? ""], gaps[index] ?? [""]]));
      }
      return types.alternativesOf(types.typeOf(origin)).flatMap((type) => (type.isStringLiteral() ? type.value : []));
    }

    function check(node: Node, layout: string): void {
      const slips = checkLayout(layout);
      if (!slips[0]) return;
      const suggestion = JSON.stringify(slips[0].suggestion);
      const data = {
        layout: JSON.stringify(layout),
        slips: slips.map(({ message }) => message).join("; "),
        suggestion,
      };
      if (!slips[0].suggestion) {
        report({ node, messageId: "noLayout", data });
        return;
      }
      const literal = originOf(source, node);
      // What was meant is a guess, so it is offered and never applied unasked.
      report({
        node,
        messageId: "slip",
        data,
        suggest:
          literal.type === "Literal"
            ? [{ messageId: "mend", data, fix: (fixer) => fixer.replaceText(literal, suggestion) }]
            : [],
      });
    }

    return {
      CallExpression(call) {
        const parameters = types.calleeOf(call)?.parameters ?? [];
        for (const [index, argument] of call.arguments.entries()) {
          if (argument.type === "SpreadElement") break;
          const parameter = parameters[index];
          if (parameter && isLayout(parameter)) for (const layout of textsOf(argument)) check(argument, layout);
        }
      },
    };
  },
});
