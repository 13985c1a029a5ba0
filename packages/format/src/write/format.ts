import { type CivilOptions, gregorian, type Instant } from "@gotime/core";
import { checkCivilOptions, checkInstant, zoneOf } from "@gotime/core/internal/arguments";
import { type CheckedLayout, compileLayout } from "../layout/layout.ts";
import { checkNames, type LayoutNames } from "../layout/layout-names.ts";
import { wordOf } from "./words.ts";
import { writeLayout, writeTime } from "./write-layout.ts";

/** Where, by which calendar and in which words `format` writes an instant. */
export interface FormatOptions extends CivilOptions {
  /** The words to write in place of the English ones. */
  names?: LayoutNames;
}

/**
 * Writes `instant` as a Go layout shows the reference time, Mon Jan 2 15:04:05 MST 2006. All other text is copied.
 * A fraction is cut off, never rounded. `2006` is the calendar's arithmetic year, however long, with its sign.
 *
 * @example
 * format(Instant.fromUnix(0), "Mon 2 Jan 2006, 3:04pm", { zone: fixedZone(3600) }); // "Thu 1 Jan 1970, 1:00am"
 */
export function format<L extends string>(
  instant: Instant,
  layout: CheckedLayout<L>,
  options: FormatOptions = {},
): string {
  checkInstant("instant", instant);
  checkCivilOptions(options);
  const period = zoneOf(options).periodAt(instant);
  const { calendar, names } = options;
  if (names !== undefined) {
    checkNames(names);
    const compiled = compileLayout(layout);
    return writeLayout(compiled, instant, period, calendar, (place, time) =>
      wordOf(names, calendar ?? gregorian, compiled.elements, place, time),
    );
  }
  return calendar ? writeLayout(compileLayout(layout), instant, period, calendar) : writeTime(layout, instant, period);
}
