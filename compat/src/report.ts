import { ALLOWED } from "../allowed.ts";
import { appliesTo, covers } from "./allowance.ts";
import type { Difference, Findings } from "./findings.ts";
import type { Options } from "./options.ts";

const SHOWN_FOR_EACH_NAME = 3;

/** Prints what a part found in a release, and gives the number of failures. */
export function report(findings: Findings, { isExhaustive, showsAll }: Options): number {
  const { part, release, differences } = findings;
  const allowances = ALLOWED.filter((allowance) => appliesTo(allowance, part, release));
  const breaks = differences.filter(
    (difference) => !allowances.some(({ kind, cases }) => cases.some((allowed) => covers(kind, allowed, difference))),
  );
  const faults = [...findings.faults, ...(isExhaustive ? unusedAllowances(findings) : [])];
  const failures = breaks.length + faults.length;
  const allowed = differences.length - breaks.length;
  console.log(`${release} ${part}: ${findings.summary}; ${allowed} allowed differences, ${failures} failures`);

  for (const name of new Set(breaks.map((each) => each.name))) {
    const ofName = breaks.filter((each) => each.name === name);
    const shown = showsAll ? ofName : ofName.slice(0, SHOWN_FOR_EACH_NAME);
    for (const each of shown) print("DIFFERS", release, each);
    if (shown.length < ofName.length) console.log(`  and ${ofName.length - shown.length} more of ${name}: see --all`);
  }
  for (const fault of faults) console.log(`  FAULT ${fault}`);
  if (showsAll) {
    for (const each of differences) if (!breaks.includes(each)) print("allowed", release, each);
    for (const detail of findings.details) console.log(`  ${detail}`);
  }
  return failures;
}

function unusedAllowances({ part, release, differences }: Findings): string[] {
  return ALLOWED.filter((allowance) => appliesTo(allowance, part, release)).flatMap(({ kind, cases }) =>
    cases
      .filter((allowed) => !differences.some((difference) => covers(kind, allowed, difference)))
      .map(({ call }) => `this case of allowed.ts matches nothing in ${release}: ${call}`),
  );
}

function print(verdict: string, release: string, { name, call, was, now }: Difference): void {
  const indented = (text: string): string => text.replaceAll("\n", "\n             ");
  console.log(`  ${verdict} ${name}\n    call     ${indented(call)}`);
  console.log(`    ${release}  ${indented(was)}\n    today    ${indented(now)}`);
}
