// The process that holds one build. It gets one message of questions, and sends one of answers.

import { setImmediate as nextTurn } from "node:timers/promises";
import { classesOf } from "./classes.ts";
import { loadEntries } from "./entries.ts";
import { checkHasView, Observer } from "./observer.ts";
import { PROPS } from "./props.ts";
import type { Answers, Call, Questions } from "./questions.ts";
import { ReleasedNames } from "./released-names.ts";

const PATIENCE_MS = 60_000;
/** A winter and a summer, long ago and now. */
const PROBES = "[-1e9, -0.985e9, 1.705e9, 1.72e9].map((seconds) => core.Instant.fromUnix(seconds))";

let hasUncaughtErrors = false;
process.on("uncaughtException", () => {
  hasUncaughtErrors = true;
});

/** The result is in an array, so that a Channel, which has `then`, is not awaited by accident. */
function evaluatorOf(scope: Record<string, unknown>): (source: string) => Promise<[unknown]> {
  const parameters = Object.keys(scope);
  return (source) => {
    const run = new Function(...parameters, `"use strict"; return (async () => [${source}])();`);
    return run(...Object.values(scope));
  };
}

async function answer({ packages, calls, apiReports }: Questions): Promise<Answers> {
  const entries = await loadEntries(packages);
  const modules = Object.fromEntries(Array.from(entries, ([variable, { exports }]) => [variable, exports]));
  const evaluate = evaluatorOf({ ...PROPS, ...modules });
  const classes = await classesOf(entries, evaluate);
  const [probes] = await evaluate(PROBES);
  const observer = new Observer(classes, probes as unknown[]);
  if (apiReports) for (const className of classes.values()) checkHasView(className);
  const names = apiReports && new ReleasedNames(entries, classes, apiReports);

  async function outcomeOf(call: Call): Promise<string | null> {
    if (names?.canAnswer(call) === false) return null;
    names?.startCall();
    // Outside the `try`: a call that is not JavaScript is this check's own fault.
    const running = evaluate(call.source);
    try {
      const [result] = await running;
      names?.noteReached(call);
      return observer.show(result);
    } catch (error) {
      // The release lacks a whole entry.
      if (names && error instanceof ReferenceError) return null;
      // Any other name must give a result at least once, or a mistake in its arguments would pass for a comparison.
      if (call.name.endsWith("#valueOf")) names?.noteReached(call);
      return `throws ${observer.show(error)}`;
    }
  }

  const outcomes: Answers["outcomes"] = [];
  for (const call of calls) {
    hasUncaughtErrors = false;
    const outcome = await withPatience(outcomeOf(call));
    await nextTurn();
    outcomes.push(hasUncaughtErrors ? `${outcome}, with uncaught errors` : outcome);
  }
  const { all = [], constants = [], unreached = [] } = names ?? {};
  return { outcomes, names: [...all], constants, unreached: [...unreached] };
}

function withPatience(outcome: Promise<string | null>): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE_MS, "never settles");
    outcome.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

process.once("message", async (questions) => {
  try {
    process.send?.(await answer(questions as Questions), () => process.exit(0));
  } catch (error) {
    console.error(error);
    process.exit(1);
  }
});
