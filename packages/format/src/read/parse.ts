import { type Calendar, gregorian, type Overflow } from "@gotime/core";
import { checkCivilOptions, checkText, show } from "@gotime/core/internal/arguments";
import { withPlainSpaces } from "@gotime/core/internal/encoding";
import type { CheckedLayout } from "../layout/layout.ts";
import { checkNames, type LayoutNames } from "../layout/layout-names.ts";
import { type Attempt, NamesDialect } from "./names-dialect.ts";
import { hasOneScript, indexBeforeAscii, otherDigitIn, withAsciiDigits } from "./other-digits.ts";
import { mismatchMessage, ParseError } from "./parse-error.ts";
import { readByGoRules, readLayout } from "./read-layout.ts";
import type { Dialect, Mismatch, Reading } from "./reading.ts";
import { holeIn, type ReferenceOptions, resolveNearReference } from "./reference.ts";
import { resolveReading, type ZonedInstant } from "./zoned-instant.ts";

/** How to read text by a layout. */
export interface ParseLayoutOptions extends ReferenceOptions {
  /**
   * The words to read in place of the English ones: either form of a month, in any letter case, the longest that fits.
   * With it, the numbers may be in the decimal digits of any one script, if the layout has only ASCII digits.
   */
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
  if (options.names !== undefined || options.reference !== undefined) return parseInDialect(layout, text, options);
  const strict = readByGoRules(layout, text);
  const reading = "problem" in strict ? readLeniently(layout, text, strict, 0, inEnglish) : strict;
  if ("problem" in reading) throw errorAsInGo(layout, text, reading);
  return resolveReading(text, reading, options);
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
  const dialectFor = (attempt: Attempt): Dialect => new DialectClass(names, calendar, attempt);
  function readAsWritten(layout: string, text: string, year: number): Reading | Mismatch {
    const strict = readLayout(layout, text, isGo ? undefined : dialectFor({ layout, year, isLenient: false }), year);
    return "problem" in strict ? readLeniently(layout, text, strict, year, dialectFor) : strict;
  }
  function read(year: number): Reading | Mismatch {
    const reading = readAsWritten(layout, text, year);
    // In ASCII, a digit of the layout's own would turn from a literal into an element.
    const mayRetry = "problem" in reading && options.names !== undefined && !otherDigitIn(layout);
    if (!mayRetry || !otherDigitIn(text)) return reading;
    const inAscii = readAsWritten(layout, withAsciiDigits(text), year);
    if ("problem" in inAscii) return { ...inAscii, index: indexBeforeAscii(text, inAscii.index) };
    return hasOneScript(text) ? inAscii : { ...reading, problem: "it mixes the digits of two scripts" };
  }
  const fail = (fault: Mismatch): never => {
    throw isGo ? errorAsInGo(layout, text, fault) : errorInLanguage(layout, text, fault, options.names !== undefined);
  };
  const hole = reference === undefined ? undefined : holeIn(layout, options);
  if (hole) return resolveNearReference({ text, hole, calendar, read, fail }, options, overflow);
  const reading = read(0);
  return resolveReading(text, "problem" in reading ? fail(reading) : reading, options, overflow);
}

const inEnglish = (attempt: Attempt): Dialect => new NamesDialect({}, gregorian, attempt);

/** A second try, for what Intl writes. The `strict` fault stands, unless this gets further and finds the real cause. */
function readLeniently(
  layout: string,
  text: string,
  strict: Mismatch,
  year: number,
  dialectFor: (attempt: Attempt) => Dialect,
): Reading | Mismatch {
  const [plainLayout, plainText] = [withPlainSpaces(layout), withPlainSpaces(text)];
  if (!layout.includes("Jan") && plainLayout === layout && plainText === text) return strict;
  const lenient = readLayout(plainLayout, plainText, dialectFor({ layout, year, isLenient: true }), year);
  return !("problem" in lenient) || (lenient.problem && lenient.index > strict.index) ? lenient : strict;
}

function errorAsInGo(layout: string, text: string, fault: Mismatch): ParseError {
  const { element, problem } = fault;
  const index = startOfCharacter(text, fault.index);
  const message = mismatchMessage(layout, text, element, text.slice(index), problem && `: ${problem}`);
  return new ParseError(message + adviceOnDigits(text, fault), index);
}

/** It has the form of Go's, but shows the letters of other languages, where Go shows their bytes. */
function errorInLanguage(layout: string, text: string, fault: Mismatch, hasNames: boolean): ParseError {
  const { element, problem } = fault;
  const index = startOfCharacter(text, fault.index);
  const rest = show(text.slice(index));
  const reason = element === "" && index < text.length ? `extra text: ${rest}` : problem;
  const detail = reason ? `: ${reason}` : ` as ${show(layout)}: cannot parse ${rest} as ${show(element)}`;
  return new ParseError(`parsing time ${show(text)}${detail}${hasNames ? "" : adviceOnDigits(text, fault)}`, index);
}

/** Names a digit of another script, if that is what a number of the layout stopped at. */
function adviceOnDigits(text: string, { element, index, problem }: Mismatch): string {
  const number = problem === "" && /\d/.test(element) ? /^[-+.,: \p{Nd}]*/u.exec(text.slice(index))?.[0] : undefined;
  const digit = number && otherDigitIn(number);
  return digit ? `; the digit ${show(digit)} is not ASCII, and is read only with { names }` : "";
}

/** A literal can differ in the second half of a surrogate pair. */
function startOfCharacter(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}
