import type { TSESTree } from "@typescript-eslint/utils";
import { variablesAt } from "../syntax/origins.ts";
import { asArgument, asReceiver, replacement } from "../syntax/rewriting.ts";
import type { ValueKind } from "../types/value-kinds.ts";
import { commonKind } from "./operands.ts";
import { onTruthTests } from "./truth-tests.ts";
import { typedRule } from "./typed-rule.ts";

type Node = TSESTree.Node;

const ORDERING = ["<", ">", "<=", ">="];
/** With or without the `=` of an assignment. */
const ARITHMETIC = /^(?:[-+*/%&|^~]|\*\*|<<|>>>?)=?$/;
const SORT = /^(?:Readonly)?Array\.(?:sort|toSorted)$/;
const TO_NUMBER = ["NumberConstructor", "BigIntConstructor"];

/** How `a operator b` is written for a kind of value, whose class goes by `className`. */
function ordering(kind: ValueKind, className: string | undefined, a: string, operator: string, b: string) {
  const { less, greater, compare } = kind.methods;
  if (!less || !greater) return className && `${className}.compare(${a}, ${b}) ${operator} 0`;
  if (!operator.endsWith("=")) return `${a}.${operator === "<" ? less : greater}(${b})`;
  return compare ? `${a}.${compare}(${b}) ${operator} 0` : `!${a}.${operator === "<=" ? greater : less}(${b})`;
}

/** What `sort` takes for a kind of value, whose class goes by `className`. */
function comparator({ methods }: ValueKind, className: string | undefined): string | undefined {
  return methods.compare ? `(a, b) => a.${methods.compare}(b)` : className && `${className}.compare`;
}

export const noCoercion = typedRule({
  description: "Use the methods of times and durations, which are not numbers",
  fixable: "code",
  messages: {
    ordering: "{{operator}} throws on {{name}}s: write {{advice}}.",
    noOrder: "{{name}}s have no order of their own: compare the {{field}} of each.",
    arithmetic: "{{operator}} throws on {{name}}s: write {{advice}}.",
    concatenation: "+ throws on {{name}}s, even beside text: write String(value), or use a template.",
    number: "{{name}}s cannot be made numbers this way: write {{advice}}.",
    sort: "With no comparator, {{name}}s are sorted by their text: pass {{advice}}.",
    truth: "A Duration is an object, so a zero one is true too: test {{advice}}.",
  },
  listen(file) {
    const { source, types, report } = file;

    function possibleKindOf(...nodes: Node[]): ValueKind | undefined {
      return nodes.flatMap((node) => types.possibleKind(types.typeOf(node)) ?? [])[0];
    }

    /** The name under which the file has imported the class of `kind` as a value, if it can be used at `node`. */
    function importedName(kind: ValueKind, node: Node): string | undefined {
      for (const [name, { defs }] of variablesAt(source, node)) {
        const specifier = defs[0]?.node;
        if (specifier?.type !== "ImportSpecifier") continue;
        if ([specifier, specifier.parent].some((each) => "importKind" in each && each.importKind === "type")) continue;
        const prototype = types.typeOf(specifier.local).getProperty("prototype");
        if (prototype && types.possibleKind(types.checker.getTypeOfSymbol(prototype)) === kind) return name;
      }
      return undefined;
    }

    /** Reports a kind of value that has no order, and tells whether it did. */
    function hasNoOrder(node: Node, { name, orderedBy: field }: ValueKind): boolean {
      if (field) report({ node, messageId: "noOrder", data: { name, field } });
      return field !== undefined;
    }

    function checkOrdering(node: TSESTree.BinaryExpression): void {
      const { left, operator, right } = node;
      const kind = possibleKindOf(left, right);
      if (!kind) return;
      const [a, b] = [asReceiver(source, left), asArgument(source, right)];
      if (hasNoOrder(node, kind)) return;
      const text = commonKind(file, left, right) && ordering(kind, importedName(kind, node), a, operator, b);
      const data = { name: kind.name, operator, advice: ordering(kind, kind.name, "a", operator, "b") };
      report({ node, messageId: "ordering", data, fix: replacement(source, node, text) });
    }

    function checkArithmetic(node: Node, operator: string, ...operands: Node[]): void {
      const kind = possibleKindOf(...operands);
      if (!kind) return;
      const isBesideText = operator.startsWith("+") && operands.some((each) => types.isText(types.typeOf(each)));
      const value = operands.find((each) => possibleKindOf(each));
      if (isBesideText && value) {
        const isAssigned = node.type === "AssignmentExpression" && value === node.left;
        const canMend = !isAssigned && !variablesAt(source, node).has("String");
        const fix = replacement(source, value, canMend ? `String(${asArgument(source, value)})` : undefined);
        report({ node: value, messageId: "concatenation", data: { name: kind.name }, fix });
      } else if (operator === "+" && operands.length === 1) {
        report({ node, messageId: "number", data: { name: kind.name, advice: kind.toNumber } });
      } else {
        report({ node, messageId: "arithmetic", data: { name: kind.name, operator, advice: kind.arithmetic } });
      }
    }

    function checkSort(node: TSESTree.CallExpression, list: Node): void {
      const [given] = node.arguments;
      if (given && source.getText(given) !== "undefined") return;
      const items = types.itemsOf(types.typeOf(list));
      const [kind] = items.flatMap((item) => types.possibleKind(item) ?? []);
      if (!kind) return;
      if (hasNoOrder(node, kind)) return;
      const isUniform = !given && items.every((item) => types.certainKind(item) === kind);
      const text = isUniform && comparator(kind, importedName(kind, node));
      const closingParenthesis = node.range[1] - 1;
      report({
        node,
        messageId: "sort",
        data: { name: kind.name, advice: comparator(kind, kind.name) },
        fix: text ? (fixer) => fixer.insertTextBeforeRange([closingParenthesis, closingParenthesis], text) : null,
      });
    }

    function checkTruth(node: Node): void {
      const advice = commonKind(file, node)?.zeroTest;
      if (advice) report({ node, messageId: "truth", data: { advice } });
    }

    return {
      ...onTruthTests(types, checkTruth),
      BinaryExpression(node) {
        if (ORDERING.includes(node.operator)) checkOrdering(node);
        else if (ARITHMETIC.test(node.operator)) checkArithmetic(node, node.operator, node.left, node.right);
      },
      AssignmentExpression(node) {
        if (ARITHMETIC.test(node.operator)) checkArithmetic(node, node.operator, node.left, node.right);
      },
      UnaryExpression(node) {
        if (ARITHMETIC.test(node.operator)) checkArithmetic(node, node.operator, node.argument);
      },
      UpdateExpression: (node) => checkArithmetic(node, node.operator, node.argument),

      CallExpression(node) {
        const builtIn = types.builtInOf(node) ?? "";
        const [first] = node.arguments;
        if (SORT.test(builtIn) && node.callee.type === "MemberExpression") checkSort(node, node.callee.object);

        const kind = TO_NUMBER.includes(builtIn) && first && possibleKindOf(first);
        if (kind) report({ node, messageId: "number", data: { name: kind.name, advice: kind.toNumber } });
      },
    };
  },
});
