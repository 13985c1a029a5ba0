import { ask, askNextRelease, askRelease } from "../answers/ask.ts";
import { type Answers, type Call, isResult } from "../answers/questions.ts";
import type { Difference, Findings } from "../findings.ts";
import type { Options } from "../options.ts";
import { RELEASES } from "../releases.ts";
import { FUNCTION_TEMPLATES } from "./function-calls.ts";
import { ODD_TEMPLATES } from "./odd-calls.ts";
import { SCENARIO_TEMPLATES } from "./scenarios.ts";
import { isTakenBy, signatureTemplates } from "./shared-signatures.ts";
import { fill } from "./templates.ts";

const CALLS_FOR_EACH_TEMPLATE = 60;

/** Makes the same calls to a release and to the working tree. */
export async function compareCalls(release: string, options: Options, today: string): Promise<Findings> {
  const { names, constants } = await askRelease(release, []);
  const templates = [
    ...constants.map((name) => ({ name, source: name })),
    ...signatureTemplates(new Set(names)),
    ...FUNCTION_TEMPLATES,
    ...ODD_TEMPLATES,
    ...SCENARIO_TEMPLATES,
  ];
  const calls = templates
    .filter(({ name, source }) => options.only.test(name) && isTakenBy(release, source))
    .flatMap(({ name, source }) =>
      fill(source, CALLS_FOR_EACH_TEMPLATE, options.seed).map((each): Call => ({ name, source: each })),
    );
  const [released, current] = await Promise.all([askRelease(release, calls), ask({ packages: today, calls })]);

  const differences: Difference[] = [];
  const skipped: Call[] = [];
  let count = 0;
  for (const [index, { name, source }] of calls.entries()) {
    const [was, now] = [released.outcomes[index], current.outcomes[index]];
    if (typeof was === "string") count++;
    else skipped.push({ name, source });
    if (typeof was === "string" && was !== now) differences.push({ name, call: source, was, now: String(now) });
  }

  const faults = options.isExhaustive ? released.unreached.map((name) => `no call reaches ${name}`) : [];
  if (release === RELEASES.at(-1)) {
    // Names are never removed, so a call that the latest release cannot answer has a new name, or a misspelt one.
    const { outcomes } = await askNextRelease(today, skipped);
    const unknown = new Set(skipped.filter((_, index) => outcomes[index] === null).map(({ name }) => name));
    faults.push(...Array.from(unknown, (name) => `neither a release nor today's api/ has all that ${name} needs`));
    const fruitless = [...namesWithoutResult(calls, released.outcomes), ...namesWithoutResult(skipped, outcomes)];
    faults.push(...fruitless.map((name) => `no call gives a result: ${name}`));
  }
  const summary = `${count} calls to ${names.length - released.unreached.length} of ${names.length} names`;
  return { part: "calls", release, count, summary, differences, faults, details: [] };
}

/** A scenario with a mistake in it throws the same error everywhere, and so would compare nothing. */
function namesWithoutResult(calls: Call[], outcomes: Answers["outcomes"]): string[] {
  const answered = calls.filter(({ name }, index) => outcomes[index] !== null && !name.endsWith("#valueOf"));
  const names = new Set(answered.map(({ name }) => name));
  for (const [index, { name }] of calls.entries()) if (isResult(outcomes[index])) names.delete(name);
  return [...names];
}
