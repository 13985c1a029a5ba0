// A rule repeats with the calendar, so one table of 400 years answers for every year.

import { Instant, saturate, type ZonePeriod } from "@gotime/core";
import { floorMod, instantAt } from "@gotime/core/internal";
import { DAYS_PER_CYCLE, SECONDS_PER_DAY, YEARS_PER_CYCLE } from "@gotime/core/units";
import type { PosixRule, YearlyChange } from "./posix-rule.ts";
import { type LocalType, periodOf } from "./zone-data.ts";

const EPOCH_YEAR = 1970;
/** Two years of changes: a rule can move one a fortnight out of its own year. */
const OVERLAP = 4;

/** The periods of a rule that comes into force at `since`, as a function of any instant from then on. */
export function rulePeriods(rule: PosixRule, since: Instant): (instant: Instant) => ZonePeriod {
  const { times, types, lastType } = cycleOf(rule);
  const count = times.length;
  if (count === 0) {
    const period = periodOf(lastType, since, Instant.MAX);
    return () => period;
  }
  // Changes from the cycles on either side fill out both ends of the table.
  const cycleSeconds = DAYS_PER_CYCLE * SECONDS_PER_DAY;
  const head = times.slice(0, OVERLAP).map((time) => time + cycleSeconds);
  const tail = times.slice(-OVERLAP).map((time) => time - cycleSeconds);
  const table = new Float64Array([...tail, ...times, ...head]);
  const tableTypes = [...types.slice(-OVERLAP), ...types, ...types.slice(0, OVERLAP)];
  const changesPerDay = count / DAYS_PER_CYCLE;

  return (instant) => {
    const day = floorMod(instant.epochDay, DAYS_PER_CYCLE);
    const seconds = day * SECONDS_PER_DAY + instant.secondOfDay;
    // Changes are spread evenly, so this guess is right or next to it.
    let index = ((day * changesPerDay) | 0) + tail.length - 1;
    while (seconds < (table[index] as number)) index--;
    while (seconds >= (table[index + 1] as number)) index++;
    const start = instantAt(instant.epochDay - day, table[index] as number, 0, saturate);
    const end = instantAt(instant.epochDay - day, table[index + 1] as number, 0, saturate);
    const isFirst = start.epochDay <= since.epochDay && start.isBefore(since);
    return periodOf(tableTypes[index] as LocalType, isFirst ? since : start, end);
  };
}

/** The true changes in the cycle from 1970, in Unix seconds. Changes that cancel, as in all-year daylight time, are left out. */
function cycleOf({ standard, changes }: PosixRule): { times: number[]; types: LocalType[]; lastType: LocalType } {
  const times: number[] = [];
  const types: LocalType[] = [];
  let lastType = standard;
  if (!changes) return { times, types, lastType };

  const timeOf = (change: YearlyChange, year: number): number =>
    change.epochDayIn(year) * SECONDS_PER_DAY + change.seconds;
  const [forward, back] = changes;
  let time = -Infinity;
  let type = standard;
  // A change counts only once the next is known to come later. The year before the cycle settles the type it opens with.
  const step = (nextTime: number, nextType: LocalType, counts: boolean): void => {
    if (nextTime > time && type !== lastType) {
      lastType = type;
      if (counts) {
        times.push(time);
        types.push(type);
      }
    }
    time = Math.max(time, nextTime);
    type = nextType;
  };
  for (let year = EPOCH_YEAR - 2; year < EPOCH_YEAR + YEARS_PER_CYCLE; year++) {
    const forwardTime = timeOf(forward, year);
    const backTime = timeOf(back, year);
    const isSouthern = backTime < forwardTime;
    step(Math.min(forwardTime, backTime), (isSouthern ? back : forward).type, year >= EPOCH_YEAR);
    step(Math.max(forwardTime, backTime), (isSouthern ? forward : back).type, year >= EPOCH_YEAR);
  }
  return { times, types, lastType };
}
