import { checkCivilOptions } from "@gotime/core/internal";
import type { CheckedLayout } from "../layout/layout.ts";
import { mismatchMessage, ParseError } from "./parse-error.ts";
import { readTime } from "./read-layout.ts";
import { type ParseOptions, resolveReading, type ZonedInstant } from "./zoned-instant.ts";

/**
 * Reads `text` by a Go layout, with Go's rules and errors: years have four digits, what the layout leaves out is that of
 * 0000-01-01T00:00:00, and digits finer than a nanosecond are cut off.
 *
 * Unlike Go it never guesses: text with no offset needs `zone`, and so does an abbreviation such as `EST`.
 * Any fault in the text is a `ParseError`.
 *
 * @example
 * parse(RFC1123Z, "Tue, 10 Nov 2009 23:00:00 +0100").instant.toString(); // "2009-11-10T22:00:00Z"
 */
export function parse<L extends string>(
  layout: CheckedLayout<L>,
  text: string,
  options: ParseOptions = {},
): ZonedInstant {
  checkCivilOptions(options);
  const reading = readTime(layout, text);
  if (!("problem" in reading)) return resolveReading(text, reading, options);
  const { element, problem } = reading;
  // A literal can differ in the second half of a surrogate pair.
  const index = reading.index - ((text.codePointAt(reading.index - 1) ?? 0) > 0xffff ? 1 : 0);
  throw new ParseError(mismatchMessage(layout, text, element, text.slice(index), problem && `: ${problem}`), index);
}
