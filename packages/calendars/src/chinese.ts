import type { Calendar } from "@gotime/core";
import { eastAsian } from "./rules/east-asian.ts";
import { CHINESE_TABLE } from "./tables/chinese.ts";

const OFFSET_HOURS = 8n;

/**
 * The Chinese calendar. `year` is the Gregorian year in which it starts, and there are no eras. A leap month repeats the
 * month before it, as `M02L` does `M02`, and falls back to that month in a year that lacks it. As in Temporal, it
 * follows a table from 1900 to 2102, and the mean sun and moon beyond.
 *
 * @example
 * fromCivil({ year: 2027, month: 1, day: 1 }, { calendar: chinese }).toString(); // "2027-02-06T00:00:00Z"
 */
export const chinese: Calendar = /* @__PURE__ */ eastAsian("chinese", CHINESE_TABLE, OFFSET_HOURS);
