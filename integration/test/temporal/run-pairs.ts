// Run by Node 26, on the built packages: tries every pair with one Temporal, and prints what became of each as JSON.

import { setImmediate } from "node:timers/promises";
import { intlCalls, ORDINARY_CALLS, ourCalls, temporalCalls } from "./calls.ts";
import { make, scope, show } from "./scope.ts";
import { OUR_VALUES, TEMPORAL_VALUES } from "./values.ts";

// Most calls throw, and their stacks would take most of the time.
Error.stackTraceLimit = 0;

/** The answer of each variant, with `undefined` where it throws. */
async function answersOf(functions, value) {
  const answers = [];
  for (const call of functions) {
    try {
      const result = call(value);
      answers.push(show(result instanceof Promise ? await Promise.race([result, setImmediate("waits")]) : result));
    } catch {
      answers.push(undefined);
    }
  }
  return answers;
}

const isAnswer = (answer) => answer !== undefined;
const agrees = (answers, others) => answers.every((answer, index) => !isAnswer(answer) || answer === others[index]);

/** The answers that would be right. */
async function rightAnswers(name, functions, { twins, fields, converted }) {
  const conversion = converted?.[name.split(".").at(-1)];
  if (conversion) return [[show(make(conversion))]];
  const right = [];
  for (const twin of name.endsWith(".with") && fields ? [fields] : twins)
    right.push(await answersOf(functions, make(twin)));
  return right;
}

async function tryAll(calls, values) {
  const pairs = [];
  for (const { name, variants } of calls) {
    const functions = variants.map((text) => make(`(value) => ${text.replaceAll("@", "value")}`));
    const ofNothing = await answersOf(functions, {});
    for (const [value, meaning] of Object.entries(values)) {
      const pair = { name, template: variants[0], value, verdict: "throws" };
      pairs.push(pair);
      const answers = await answersOf(functions, scope[value]);
      if (!answers.some(isAnswer)) continue;
      const right = await rightAnswers(name, functions, meaning);
      // A call that ignores the value ignores its twin too, which does not make it right.
      const isRight = !agrees(answers, ofNothing) && right.some((others) => agrees(answers, others));
      Object.assign(pair, { verdict: isRight ? "right" : "wrong", answers, right: right[0] });
    }
  }
  return pairs;
}

const brokenSamples = [];
for (const code of ORDINARY_CALLS) if (!(await answersOf([make], code)).some(isAnswer)) brokenSamples.push(code);
for (const { twins, fields = "{}" } of Object.values({ ...OUR_VALUES, ...TEMPORAL_VALUES }))
  [...twins, fields].forEach(make);

const report = {
  isNative: scope.Temporal.Instant === globalThis.Temporal.Instant,
  brokenSamples,
  outward: await tryAll([...temporalCalls(scope.Temporal), ...intlCalls()], OUR_VALUES),
  inward: await tryAll(ourCalls(), TEMPORAL_VALUES),
};
// A timer that a call started must not keep the process alive.
process.stdout.write(JSON.stringify(report), () => process.exit());
