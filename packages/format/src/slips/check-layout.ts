import { checkText } from "@gotime/core/internal/arguments";
import { readLetterPattern } from "./foreign/letter-patterns.ts";
import { readPhp } from "./foreign/php.ts";
import { layoutOf } from "./foreign/pieces.ts";
import { readStrftime } from "./foreign/strftime.ts";
import { BARE_FRACTION, SLIP_RULES } from "./layout-slips.ts";
import { LAYOUTS_BY_NAME } from "./layouts-by-name.ts";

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
/** Only a day has a form that is padded with a space. Elsewhere, `_` is meant as a separator. */
const SPACE_PADDED = /(?<=^| |2006[-/.]|_2[-/.])_(?:15|[1345])(?!\d)/;
const PADDED_FIELDS: Record<string, string> = { _1: "month", _15: "hour", _3: "hour", _4: "minute", _5: "second" };
const NAME_OF_STANDARD = /^(?:RFC|ISO)[ _-]?\d{3,}\w*$/i;
/** Milliseconds that follow no seconds, so that no place for them is certain. */
const STRAY_FRACTION = /(?<![\d.,+-])000(?!\d)/;

/**
 * The likely mistakes in a layout; none for a sound one. Any text is a valid layout, so this is advice: it finds other
 * libraries' notations, a sample time in place of the reference time, swapped fields, a 12-hour clock with no `PM`,
 * an ordinal such as `2nd`, a bare `000` meant as milliseconds, a bare `Z` or `UTC`, and a constant's name in quotes.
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
  const named = slipOfName(layout);
  if (named) return [named];
  for (const { read, message } of NOTATIONS) {
    const pieces = read(layout);
    if (!pieces) continue;
    const result = layoutOf(pieces);
    return "layout" in result
      ? [{ message: `${message}: they spell out the reference time`, suggestion: result.layout }]
      : [{ message: `${message}, and no layout can do the same: ${result.obstacles.join("; ")}`, suggestion: "" }];
  }
  const lack = whatGoLacks(layout);
  if (lack) return [{ message: lack, suggestion: "" }];

  const messages: string[] = [];
  let suggestion = layout;
  for (const { message, mend } of SLIP_RULES) {
    const mended = mend(suggestion);
    if (mended !== suggestion) messages.push(message);
    suggestion = mended;
  }
  if (STRAY_FRACTION.test(suggestion))
    return [...messages, BARE_FRACTION].map((message) => ({ message, suggestion: "" }));
  return messages.map((message) => ({ message, suggestion }));
}

/** A layout that is the name of one, such as `"RFC3339"` or `"time.Kitchen"`. */
function slipOfName(layout: string): LayoutSlip | undefined {
  const given = layout.replace(/^time\./, "");
  const plain = given.replace(/[ _-]/g, "").toLowerCase();
  const [name, suggestion] = Object.entries(LAYOUTS_BY_NAME).find(([name]) => name.toLowerCase() === plain) ?? [];
  // "Date Time" is more likely text than a misspelt DateTime.
  if (suggestion && (given === name || NAME_OF_STANDARD.test(given)))
    return { message: `${name} is a constant's name, not a layout: use the constant, without quotes`, suggestion };
  if (!NAME_OF_STANDARD.test(given)) return undefined;
  return { message: `${given} is a standard's name, not a layout: spell out the reference time`, suggestion: "" };
}

function whatGoLacks(layout: string): string | undefined {
  const ordinal = ORDINAL.exec(layout)?.[0];
  if (ordinal) return `Go has no ordinals, so the "${ordinal.slice(1)}" is copied after every number`;
  const padded = SPACE_PADDED.exec(layout)?.[0];
  return padded && `Go has no ${PADDED_FIELDS[padded]} padded with a space, so the "_" of ${padded} is copied`;
}
