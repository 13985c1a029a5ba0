import type { Calendar } from "@gotime/core";
import { alexandrian } from "./rules/alexandrian.ts";
import { ETHIOPIAN_MONTH_NAMES } from "./rules/ethiopian-months.ts";

/** Julian 0008-08-29. */
const EPOCH = -716_367;
const AMETE_ALEM_OF_YEAR_ZERO = 5500;

/**
 * The Ethiopian calendar: twelve months of 30 days, and a thirteenth of five or six.
 * The era is `am` (Amete Mihret) from year 1, and `aa` (Amete Alem) before it, in which year 0 is 5500.
 *
 * @example
 * fromCivil({ year: 2000, month: 1, day: 1 }, { calendar: ethiopic }).toString(); // "2007-09-12T00:00:00Z"
 */
export const ethiopic: Calendar = /* @__PURE__ */ alexandrian("ethiopic", EPOCH, ETHIOPIAN_MONTH_NAMES, (year) =>
  year > 0 ? ["am", year] : ["aa", year + AMETE_ALEM_OF_YEAR_ZERO],
);
