import type { ZonePeriod } from "@gotime/core";
import { type CivilOptions, gregorian, Instant, UTC } from "@gotime/core";
import type { Moment, WallKind, WallValue } from "@gotime/core/internal";
import { momentOfWall, periodAt, wallKindOf } from "@gotime/core/internal";
import { checkCivilOptions, checkInstant, show, zoneOf } from "@gotime/core/internal/arguments";
import * as kinds from "../layout/element-kinds.ts";
import { type CheckedLayout, compileLayout, isOfClock } from "../layout/layout.ts";
import { checkNames, type LayoutNames } from "../layout/layout-names.ts";
import { wordOf } from "./words.ts";
import { writeLayout, writeTime } from "./write-layout.ts";

/** Where, by which calendar and in which words `format` writes an instant. */
export interface FormatOptions extends CivilOptions {
  /** The words to write in place of the English ones. */
  names?: LayoutNames;
}

/**
 * Writes `value` as a Go layout shows the reference time, Mon Jan 2 15:04:05 MST 2006. All other text is copied.
 * A fraction is cut off, never rounded. `2006` is the calendar's arithmetic year, however long, with its sign.
 *
 * It takes a CivilDate, a TimeOfDay or a CivilDateTime too, and then ignores `zone`. A layout that asks for what such a
 * value lacks, such as an offset or a date's hour, is a `RangeError`.
 *
 * @example
 * format(Instant.fromUnix(0), "Mon 2 Jan 2006, 3:04pm", { zone: fixedZone(3600) }); // "Thu 1 Jan 1970, 1:00am"
 * format(CivilDate.from("2024-03-04"), "2 January 2006"); // "4 March 2024"
 */
export function format<L extends string>(
  value: Instant | WallValue,
  layout: CheckedLayout<L>,
  options: FormatOptions = {},
): string {
  const kind = value instanceof Instant ? undefined : wallKindOf(value);
  if (kind === undefined) checkInstant("instant", value as Instant);
  checkCivilOptions(options);
  if (kind === undefined) return write(value as Instant, periodAt(zoneOf(options), value as Instant), layout, options);
  checkFits(layout, kind);
  return write(momentOfWall(value as WallValue), UTC.periodAt(Instant.MIN), layout, options);
}

function checkFits(layout: string, kind: WallKind): void {
  for (const element of compileLayout(layout).elements) {
    if (element.kind === kinds.LITERAL) continue;
    const isOfZone = element.kind === kinds.OFFSET || element.kind === kinds.ZONE_NAME;
    const part = isOfZone ? "zone" : isOfClock(element) ? "time" : "date";
    if (isOfZone || kind === (part === "time" ? "CivilDate" : "TimeOfDay"))
      throw new RangeError(`a ${kind} has no ${part}, but the layout ${show(layout)} has ${show(element.text)}`);
  }
}

function write(instant: Moment, period: ZonePeriod, layout: string, options: FormatOptions): string {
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
