import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { originOf } from "../syntax/origins.ts";
import { homeOf } from "../types/home.ts";
import { typedRule } from "./typed-rule.ts";

type Node = TSESTree.Node;

/** Each of these is one object, and Go programs compare with them by `==`. */
const UNIQUE = ["UTC", "Local"];

export const noLocationIdentity = typedRule({
  description: "Compare Locations by name, since each call of LoadLocation or FixedZone makes a new one",
  messages: {
    identity:
      "Each call of {{maker}}() makes a new Location, so this compares objects, not zones: compare their String().",
  },
  listen({ source, types, report }) {
    function makerOf(node: Node): string | undefined {
      const origin = originOf(source, node);
      const makers = ["LoadLocation", "LoadLocationFromTZData", "FixedZone", "FromZone"];
      const isMade = origin.type === "CallExpression" && types.callsInto("compat-go", makers, origin);
      return isMade ? types.calleeOf(origin)?.name?.getText() : undefined;
    }

    function isUnique(node: Node): boolean {
      const declaration = types.declarationOf(originOf(source, node)) as ts.NamedDeclaration | undefined;
      return (
        declaration !== undefined &&
        homeOf(declaration) === "compat-go" &&
        UNIQUE.includes(declaration.name?.getText() ?? "")
      );
    }

    const isLocation = (node: Node): boolean =>
      types.alternativesOf(types.typeOf(node)).some((type) => types.memberFrom("compat-go", type, "String"));

    return {
      BinaryExpression(node) {
        const sides = [node.left, node.right];
        const maker = /^[!=]==?$/.test(node.operator) ? (makerOf(node.left) ?? makerOf(node.right)) : undefined;
        if (maker && sides.every(isLocation) && !sides.some(isUnique))
          report({ node, messageId: "identity", data: { maker } });
      },
    };
  },
});
