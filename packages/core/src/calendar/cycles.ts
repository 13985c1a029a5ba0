import { type Integer, infiniteSum } from "../arguments/checks.ts";
import type { Calendar } from "./calendar.ts";

/** Years, months and days, each small enough for a calendar's arithmetic, but for `days` past the range of Instant. */
export type SmallSpan = [years: number, months: number, days: number];

/** Turns the whole cycles in `years` and `months` into days, exactly, so that huge parts can cancel. */
export function foldCycles(
  cycle: NonNullable<Calendar["cycle"]>,
  years: Integer,
  months: Integer,
  days: Integer,
): SmallSpan {
  const infinity = infiniteSum(years, months, days);
  if (infinity !== 0) return [0, 0, infinity];
  const cycles = BigInt(years) / BigInt(cycle.years) + BigInt(months) / BigInt(cycle.months);
  return [
    Number(BigInt(years) % BigInt(cycle.years)),
    Number(BigInt(months) % BigInt(cycle.months)),
    Number(BigInt(days) + cycles * BigInt(cycle.days)),
  ];
}
