import { gregorian } from "@gotime/core";
import { checkCivilOptions, checkText, show } from "@gotime/core/internal/arguments";
import type { CheckedLayout } from "../layout/layout.ts";
import { checkNames, type LayoutNames } from "../layout/layout-names.ts";
import { NamesDialect } from "./names-dialect.ts";
import { mismatchMessage, ParseError } from "./parse-error.ts";
import { readLayout, readTime } from "./read-layout.ts";
import type { Dialect, Reading } from "./reading.ts";
import { type ParseOptions, resolveReading, type ZonedInstant } from "./zoned-instant.ts";

/** How to read text by a layout. */
export interface ParseLayoutOptions extends ParseOptions {
  /** The words to read in place of the English ones: either form of a month, in any letter case, the longest that fits. */
  names?: LayoutNames;
}

/**
 * Reads `text` by a Go layout, with Go's rules and errors: years have four digits, what the layout leaves out is that of
 * 0000-01-01T00:00:00, and digits finer than a nanosecond are cut off.
 *
 * Unlike Go it never guesses: text with no offset needs `zone`, and so does an abbreviation such as `EST`.
 * Any fault in the text is a `ParseError`. The date is Gregorian: `parseInCalendar` reads other calendars.
 *
 * @example
 * parse(RFC1123Z, "Tue, 10 Nov 2009 23:00:00 +0100").instant.toString(); // "2009-11-10T22:00:00Z"
 */
export function parse<L extends string>(
  layout: CheckedLayout<L>,
  text: string,
  options: ParseLayoutOptions = {},
): ZonedInstant {
  checkCivilOptions(options);
  const { names } = options;
  if (names === undefined) return resolveReading(text, readAsGo(layout, text), options);
  checkNames(names);
  return resolveReading(text, readInDialect(layout, text, new NamesDialect(names, gregorian)), options);
}

function readAsGo(layout: string, text: string): Reading {
  const reading = readTime(layout, text);
  if (!("problem" in reading)) return reading;
  const { element, problem } = reading;
  const index = startOfCharacter(text, reading.index);
  throw new ParseError(mismatchMessage(layout, text, element, text.slice(index), problem && `: ${problem}`), index);
}

/** Its errors have the form of Go's, but show the letters of other languages, where Go shows their bytes. */
export function readInDialect(layout: string, text: string, dialect: Dialect): Reading {
  checkText("text", text);
  const reading = readLayout(layout, text, dialect);
  if (!("problem" in reading)) return reading;
  const { element, problem } = reading;
  const index = startOfCharacter(text, reading.index);
  const rest = show(text.slice(index));
  const reason = element === "" && index < text.length ? `extra text: ${rest}` : problem;
  const detail = reason ? `: ${reason}` : ` as ${show(layout)}: cannot parse ${rest} as ${show(element)}`;
  throw new ParseError(`parsing time ${show(text)}${detail}`, index);
}

/** A literal can differ in the second half of a surrogate pair. */
function startOfCharacter(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}
