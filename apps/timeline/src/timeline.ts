import { Instant } from "@gotime/core";

/** A line with a timestamp and the lines under it; or the lines at the top of a log, which have no time. */
export interface Entry {
  at: Instant | undefined;
  /** Which of the logs it is from. */
  log: number;
  /** Where its lines start and end in the text of that log. */
  start: number;
  end: number;
}

/** Sorts entries by time. Those with equal times keep their order, and those with none come first. */
export function inOrder(entries: Entry[]): Entry[] {
  return entries.sort(({ at: a }, { at: b }) => (a && b ? Instant.compare(a, b) : Number(!!a) - Number(!!b)));
}
