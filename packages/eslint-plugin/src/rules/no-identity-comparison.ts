import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { originOf, variableOf } from "../syntax/origins.ts";
import { asArgument, asReceiver, replacement } from "../syntax/rewriting.ts";
import { homeOf } from "../types/home.ts";
import type { ValueKind } from "../types/value-kinds.ts";
import { commonKind } from "./operands.ts";
import { typedRule } from "./typed-rule.ts";

type Node = TSESTree.Node;

const EQUALITY = ["===", "!==", "==", "!="];
const CONTEXT_ERRORS = ["Canceled", "DeadlineExceeded"];
const SEARCH = /^(?:Readonly)?Array\.(includes|indexOf|lastIndexOf)$/;
const SEARCH_BY_TEST: Record<string, string> = { includes: "some", indexOf: "findIndex", lastIndexOf: "findLastIndex" };
const KEYED_ACCESS = /^(?:Readonly)?(?:Map|Set)\.(?:get|set|add|has|delete|getOrInsert|getOrInsertComputed)$/;
const KEYED_CREATION = ["MapConstructor", "SetConstructor", "MapConstructor.groupBy"];

function wordsFor({ name, methods, key }: ValueKind): Record<string, string> {
  return { name, equals: methods.equals, key };
}

export const noIdentityComparison = typedRule({
  description: "Compare times and durations by value, since equal ones need not be the same object",
  fixable: "code",
  messages: {
    operator: "Equal {{name}}s need not be the same object: write {{not}}a.{{equals}}(b).",
    switch: "A switch compares {{name}}s as objects: switch on {{key}}, or test each case with {{equals}}().",
    search: "{{search}}() compares {{name}}s as objects: write {{byTest}}((item) => item.{{equals}}(value)).",
    caught:
      "An abort rejects with an error of its own, not with {{name}} itself: write context.Is(error, context.{{name}}).",
    key: "A Map or Set tells equal {{name}}s apart: use {{key}} as the key.",
  },
  listen(file) {
    const { source, types, report } = file;

    /** A test for `undefined`, or for a union's other members, compares no two values. */
    function comparedKind(a: ts.Type, b: ts.Type): ValueKind | undefined {
      const [first, second] = [types.possibleKind(a), types.possibleKind(b)];
      if (first && (second || types.isUnknown(b))) return first;
      return second && types.isUnknown(a) ? second : undefined;
    }

    /** What a `catch` or a rejection handler is given, a signal's reason, or a parameter that could be either. */
    function isCaughtError(node: Node): boolean {
      const origin = originOf(source, node);
      if (origin.type === "MemberExpression")
        return source.getText(origin.property) === "reason" && types.isUnknown(types.typeOf(origin));
      const variable = variableOf(source, origin);
      const definition = variable?.defs[0];
      const isCatchVariable = (written?: Node | null): boolean =>
        !!written && variableOf(source, written)?.defs[0]?.type === "CatchClause";
      if (variable?.references.some(({ writeExpr }) => isCatchVariable(writeExpr))) return true;
      if (definition?.type !== "Parameter") return definition?.type === "CatchClause";
      const call = definition.node.parent;
      const method = call.type === "CallExpression" ? types.builtInOf(call) : undefined;
      const isHandler =
        call.type === "CallExpression" && call.arguments[method?.endsWith(".then") ? 1 : 0] === definition.node;
      return (
        (isHandler && /^Promise\.(?:then|catch)$/.test(method ?? "")) || types.isUnknown(types.typeOf(definition.name))
      );
    }

    function checkContextError(node: Node, error: Node, target: Node): void {
      const declaration = types.declarationOf(originOf(source, target)) as ts.NamedDeclaration | undefined;
      const name = declaration?.name?.getText() ?? "";
      if (declaration && CONTEXT_ERRORS.includes(name) && homeOf(declaration) === "compat-go" && isCaughtError(error)) {
        report({ node, messageId: "caught", data: { name } });
      }
    }

    function checkComparison(node: Node, left: Node, right: Node, not: string): void {
      checkContextError(node, left, right);
      checkContextError(node, right, left);
      const kind = comparedKind(types.typeOf(left), types.typeOf(right));
      if (!kind) return;
      const call = `${not}${asReceiver(source, left)}.${kind.methods.equals}(${asArgument(source, right)})`;
      const fix = replacement(source, node, commonKind(file, left, right) && call);
      report({ node, messageId: "operator", data: { ...wordsFor(kind), not }, fix });
    }

    function checkSearch(node: TSESTree.CallExpression, list: Node, sought: Node, search: string): void {
      const [kind] = types
        .itemsOf(types.typeOf(list))
        .flatMap((item) => comparedKind(item, types.typeOf(sought)) ?? []);
      if (kind)
        report({ node, messageId: "search", data: { ...wordsFor(kind), search, byTest: SEARCH_BY_TEST[search] } });
    }

    function checkKey(node: Node, keys: ts.Type[]): void {
      const [kind] = keys.flatMap((key) => types.possibleKind(key) ?? []);
      if (kind) report({ node, messageId: "key", data: wordsFor(kind) });
    }

    /** A bare `new Map()` has keys of `any`, and the variable that it is given to has the real type. */
    function checkCreation(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const collections = [types.typeOf(node), types.expectedTypeOf(node) ?? []].flat();
      const keys = collections
        .flatMap((type) => types.alternativesOf(type))
        .filter((type) => type.getProperty("has") !== undefined)
        .flatMap((type) => (type as ts.TypeReference).typeArguments?.[0] ?? []);
      checkKey(node, keys);
    }

    return {
      BinaryExpression(node) {
        const { operator, left, right } = node;
        if (EQUALITY.includes(operator)) checkComparison(node, left, right, operator.startsWith("!") ? "!" : "");
      },
      SwitchStatement({ discriminant, cases }) {
        for (const { test } of cases) if (test) checkContextError(test, discriminant, test);
        const type = types.typeOf(discriminant);
        const [kind] = cases.flatMap(({ test }) => (test && comparedKind(type, types.typeOf(test))) ?? []);
        if (kind) report({ node: discriminant, messageId: "switch", data: wordsFor(kind) });
      },
      NewExpression(node) {
        if (KEYED_CREATION.includes(types.builtInOf(node) ?? "")) checkCreation(node);
      },
      CallExpression(node) {
        const [first, second] = node.arguments;
        if (!first || node.callee.type !== "MemberExpression") return;
        const builtIn = types.builtInOf(node) ?? "";
        const search = SEARCH.exec(builtIn)?.[1];
        if (search) checkSearch(node, node.callee.object, first, search);
        else if (KEYED_ACCESS.test(builtIn)) checkKey(first, [types.typeOf(first)]);
        else if (KEYED_CREATION.includes(builtIn)) checkCreation(node);
        else if (builtIn === "ObjectConstructor.is" && second) checkComparison(node, first, second, "");
      },
    };
  },
});
