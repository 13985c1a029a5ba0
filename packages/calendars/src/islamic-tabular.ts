import type { Calendar } from "@gotime/core";
import { arithmeticCalendar } from "./rules/arithmetic-calendar.ts";
import { hijriRules } from "./rules/hijri.ts";

/** Thursday, Julian 0622-07-15. */
const EPOCH = -492_149;

/**
 * The tabular Islamic calendar counted from Thursday 15 July 622: Temporal's `islamic-tbla`.
 * Each date comes one day earlier than in `islamicCivil`, and the eras are the same.
 *
 * @example
 * fromCivil({ year: 1445, month: 9, day: 1 }, { calendar: islamicTabular }).toString(); // "2024-03-10T00:00:00Z"
 */
export const islamicTabular: Calendar = /* @__PURE__ */ arithmeticCalendar(
  /* @__PURE__ */ hijriRules("islamic-tbla", EPOCH),
);
