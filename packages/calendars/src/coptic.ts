import type { Calendar } from "@gotime/core";
import { alexandrian } from "./rules/alexandrian.ts";

/** Julian 0284-08-29. */
const EPOCH = -615_558;

// biome-ignore format: one name a line would hide the list
const MONTH_NAMES = [
  "Tout", "Baba", "Hator", "Kiahk", "Toba", "Amshir", "Baramhat",
  "Baramouda", "Bashans", "Paona", "Epep", "Mesra", "Nasie",
];

/**
 * The Coptic calendar: twelve months of 30 days, and a thirteenth of five or six. The one era is `am`.
 *
 * @example
 * fromCivil({ year: 1740, month: 1, day: 1 }, { calendar: coptic }).toString(); // "2023-09-12T00:00:00Z"
 */
export const coptic: Calendar = /* @__PURE__ */ alexandrian("coptic", EPOCH, MONTH_NAMES, (year) => ["am", year]);
