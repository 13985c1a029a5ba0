import { Instant, saturate, type ZonePeriod } from "@gotime/core";
import { instantAt } from "@gotime/core/internal";
import { SECONDS_PER_DAY } from "@gotime/core/units";
import { parsePosixRule } from "./posix-rule.ts";
import { rulePeriods } from "./rule-periods.ts";
import { type LocalType, periodOf, type ZoneData } from "./zone-data.ts";

/** The periods of a zone's data, as a function of any instant: a search of its list, and after the list its rule. */
export function listedPeriods(data: ZoneData): (instant: Instant) => ZonePeriod {
  const { types, epochDays, seconds, typeIndexes } = data;
  const last = typeIndexes.length - 1;
  const periods = new Array<ZonePeriod>(last + 1);
  let afterList: ((instant: Instant) => ZonePeriod) | undefined;

  // Index -1 stands for the beginning of time.
  const typeFrom = (index: number): LocalType => types[typeIndexes[index] ?? data.firstType] as LocalType;
  const timeOf = (index: number): Instant =>
    index < 0 ? Instant.MIN : instantAt(epochDays[index] as number, seconds[index] as number, 0, saturate);
  const isBefore = (instant: Instant, index: number): boolean =>
    (instant.epochDay - (epochDays[index] as number)) * SECONDS_PER_DAY + instant.secondOfDay <
    (seconds[index] as number);

  return (instant) => {
    if (last < 0 || !isBefore(instant, last)) {
      afterList ??= rulePeriods(parsePosixRule(data.rule) ?? { standard: typeFrom(last) }, timeOf(last));
      return afterList(instant);
    }
    let low = -1;
    let high = last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (isBefore(instant, middle)) high = middle;
      else low = middle;
    }
    periods[high] ??= periodOf(typeFrom(low), timeOf(low), timeOf(high));
    return periods[high] as ZonePeriod;
  };
}
