import type { Integer } from "@gotime/core";
import { checkInteger } from "@gotime/core/internal/arguments";
import { MONTH_NAMES } from "@gotime/core/internal/encoding";
import { WEEKDAY_NAMES } from "@gotime/format/internal";
import { saturateInt64 } from "../builtins/int64.ts";

/** A month of the year, from January as 1. It is a plain number. */
export type Month = number;
/** A day of the week, from Sunday as 0. It is a plain number. */
export type Weekday = number;

/** Month 1. */
export const January: Month = 1;
/** Month 2. */
export const February: Month = 2;
/** Month 3. */
export const March: Month = 3;
/** Month 4. */
export const April: Month = 4;
/** Month 5. */
export const May: Month = 5;
/** Month 6. */
export const June: Month = 6;
/** Month 7. */
export const July: Month = 7;
/** Month 8. */
export const August: Month = 8;
/** Month 9. */
export const September: Month = 9;
/** Month 10. */
export const October: Month = 10;
/** Month 11. */
export const November: Month = 11;
/** Month 12. */
export const December: Month = 12;

/** Weekday 0. */
export const Sunday: Weekday = 0;
/** Weekday 1. */
export const Monday: Weekday = 1;
/** Weekday 2. */
export const Tuesday: Weekday = 2;
/** Weekday 3. */
export const Wednesday: Weekday = 3;
/** Weekday 4. */
export const Thursday: Weekday = 4;
/** Weekday 5. */
export const Friday: Weekday = 5;
/** Weekday 6. */
export const Saturday: Weekday = 6;

/**
 * Go's `m.String()`: the English name, or `%!Month(13)` out of range.
 *
 * @example
 * time.MonthString(time.March); // "March"
 */
export function MonthString(m: Month | bigint): string {
  return MONTH_NAMES[checkInteger("m", m) - January] ?? unknownName("Month", m);
}

/**
 * Go's `d.String()`: the English name, or `%!Weekday(7)` out of range.
 *
 * @example
 * time.WeekdayString(time.ZeroTime.Weekday()); // "Monday"
 */
export function WeekdayString(d: Weekday | bigint): string {
  return WEEKDAY_NAMES[checkInteger("d", d)] ?? unknownName("Weekday", d);
}

/** Go prints the number as unsigned. */
function unknownName(type: string, value: Integer): string {
  // An infinity has no bigint, but saturates as any number past an int64 does.
  const finite = typeof value === "number" ? Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE)) : value;
  return `%!${type}(${BigInt.asUintN(64, saturateInt64(BigInt(finite)))})`;
}
