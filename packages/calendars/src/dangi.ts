import type { Calendar } from "@gotime/core";
import { eastAsian } from "./rules/east-asian.ts";
import { DANGI_TABLE } from "./tables/dangi.ts";

const OFFSET_HOURS = 9n;

/**
 * The Korean calendar: the rules of `chinese` by Korea's clock, so that some months start a day later. As in Temporal,
 * `year` is the Gregorian year in which it starts; the Dangi year is 2333 higher.
 *
 * @example
 * fromCivil({ year: 2027, month: 1, day: 1 }, { calendar: dangi }).toString(); // "2027-02-07T00:00:00Z"
 */
export const dangi: Calendar = /* @__PURE__ */ eastAsian("dangi", DANGI_TABLE, OFFSET_HOURS);
