import { show } from "@gotime/core/internal";
import { goQuote } from "../go-strings.ts";

/** Thrown for text that is not a time, or does not say which. It is a `RangeError`; for a layout its message is Go's. */
export class ParseError extends RangeError {
  override name = "ParseError";
  /** The index in the text at which reading stopped. After a number out of range, that is just past it. */
  readonly index: number;

  constructor(message: string, index: number) {
    super(message);
    this.index = index;
  }
}

/** The error for a `problem` with `text` that Go has no message for. */
export function timeError(text: string, problem: string, index = text.length): ParseError {
  return new ParseError(`parsing time ${show(text)}: ${problem}`, index);
}

/** Go's message for text that does not fit. `reason` starts with its colon; without one, `rest` is no `element`. */
export function mismatchMessage(layout: string, text: string, element: string, rest: string, reason: string): string {
  const detail = reason || ` as ${goQuote(layout)}: cannot parse ${goQuote(rest)} as ${goQuote(element)}`;
  return `parsing time ${goQuote(text)}${detail}`;
}
