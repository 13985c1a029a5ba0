import type { TSESTree } from "@typescript-eslint/utils";
import { commonKind } from "./operands.ts";
import { onTruthTests } from "./truth-tests.ts";
import { typedRule } from "./typed-rule.ts";

export const noTruthyTime = typedRule({
  description: "Test a Time with IsZero, since Go's zero Time is an object, and so is true",
  messages: { truth: "This Time is never undefined, and the zero Time is true too: test t.IsZero()." },
  listen(file) {
    function check(node: TSESTree.Node): void {
      if (commonKind(file, node)?.name === "Time") file.report({ node, messageId: "truth" });
    }

    return onTruthTests(file.types, check);
  },
});
