import type { Zone } from "@gotime/core";
import { periodNear } from "@gotime/core/internal";
import type { Reading } from "./reading.ts";

/** How many days either side of a time to look, in a zone that does not list its abbreviations. */
const PROBED_DAYS = [0, -1, 1, -91, 91, -182, 182];

/** The offsets that the abbreviation of `reading` can stand for in `zone`: one, if it was in force at that time. */
export function offsetsOfAbbreviation(zone: Zone, { abbreviation, epochDay, secondOfDay }: Reading): readonly number[] {
  const offsets =
    zone.offsetsOf?.(abbreviation) ??
    PROBED_DAYS.map((days) => periodNear(zone, epochDay + days, secondOfDay))
      .filter((period) => period.abbreviation === abbreviation)
      .map((period) => period.offset);
  for (const offset of offsets) {
    const period = periodNear(zone, epochDay, secondOfDay - offset);
    if (period.abbreviation === abbreviation) return [period.offset];
  }
  return offsets;
}
