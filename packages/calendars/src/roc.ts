import type { Calendar } from "@gotime/core";
import { renumberedGregorian } from "./rules/roman-months.ts";

const YEAR_ZERO = 1911;

/**
 * The Republic of China (Minguo) calendar: Gregorian, with 1912 as year 1.
 * The era is `roc`; `broc` counts back from year 0.
 *
 * @example
 * toCivil(Instant.fromUnix(0), { calendar: roc }).year; // 59
 */
export const roc: Calendar = /* @__PURE__ */ renumberedGregorian("roc", YEAR_ZERO, (year) =>
  year > 0 ? ["roc", year] : ["broc", 1 - year],
);
