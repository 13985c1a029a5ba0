import { show } from "@gotime/core/internal/arguments";
import { goQuote } from "../go-strings.ts";

/**
 * Why text was refused. A later release may add reasons.
 *
 * - `invalid`: it is not a time of a known form, or a field is out of range.
 * - `missing-zone`: it has no offset, and needs the option `zone` or `loadZone`.
 * - `unknown-abbreviation`: nothing says what its abbreviation means.
 * - `unknown-zone`: `loadZone` does not know the zone that it names.
 * - `zone-conflict`: its offset contradicts the zone that it names.
 */
export type ParseErrorReason = "invalid" | "missing-zone" | "unknown-abbreviation" | "unknown-zone" | "zone-conflict";

/**
 * Thrown for text that is not a valid time, or is ambiguous. It is a `RangeError`; for a layout its message is Go's.
 */
export class ParseError extends RangeError {
  override name = "ParseError";
  /** The index in the text at which reading stopped. After a number out of range, that is just past it. */
  readonly index: number;
  /** The kind of fault, for a program to branch on. The wording of `message` may change. */
  declare readonly reason: ParseErrorReason;

  constructor(message: string, index: number, reason: ParseErrorReason = "invalid") {
    super(message);
    this.index = index;
    Object.defineProperty(this, "reason", { value: reason });
  }
}

/** The error for a `problem` with `text` that Go has no message for. */
export function timeError(text: string, problem: string, index = text.length, reason?: ParseErrorReason): ParseError {
  return new ParseError(`parsing time ${show(text)}: ${problem}`, index, reason);
}

/** Go's message for text that does not fit. `reason` starts with its colon; without one, `rest` is no `element`. */
export function mismatchMessage(layout: string, text: string, element: string, rest: string, reason: string): string {
  const detail = reason || ` as ${goQuote(layout)}: cannot parse ${goQuote(rest)} as ${goQuote(element)}`;
  return `parsing time ${goQuote(text)}${detail}`;
}
