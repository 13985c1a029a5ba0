import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { originOf, propertyOf } from "../syntax/origins.ts";
import { ownerOf } from "../types/file-types.ts";
import { homeOf } from "../types/home.ts";
import { isOfTemporal, readsField } from "../types/temporal-types.ts";
import { hasOtherCalendar } from "./calendar-option.ts";
import { typedRule } from "./typed-rule.ts";

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** The options that take a date or a time. */
const NESTED_VALUES = ["plainTime", "relativeTo"];

export const noTemporalMisread = typedRule({
  description: "Convert a value for Temporal, which would read a part of it wrongly with no error",
  messages: {
    nanosecond:
      "This nanosecond is the whole fraction of a second, but Temporal's only runs to 999: convert the value with toTemporalPlain(), toTemporalInstant() or toTemporalZoned().",
    calendar:
      "These are the fields of another calendar, which Temporal reads as ISO's: convert the instant with toTemporalZoned(), and call withCalendar().",
    time: "The time of this span is lost, since only hours to nanoseconds are read: convert it with toTemporalDuration().",
  },
  listen(file) {
    const { source, types, report } = file;
    const isOwn = (declaration: ts.Node | undefined): boolean =>
      declaration !== undefined && homeOf(declaration) !== undefined;

    /** Whether `node` is the `nanosecond` of one of gotime's values. */
    function isWholeFraction(node: Node): boolean {
      const origin = originOf(source, node);
      if (origin.type === "CallExpression") return types.callsInto("compat-go", ["Nanosecond"], origin);
      return (
        origin.type === "MemberExpression" &&
        source.getText(origin.property) === "nanosecond" &&
        isOwn(types.declarationOf(origin))
      );
    }

    function hasWholeFraction(node: Node): boolean {
      const origin = originOf(source, node);
      const written = propertyOf(source, node, "nanosecond");
      return (
        (written !== undefined && isWholeFraction(written)) ||
        types
          .alternativesOf(types.typeOf(origin))
          .some(
            (type) =>
              type.getProperty("nanosecond")?.declarations?.some(isOwn) ||
              types.memberFrom("compat-go", type, "Nanosecond"),
          )
      );
    }

    /** Only a span that gotime returned has the units. One that is written out, or copied by spreading, has not. */
    function losesTime(node: Node): boolean {
      const origin = originOf(source, node);
      const isCopy =
        origin.type === "CallExpression" &&
        types.builtInOf(origin) === "ObjectConstructor.assign" &&
        origin.arguments[0]?.type === "ObjectExpression";
      const time = origin.type === "ObjectExpression" || isCopy ? types.typeOf(origin).getProperty("time") : undefined;
      return time !== undefined && types.possibleKind(types.checker.getTypeOfSymbol(time))?.name === "Duration";
    }

    /** Whether `node` is what `toCivil` gave for another calendar, or a copy of that which does not name its calendar. */
    function isOfOtherCalendar(node: Node): boolean {
      const origin = originOf(source, node);
      if (origin.type === "CallExpression")
        return types.callsInto("core", ["toCivil"], origin) && hasOtherCalendar(file, origin.arguments[1]);
      if (origin.type !== "ObjectExpression" || propertyOf(source, origin, "calendar")) return false;
      return origin.properties.some((each) => each.type === "SpreadElement" && isOfOtherCalendar(each.argument));
    }

    function checkArgument(node: Node, expected: ts.Type, usesFraction = true): void {
      const taken = types.alternativesOf(expected);
      const reads = (field: string): boolean => taken.some((type) => readsField(type, field));
      if (usesFraction && reads("nanosecond") && hasWholeFraction(node)) report({ node, messageId: "nanosecond" });
      else if ((reads("year") || reads("day")) && isOfOtherCalendar(node)) report({ node, messageId: "calendar" });
      else if (reads("hours") && losesTime(node)) report({ node, messageId: "time" });
      for (const key of NESTED_VALUES) {
        const inner = propertyOf(source, node, key);
        const [symbol] = taken.flatMap((type) => type.getProperty(key) ?? []);
        // The fraction of a starting point does not change how long a day or a month is.
        if (inner && symbol) checkArgument(inner, types.checker.getTypeOfSymbol(symbol), key !== "relativeTo");
      }
    }

    function check(call: Call): void {
      const callee = types.calleeOf(call);
      const formatsDuration = callee?.parent !== undefined && ownerOf(callee) === "DurationFormat";
      if (!callee || !(isOfTemporal(callee) || formatsDuration)) return;
      for (const [index, node] of call.arguments.entries()) {
        const parameter = callee.parameters[index];
        if (!parameter || node.type === "SpreadElement") return;
        const isFraction = /^(?:iso)?nanosecond$/i.test(parameter.name.getText()) && isWholeFraction(node);
        if (isFraction) report({ node, messageId: "nanosecond" });
        checkArgument(node, types.checker.getTypeAtLocation(parameter));
      }
    }

    return { CallExpression: check, NewExpression: check };
  },
});
