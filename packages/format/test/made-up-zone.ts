import { Instant } from "@gotime/core";
import { parseTimestamp } from "@gotime/format";

/** A zone plugin. Each period is an abbreviation, an offset in seconds and, but for the last, the time when it ends. */
export function madeUpZone(name, ...rows) {
  const ends = rows.map(([, , end]) => (end ? parseTimestamp(end).instant : Instant.MAX));
  const periods = rows.map(([abbreviation, offset], place) => ({
    abbreviation,
    offset,
    isDst: false,
    start: ends[place - 1] ?? Instant.MIN,
    end: ends[place],
  }));
  return { name, periodAt: (instant) => periods.find(({ end }) => instant.isBefore(end)) ?? periods.at(-1) };
}
