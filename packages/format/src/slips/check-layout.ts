import { checkText } from "@gotime/core/internal/arguments";
import { SLIP_RULES } from "./layout-slips.ts";

/** A likely mistake in a layout. */
export interface LayoutSlip {
  /** What is wrong, for a person to read. The wording may change. */
  message: string;
  /** The layout that was probably meant, with all its slips mended. */
  suggestion: string;
}

/**
 * The likely mistakes in a layout; none for a sound one. Any text is a valid layout, so this is advice: it finds other
 * libraries' notations, a sample time in place of the reference time, swapped fields, a 12-hour clock with no `PM`,
 * a bare `000` meant as milliseconds, and a bare `Z`.
 *
 * @example
 * checkLayout("YYYY-MM-DD")[0]?.suggestion; // "2006-01-02"
 * checkLayout("2006-01-02"); // []
 */
export function checkLayout(layout: string): LayoutSlip[] {
  checkText("layout", layout);
  const messages: string[] = [];
  let suggestion = layout;
  for (const { message, mend } of SLIP_RULES) {
    const mended = mend(suggestion);
    if (mended !== suggestion) messages.push(message);
    suggestion = mended;
  }
  return messages.map((message) => ({ message, suggestion }));
}
