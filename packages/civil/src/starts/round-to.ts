import type { Instant } from "@gotime/core";
import type { Moment } from "@gotime/core/internal";
import { compareMoments, justBefore, periodAt, wallSecond } from "@gotime/core/internal";
import { checkChoice, zoneOf } from "@gotime/core/internal/arguments";
import { compareElapsed, distance } from "@gotime/duration/internal";
import type { Point, SameClass } from "../date/point.ts";
import type { CivilUnit } from "./date-units.ts";
import { edgeOf, edgeOfPoint, type StartOptions } from "./start-of.ts";

/** The options of `startOf`, and which way to round. */
export interface RoundOptions<R = never> extends StartOptions<R> {
  /** `nearest` by default, which goes by elapsed time, and takes a tie up. */
  direction?: "nearest" | "up" | "down";
}

/**
 * Rounds to the start of a unit, or of a step of units, on the clocks of `zone`: to `startOf` or to `startOfNext`,
 * which take the same types.
 * A result stays where it is when it is rounded again, and so does a bound. So a midnight that clocks show for the second
 * time stays too, unless the direction is `down`, which always gives `startOf`.
 *
 * `direction` is `nearest` by default, which goes by elapsed time, and a tie goes up. `overflow` decides past a bound.
 *
 * @example
 * const instant = fromCivil({ year: 2024, month: 3, day: 4, hour: 10, minute: 7 });
 * roundTo(instant, "minute", { step: 15 }).toString(); // "2024-03-04T10:00:00Z"
 * roundTo(instant, "minute", { step: 15, direction: "up" }).toString(); // "2024-03-04T10:15:00Z"
 * roundTo(CivilDate.from("2024-03-20"), "month").toString(); // "2024-04-01"
 */
export function roundTo<R = never, T extends Point = Instant>(
  value: T,
  unit: CivilUnit,
  options: RoundOptions<R> = {},
): SameClass<T> | R {
  return edgeOfPoint<R, RoundOptions<R>>(value, unit, options, roundedEdge) as SameClass<T> | R;
}

function roundedEdge(instant: Instant, unit: CivilUnit, options: RoundOptions<unknown>): Moment {
  const start = edgeOf(instant, unit, options, false);
  const { direction = "nearest" } = options;
  checkChoice("direction", direction, ["nearest", "up", "down"]);
  if (direction === "down" || compareMoments(start, instant) === 0) return start;
  if (isRepeatedStart(instant, unit, options)) return instant;
  const end = edgeOf(instant, unit, options, true);
  const isNearerStart = direction === "nearest" && compareElapsed(distance(start, instant), distance(instant, end)) < 0;
  return isNearerStart ? start : end;
}

/** Where clocks go back across midnight, one unit ends at a midnight that is not the first instant of the next. */
function isRepeatedStart(instant: Instant, unit: CivilUnit, options: RoundOptions<unknown>): boolean {
  const isMidnight = instant.nanosecond === 0 && wallSecond(instant, periodAt(zoneOf(options), instant).offset) === 0;
  return isMidnight && compareMoments(edgeOf(justBefore(instant), unit, options, true), instant) === 0;
}
