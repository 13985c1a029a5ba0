import type { Calendar } from "@gotime/core";
import { arithmeticCalendar } from "./rules/arithmetic-calendar.ts";
import { CIVIL_EPOCH, hijriRules } from "./rules/hijri.ts";

/**
 * The tabular Islamic calendar counted from Friday 16 July 622: Temporal's `islamic-civil`. Calendars that follow the
 * moon itself can differ from it by a day or two. The era is `ah`; `bh` counts back from year 0.
 *
 * @example
 * fromCivil({ year: 1445, month: 9, day: 1 }, { calendar: islamicCivil }).toString(); // "2024-03-11T00:00:00Z"
 */
export const islamicCivil: Calendar = /* @__PURE__ */ arithmeticCalendar(
  /* @__PURE__ */ hijriRules("islamic-civil", CIVIL_EPOCH),
);
