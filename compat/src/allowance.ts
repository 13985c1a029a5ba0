import type { Difference } from "./findings.ts";
import type { Part } from "./options.ts";

type Kind = "corrected result" | "reworded message" | "now read";

/** Text must be contained in what the report shows, and a pattern must match it. */
export interface AllowedCase {
  call: string | RegExp;
  /** Left out for a test, which passed. */
  was?: string | RegExp;
  now: string | RegExp;
}

/** Differences that are not breaks, for one reason. Each case must occur in each of the releases. */
export interface Allowance {
  kind: Kind;
  reason: string;
  part: Part;
  releases: readonly string[];
  cases: readonly AllowedCase[];
}

export function appliesTo(allowance: Allowance, part: Part, release: string): boolean {
  return allowance.part === part && allowance.releases.includes(release);
}

export function covers(kind: Kind, allowed: AllowedCase, { call, was, now }: Difference): boolean {
  // However wide its patterns are, "now read" never excuses a changed result or a new refusal.
  const isOfKind = kind !== "now read" || was === "passes" || (was.startsWith("throws") && !now.startsWith("throws"));
  return (
    isOfKind && matches(allowed.call, call) && matches(allowed.was ?? /^passes$/, was) && matches(allowed.now, now)
  );
}

function matches(expected: string | RegExp, text: string): boolean {
  return typeof expected === "string" ? text.includes(expected) : expected.test(text);
}
