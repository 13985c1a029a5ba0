// Intl has its own zone data, which may be older than gotime's, and has less history.

import { memoize } from "../arguments/limits.ts";
import { readOffset } from "../encoding/iso-reading.ts";
import type { Moment } from "../instant/moment.ts";
import { HOST_RANGE_DAYS, MILLIS_PER_SECOND, SECONDS_PER_DAY } from "../units.ts";

const REMEMBERED_ZONES = 128;
const REMEMBERED_DAYS = 1024;

/** Intl's offset in a zone, or in the host's, as a function of Unix seconds. An unknown name is a `RangeError`. */
export function intlOffsets(timeZone: string | undefined): (seconds: number) => number {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset", second: "numeric" });
  return (seconds) => {
    // A millisecond into the second, since the Intl of fake timers takes 0 for "now".
    const text = format.format(seconds * MILLIS_PER_SECOND + 1).split("GMT")[1] || "+00";
    return readOffset(text.replace("\u2212", "-"), 0, text.length, true) as number;
  };
}

/** It is `null` for a name that Intl lacks. Most days have one offset, which is remembered, since Intl is slow. */
const readersByName = /* @__PURE__ */ memoize(REMEMBERED_ZONES, (name: string) => {
  try {
    const at = intlOffsets(name);
    return { at, atStartOfDay: memoize(REMEMBERED_DAYS, (epochDay: number) => at(epochDay * SECONDS_PER_DAY)) };
  } catch {
    return null;
  }
});

/** The offset of Intl's zone called `name`, or at the nearest day that Intl has. It is `undefined` if Intl lacks the zone. */
export function intlOffsetAt(name: string, { epochDay, secondOfDay }: Moment): number | undefined {
  const reader = readersByName(name);
  if (!reader) return undefined;
  const day = Math.max(-HOST_RANGE_DAYS, Math.min(epochDay, HOST_RANGE_DAYS - 2));
  const offset = reader.atStartOfDay(day);
  return offset === reader.atStartOfDay(day + 1) ? offset : reader.at(day * SECONDS_PER_DAY + secondOfDay);
}
