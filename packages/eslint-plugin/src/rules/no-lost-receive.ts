import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { declaratorOf, loopAround, originOf } from "../syntax/origins.ts";
import { asReceiver, fitted, replacement } from "../syntax/rewriting.ts";
import { ownerOf } from "../types/file-types.ts";
import { SENDS_NOTHING } from "./no-unused-result.ts";
import { typedRule } from "./typed-rule.ts";

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression;

const RACES = ["PromiseConstructor.race", "PromiseConstructor.any"];
const JOINS = ["PromiseConstructor.all", "PromiseConstructor.allSettled"];
const CHAINING = /^Promise(?:Like)?\.(?:then|catch|finally)$/;

/** Whether `node`, or the `await` around it, stands alone as a statement. */
function isResultUnused({ parent }: Node): boolean {
  return parent?.type === "AwaitExpression" && parent.parent.type === "ExpressionStatement";
}

export const noLostReceive = typedRule({
  description: "Wait for channels and iterators so that no value is lost, and no wait is skipped",
  fixable: "code",
  hasSuggestions: true,
  messages: {
    race: "A race of channels or timers loses values: wait with time.Select({ … }), which takes from one alone.",
    racedCall: "{{method}}() goes on when it loses: make {{advice}} a case of time.Select({ … }).",
    timer: "A {{name}} is not a promise, so this does not wait: wait for its channel, .C.",
    dataChannel:
      "A data channel is not a promise, so this receives nothing: write c.Recv(), or use time.Select({ … }).",
    freshNext:
      "Each turn calls next() anew, and the value of one that loses is lost: make the iterator itself the case.",
    racedSelect: "A Select goes on when it loses, and swallows a value: put all the cases in one time.Select({ … }).",
    sleep: "Each turn starts a timer that runs on when Sleep() loses: make time.After(d) the case.",
    signal: "A signal is not a promise, so this does not wait: write await time.Select({ done: signal }).",
    sendCase: SENDS_NOTHING,
    write: "Write {{text}}.",
  },
  listen({ source, types, report }) {
    function member(type: ts.Type, name: string): ts.Declaration | undefined {
      return types.memberFrom("compat-go", type, name);
    }

    function offer(node: Node, text: string): TSESLint.ReportSuggestionArray<"write"> {
      return [
        { messageId: "write", data: { text }, fix: (fixer) => fixer.replaceText(node, fitted(source, node, text)) },
      ];
    }

    /** The calls that may have started the promise `node`, through constants, conditions and `then`. */
    function callsBehind(node: Node): Call[] {
      const origin = originOf(source, node);
      if (origin.type === "ConditionalExpression") return [origin.consequent, origin.alternate].flatMap(callsBehind);
      if (origin.type === "LogicalExpression") return [origin.left, origin.right].flatMap(callsBehind);
      if (origin.type !== "CallExpression") return [];
      const { callee } = origin;
      return callee.type === "MemberExpression" && CHAINING.test(types.builtInOf(origin) ?? "")
        ? callsBehind(callee.object)
        : [origin];
    }

    /** One that was started before the loop is the same on each turn, so its value waits there. */
    function isFreshAt(wait: Node, call: Node): boolean {
      return loopAround(call) === loopAround(wait);
    }

    /** Reports a send or a receive that nothing can take back. In a race, a signal can; `Select` has no need of one. */
    function checkStartedCall(wait: Node, call: Call, allowsSignal: boolean): void {
      if (!isFreshAt(wait, call)) return;
      if (types.callsInto("compat-go", ["Select"], call) && takesValues(call))
        report({ node: call, messageId: "racedSelect" });
      if (!types.callsInto("compat-go", ["Recv", "Send", "then"], call)) return;
      const method = types.calleeOf(call)?.name?.getText();
      const hasSignal = method !== "then" && call.arguments.length > (method === "Send" ? 1 : 0);
      if (allowsSignal && hasSignal) return;
      const advice = method === "Send" ? "c.SendCase(value)" : "the channel itself";
      report({ node: call, messageId: "racedCall", data: { method, advice } });
    }

    /** A Select of nothing but signals and promises takes no value from anyone. */
    function takesValues({ arguments: [cases] }: Call): boolean {
      const caseTypes = cases
        ? types
            .typeOf(cases)
            .getProperties()
            .map((key) => types.checker.getTypeOfSymbol(key))
        : [];
      const isStream = (type: ts.Type): unknown =>
        member(type, "Recv") ?? member(type, "C") ?? type.getProperty("next");
      return caseTypes.length === 0 || caseTypes.some((type) => types.alternativesOf(type).some(isStream));
    }

    /** A signal that is made on each turn can end the sleep on each turn. */
    function isLeakingSleep(select: Call, call: Call): boolean {
      const [, signal] = call.arguments;
      const declarator = signal && declaratorOf(source, signal.type === "MemberExpression" ? signal.object : signal);
      return types.callsInto("compat-go", ["Sleep"], call) && !(declarator && isFreshAt(select, declarator));
    }

    function isAsyncNext(call: Call): boolean {
      if (types.calleeOf(call)?.name?.getText() !== "next") return false;
      const result = types.typeOf(call);
      const settled = types.checker.getAwaitedType(result) ?? result;
      return settled !== result && types.alternativesOf(settled).some((type) => type.getProperty("done"));
    }

    function checkSelect(select: TSESTree.CallExpression, argument: Node): void {
      const cases = originOf(source, argument);
      if (cases.type !== "ObjectExpression") return;
      for (const property of cases.properties) {
        if (property.type !== "Property") continue;
        for (const call of callsBehind(property.value)) {
          checkStartedCall(select, call, false);
          if (!loopAround(select) || !isFreshAt(select, call)) continue;
          if (isLeakingSleep(select, call)) report({ node: call, messageId: "sleep" });
          if (!isAsyncNext(call) || call.callee.type !== "MemberExpression") continue;
          // The result then has another shape, so the change is only offered.
          const suggest = call === property.value ? offer(call, source.getText(call.callee.object)) : [];
          report({ node: call, messageId: "freshNext", suggest });
        }
      }
    }

    /** The message for what is not a promise, and has no channel `.C` to wait for in its place. */
    function faultOf(type: ts.Type): "dataChannel" | "sendCase" | "signal" | undefined {
      if (member(type, "SendCase")) return "dataChannel";
      const channel = member(type, "C");
      if (channel && ownerOf(channel) === "SendCase") return "sendCase";
      return type.getSymbol()?.name === "AbortSignal" && !type.getProperty("then") ? "signal" : undefined;
    }

    /** Reports what is not a promise where one is waited for. A fix changes the result, so it needs that `isUnused`. */
    function checkWaitedFor(node: Node, type: ts.Type, isOneValue: boolean, isUnused: boolean): void {
      const alternatives = types.alternativesOf(type);
      const promises = isOneValue ? alternatives.filter((each) => each.getProperty("then")) : [];
      // To await a `T | Promise<T>` is the way to get the T.
      const promised = promises
        .flatMap((each) => types.alternativesOf(types.checker.getAwaitedType(each) ?? each))
        .map(faultOf);
      const fault = alternatives.map(faultOf).find((each) => each && !promised.includes(each));
      if (fault) report({ node, messageId: fault });
      if (fault || promises.length > 0) return;
      const [channelOfTimer] = alternatives.flatMap((each) => member(each, "C") ?? []);
      if (channelOfTimer) {
        const name = ownerOf(channelOfTimer);
        const text = `${asReceiver(source, node)}.C`;
        const canMend = isOneValue && !types.isNullable(type) && alternatives.every((each) => member(each, "C"));
        // The channel of an `AfterFunc`'s Timer never delivers, and its type does not tell.
        const origin = originOf(source, node);
        const delivers =
          name === "Ticker" || (origin.type === "CallExpression" && types.callsInto("compat-go", ["NewTimer"], origin));
        const fix = replacement(source, node, canMend && delivers && isUnused ? text : undefined);
        report({ node, messageId: "timer", data: { name }, fix, suggest: canMend && !fix ? offer(node, text) : [] });
      }
    }

    function checkCombination(combination: TSESTree.CallExpression, argument: Node, isRace: boolean): void {
      const list = originOf(source, argument);
      for (const node of list.type === "ArrayExpression" ? list.elements : [argument]) {
        if (!node) continue;
        const isOneValue = list.type === "ArrayExpression" && node.type !== "SpreadElement";
        const type = types.typeOf(node.type === "SpreadElement" ? node.argument : node);
        for (const item of isOneValue ? [type] : types.itemsOf(type)) {
          const isChannel = types.alternativesOf(item).some((each) => member(each, "Recv") ?? member(each, "C"));
          if (isRace && isChannel) report({ node, messageId: "race" });
          else checkWaitedFor(node, item, isOneValue, list === argument && isResultUnused(combination));
        }
        if (isRace) for (const call of callsBehind(node)) checkStartedCall(combination, call, true);
      }
    }

    return {
      AwaitExpression: ({ argument }) =>
        checkWaitedFor(argument, types.typeOf(argument), true, isResultUnused(argument)),
      CallExpression(node) {
        const [argument] = node.arguments;
        if (!argument) return;
        const builtIn = types.builtInOf(node) ?? "";
        if (RACES.includes(builtIn) || JOINS.includes(builtIn))
          checkCombination(node, argument, RACES.includes(builtIn));
        else if (types.callsInto("compat-go", ["Select"], node)) checkSelect(node, argument);
      },
    };
  },
});
