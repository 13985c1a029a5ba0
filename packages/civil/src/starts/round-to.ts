import type { Instant } from "@gotime/core";
import { compareMoments, instantOf } from "@gotime/core/internal";
import { checkChoice } from "@gotime/core/internal/arguments";
import { compareElapsed, distance } from "@gotime/duration/internal";
import type { CivilUnit } from "./date-units.ts";
import { edgeOf, type StartOptions } from "./start-of.ts";

/** The options of `startOf`, and which way to round. */
export interface RoundOptions<R = never> extends StartOptions<R> {
  /** `nearest` by default, which goes by elapsed time, and takes a tie up. */
  direction?: "nearest" | "up" | "down";
}

/**
 * Rounds to the start of a unit, or of a step of units, on the clocks of `zone`: to `startOf` or to `startOfNext`.
 * An instant that is such a start stays where it is, and so does a bound.
 *
 * @example
 * const instant = fromCivil({ year: 2024, month: 3, day: 4, hour: 10, minute: 7 });
 * roundTo(instant, "minute", { step: 15 }).toString(); // "2024-03-04T10:00:00Z"
 * roundTo(instant, "minute", { step: 15, direction: "up" }).toString(); // "2024-03-04T10:15:00Z"
 */
export function roundTo<R = never>(instant: Instant, unit: CivilUnit, options: RoundOptions<R> = {}): Instant | R {
  const start = edgeOf(instant, unit, options, false);
  const { direction = "nearest", overflow } = options;
  checkChoice("direction", direction, ["nearest", "up", "down"]);
  if (direction === "down" || compareMoments(start, instant) === 0) return instantOf(start, overflow);
  const end = edgeOf(instant, unit, options, true);
  const isNearerStart = direction === "nearest" && compareElapsed(distance(start, instant), distance(instant, end)) < 0;
  return instantOf(isNearerStart ? start : end, overflow);
}
