import { homeOf } from "../types/home.ts";
import { typedRule } from "./typed-rule.ts";

/** The packages whose functions only compute. */
const PURE_PACKAGES = ["core", "duration", "civil"];

export const SENDS_NOTHING =
  "SendCase() only makes a case for time.Select({ … }), so this sends nothing: write await c.Send(value).";

export const noUnusedResult = typedRule({
  description: "Use the result of a call on a time or a duration, which never changes the value itself",
  messages: {
    value: "{{method}}() gives a new {{name}} and changes nothing, so this has no effect: use its result.",
    sendCase: SENDS_NOTHING,
  },
  listen({ types, report }) {
    return {
      ExpressionStatement({ expression, parent }) {
        const call = expression.type === "ChainExpression" ? expression.expression : expression;
        const callee = call.type === "CallExpression" ? types.calleeOf(call) : undefined;
        if (call.type !== "CallExpression" || !callee) return;
        if (types.callsInto("compat-go", ["SendCase"], call)) return report({ node: call, messageId: "sendCase" });

        // A parser may be called only to see whether it throws, so the call must start from a value.
        const home = homeOf(callee) ?? "";
        // In a `try`, so may any function that can throw for an overflow or a gap.
        if (PURE_PACKAGES.includes(home) && parent.parent?.type === "TryStatement" && parent.parent.block === parent)
          return;
        const receiver = call.callee.type === "MemberExpression" ? call.callee.object : undefined;
        const subjects = [home ? receiver : undefined, PURE_PACKAGES.includes(home) ? call.arguments[0] : undefined];
        const result = types.possibleKind(types.typeOf(call));
        if (result && subjects.some((subject) => subject && types.possibleKind(types.typeOf(subject)))) {
          report({ node: call, messageId: "value", data: { method: callee.name?.getText(), name: result.name } });
        }
      },
    };
  },
});
