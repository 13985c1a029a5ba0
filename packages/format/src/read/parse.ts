import { type Calendar, gregorian, type Overflow } from "@gotime/core";
import { checkCivilOptions, checkText, show } from "@gotime/core/internal/arguments";
import { withPlainSpaces } from "@gotime/core/internal/encoding";
import type { CheckedLayout } from "../layout/layout.ts";
import { checkNames, type LayoutNames } from "../layout/layout-names.ts";
import { NamesDialect } from "./names-dialect.ts";
import { mismatchMessage, ParseError } from "./parse-error.ts";
import { readLayout, readTime } from "./read-layout.ts";
import type { Mismatch, Reading } from "./reading.ts";
import { holeIn, type ReferenceOptions, resolveNearReference } from "./reference.ts";
import { resolveReading, type ZonedInstant } from "./zoned-instant.ts";

/** How to read text by a layout. */
export interface ParseLayoutOptions extends ReferenceOptions {
  /** The words to read in place of the English ones: either form of a month, in any letter case, the longest that fits. */
  names?: LayoutNames;
}

/**
 * Reads `text` by a Go layout, with Go's rules and errors: years have four digits, missing fields come from `reference`
 * or else from 0000-01-01T00:00:00, and digits finer than a nanosecond are cut off.
 *
 * Unlike Go it never guesses: text with no offset needs `zone`, and so does an abbreviation such as `EST`.
 * It also reads what Intl writes: a no-break space for a space, and `Sept` or `Sep.` for `Sep`.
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
  const isPlain = options.names === undefined && options.reference === undefined;
  const reading = isPlain ? readTime(layout, text) : undefined;
  return reading && !("problem" in reading)
    ? resolveReading(text, reading, options)
    : parseInDialect(layout, text, options);
}

/** The general path. `calendar` comes with the class that reads it, so that `parse` alone does not bundle that. */
export function parseInDialect<R = never>(
  layout: string,
  text: string,
  options: ParseLayoutOptions,
  inCalendar?: { calendar: Calendar; DialectClass: typeof NamesDialect; overflow: Overflow<R> | undefined },
): ZonedInstant<R> {
  const { calendar = gregorian, DialectClass = NamesDialect, overflow } = inCalendar ?? {};
  const { names = {}, reference } = options;
  checkNames(names);
  checkText("text", text);
  const isGo = options.names === undefined && !inCalendar;

  function read(year: number): Reading | Mismatch {
    const strict = readLayout(
      layout,
      text,
      isGo ? undefined : new DialectClass(names, calendar, { layout, year, isLenient: false }),
      year,
    );
    if (!("problem" in strict) || !(layout.includes("Jan") || withPlainSpaces(layout + text) !== layout + text))
      return strict;
    const lenientDialect = new DialectClass(names, calendar, { layout, year, isLenient: true });
    const lenient = readLayout(withPlainSpaces(layout), withPlainSpaces(text), lenientDialect, year);
    // Go's error stands, unless the second try got further and found the real cause.
    return !("problem" in lenient) || (lenient.problem && lenient.index > strict.index) ? lenient : strict;
  }
  const fail = (fault: Mismatch): never => {
    throw (isGo ? goError : errorInLanguage)(layout, text, fault);
  };

  const hole = reference === undefined ? undefined : holeIn(layout, options);
  if (hole) return resolveNearReference({ text, hole, calendar, read, fail }, options, overflow);
  const reading = read(0);
  return resolveReading(text, "problem" in reading ? fail(reading) : reading, options, overflow);
}

function goError(layout: string, text: string, fault: Mismatch): ParseError {
  const { element, problem } = fault;
  const index = startOfCharacter(text, fault.index);
  return new ParseError(mismatchMessage(layout, text, element, text.slice(index), problem && `: ${problem}`), index);
}

/** It has the form of Go's, but shows the letters of other languages, where Go shows their bytes. */
function errorInLanguage(layout: string, text: string, fault: Mismatch): ParseError {
  const { element, problem } = fault;
  const index = startOfCharacter(text, fault.index);
  const rest = show(text.slice(index));
  const reason = element === "" && index < text.length ? `extra text: ${rest}` : problem;
  const detail = reason ? `: ${reason}` : ` as ${show(layout)}: cannot parse ${rest} as ${show(element)}`;
  return new ParseError(`parsing time ${show(text)}${detail}`, index);
}

/** A literal can differ in the second half of a surrogate pair. */
function startOfCharacter(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}
