import type { Calendar } from "@gotime/core";
import { renumberedGregorian } from "./rules/roman-months.ts";

const YEAR_ZERO = -543;

/**
 * The Thai solar calendar: Gregorian, with years 543 higher, which start on 1 January even before 1941.
 * The one era is `be`.
 *
 * @example
 * toCivil(Instant.fromUnix(0), { calendar: buddhist }).year; // 2513
 */
export const buddhist: Calendar = /* @__PURE__ */ renumberedGregorian("buddhist", YEAR_ZERO, (year) => ["be", year]);
