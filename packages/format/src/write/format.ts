import type { CivilOptions, Instant } from "@gotime/core";
import { checkCivilOptions, checkInstant, zoneOf } from "@gotime/core/internal";
import type { CheckedLayout } from "../layout/layout.ts";
import { writeLayout, writeTime } from "./write-layout.ts";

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
  options: CivilOptions = {},
): string {
  checkInstant("instant", instant);
  checkCivilOptions(options);
  const period = zoneOf(options).periodAt(instant);
  return options.calendar ? writeLayout(layout, instant, period, options.calendar) : writeTime(layout, instant, period);
}
