import type { Calendar } from "@gotime/core";
import { alexandrian } from "./rules/alexandrian.ts";
import { ETHIOPIAN_MONTH_NAMES } from "./rules/ethiopian-months.ts";

/** Julian 29 August 5493 BCE. */
const EPOCH = -2_725_242;

/**
 * The Ethiopian calendar with its years counted from the creation, 5500 higher than those of `ethiopic`: Temporal's
 * `ethioaa`. The one era is `aa`.
 *
 * @example
 * fromCivil({ year: 7500, month: 1, day: 1 }, { calendar: ethiopicAmeteAlem }).toString(); // "2007-09-12T00:00:00Z"
 */
export const ethiopicAmeteAlem: Calendar = /* @__PURE__ */ alexandrian(
  "ethioaa",
  EPOCH,
  ETHIOPIAN_MONTH_NAMES,
  (year) => ["aa", year],
);
