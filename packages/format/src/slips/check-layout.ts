import { checkText } from "@gotime/core/internal/arguments";
import { readLetterPattern } from "./foreign/letter-patterns.ts";
import { readPhp } from "./foreign/php.ts";
import { layoutOf } from "./foreign/pieces.ts";
import { readStrftime } from "./foreign/strftime.ts";
import { SLIP_RULES } from "./layout-slips.ts";

/** A likely mistake in a layout. */
export interface LayoutSlip {
  /** What is wrong, for a person to read. The wording may change. */
  message: string;
  /**
   * The layout that was probably meant, with all its mistakes corrected. It is empty if no Go layout can do the same.
   */
  suggestion: string;
}

/** Each finds the pieces of a pattern in its notation. */
const NOTATIONS = [
  { read: readStrftime, message: "Go layouts have no strftime directives such as %Y" },
  {
    read: (layout: string) => readLetterPattern(layout, "Moment"),
    message: "Go layouts have no letter patterns such as Moment's YYYY-MM-DD",
  },
  {
    read: (layout: string) => readLetterPattern(layout, "Unicode"),
    message: "Go layouts have no letter patterns such as yyyy-MM-dd of Unicode, Java and date-fns",
  },
  { read: readPhp, message: "Go layouts have no letter patterns such as PHP's Y-m-d" },
];
const ORDINAL = /\d(?:st|nd|rd|th)\b/;

/**
 * The likely mistakes in a layout; none for a sound one. Any text is a valid layout, so this is advice: it finds other
 * libraries' notations, a sample time in place of the reference time, swapped fields, a 12-hour clock with no `PM`,
 * an ordinal such as `2nd`, a bare `000` meant as milliseconds, and a bare `Z`.
 *
 * For a pattern of Moment, Unicode, strftime or PHP, the suggestion formats as that pattern does. Where no layout can,
 * the suggestion is empty and the message says what Go lacks.
 *
 * @example
 * checkLayout("YYYY-MM-DD")[0]?.suggestion; // "2006-01-02"
 * checkLayout("2006-01-02"); // []
 */
export function checkLayout(layout: string): LayoutSlip[] {
  checkText("layout", layout);
  for (const { read, message } of NOTATIONS) {
    const pieces = read(layout);
    if (!pieces) continue;
    const result = layoutOf(pieces);
    return "layout" in result
      ? [{ message: `${message}: they spell out the reference time`, suggestion: result.layout }]
      : [{ message: `${message}, and no layout can do the same: ${result.obstacles.join("; ")}`, suggestion: "" }];
  }
  const ordinal = ORDINAL.exec(layout)?.[0];
  if (ordinal)
    return [
      { message: `Go has no ordinals, so the "${ordinal.slice(1)}" is copied after every number`, suggestion: "" },
    ];

  const messages: string[] = [];
  let suggestion = layout;
  for (const { message, mend } of SLIP_RULES) {
    const mended = mend(suggestion);
    if (mended !== suggestion) messages.push(message);
    suggestion = mended;
  }
  return messages.map((message) => ({ message, suggestion }));
}
