import type { Zone } from "@gotime/core";
import { checkText, refuse } from "@gotime/core/internal/arguments";
import { DataZone } from "./data-zone.ts";
import { type PosixRule, parsePosixRule } from "./posix-rule.ts";

/**
 * The zone that follows a POSIX TZ rule in every year, named after the rule. Offsets in a rule count west of UTC.
 * Times may be negative or pass 24 hours, as RFC 9636 allows. Text that is not a rule is a `RangeError`.
 *
 * @example
 * posixZone("CET-1CEST,M3.5.0,M10.5.0/3").periodAt(Instant.fromUnix(1720000000)).abbreviation; // "CEST"
 */
export function posixZone(rule: string): Zone {
  checkText("rule", rule);
  const parsed = parsePosixRule(rule);
  if (!parsed || parsed.strayText) refuse("rule", 'a POSIX TZ rule such as "EST5EDT,M3.2.0,M11.1.0"', rule, RangeError);
  return ruleZone(rule, parsed);
}

/** POSIX's own start of a rule. Go's grammar takes any text for an abbreviation, and so a mistyped `Etc/GMT+15` for a rule. */
const LIBC_RULE_START = /^(?:[a-z]{3,}|<[a-z\d+-]{3,}>)[+-]?(?:[01]?\d|2[0-4])(?!\d)/i;

/** The zone of `text` if the C library takes that for a rule. */
export function libcZone(text: string): Zone | undefined {
  const parsed = LIBC_RULE_START.test(text) ? parsePosixRule(text) : undefined;
  return parsed && ruleZone(text, parsed);
}

function ruleZone(rule: string, { standard, changes }: PosixRule): Zone {
  const types = changes ? [standard, changes[0].type] : [standard];
  return new DataZone(rule, { types, firstType: 0, epochDays: [], seconds: [], typeIndexes: [], rule }, "posix-rule");
}
