import type { TSESTree } from "@typescript-eslint/utils";
import { originOf } from "../syntax/origins.ts";
import { onTruthTests } from "./truth-tests.ts";
import { typedRule } from "./typed-rule.ts";

export const noTruthyReceive = typedRule({
  description: "Take apart what a data channel's Recv gives, since a pair is always true",
  messages: {
    pair: "Recv() gives a pair, which is always true: write const [value, ok] = await c.Recv(), and test one of those.",
  },
  listen({ source, types, report }) {
    function check(node: TSESTree.Node): void {
      const origin = originOf(source, node);
      const call = origin.type === "AwaitExpression" ? originOf(source, origin.argument) : undefined;
      if (call?.type !== "CallExpression" || !types.callsInto("compat-go", ["Recv"], call)) return;
      // With `c?.Recv()`, the test is for a missing channel.
      const type = types.typeOf(origin);
      if (!types.isNullable(type) && types.alternativesOf(type).every((each) => types.checker.isTupleType(each)))
        report({ node, messageId: "pair" });
    }

    return onTruthTests(types, check);
  },
});
