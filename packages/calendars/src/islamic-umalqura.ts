import type { Calendar } from "@gotime/core";
import { arithmeticCalendar, type CalendarRules } from "./rules/arithmetic-calendar.ts";
import { CIVIL_EPOCH, daysBeforeTabularMonth, hijriRules } from "./rules/hijri.ts";
import { unpackTable } from "./rules/month-table.ts";
import { UMALQURA_TABLE } from "./tables/umalqura.ts";

function umalquraRules(): CalendarRules {
  const tabular = hijriRules("islamic-umalqura", CIVIL_EPOCH);
  const tableYears = unpackTable(UMALQURA_TABLE);
  const monthStart = (year: number, month: number): number =>
    tableYears.get(year)?.monthStarts[month - 1] ?? tabular.yearStart(year) + daysBeforeTabularMonth(month);
  return {
    ...tabular,
    yearStart: (year) => monthStart(year, 1),
    daysBeforeMonth: (month, _yearLength, year) => monthStart(year, month) - monthStart(year, 1),
  };
}

/**
 * The Umm al-Qura calendar of Saudi Arabia. As in Temporal, it follows the published table from year 1300 to 1600 (1882
 * to 2174 CE), and is `islamicCivil` beyond. The era is `ah`; `bh` counts back from year 0.
 *
 * @example
 * fromCivil({ year: 1443, month: 4, day: 6 }, { calendar: islamicUmalqura }).toString(); // "2021-11-11T00:00:00Z"
 */
export const islamicUmalqura: Calendar = /* @__PURE__ */ arithmeticCalendar(/* @__PURE__ */ umalquraRules());
