// Prints how the time of Interval.merge and the memory of a series grow at ten times the size. It needs --expose-gc.

import { Interval, series } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { bookings } from "./bookings.ts";
import { intervalOf } from "./civil-jobs.ts";
import { heapBytes } from "./heap.ts";
import { GROWTH, type Growth, MERGE_LENGTH, SERIES_VALUES } from "./jobs.ts";

const ROUNDS = 3;

/** The least time of a few runs, each on a clean heap. */
function bestMillis(run: () => unknown): number {
  const times = Array.from({ length: ROUNDS }, () => {
    heapBytes();
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** The time to merge, and that of a bare sort of the same intervals, which shows what the processor's caches add. */
function timesAt(count: number): { merge: number; sort: number } {
  const intervals = bookings(count).map(intervalOf);
  return {
    merge: bestMillis(() => Interval.merge(intervals)),
    sort: bestMillis(() => [...intervals].sort((a, b) => Instant.compare(a.start, b.start))),
  };
}

/** The live heap at two points of one iteration. */
function seriesGrowth(): number {
  let [count, early] = [0, NaN];
  for (const _ of series(Instant.fromUnix(0), { months: 1 })) {
    if (++count === SERIES_VALUES) early = heapBytes();
    if (count === GROWTH * SERIES_VALUES) return heapBytes() / early;
  }
  throw new Error(`the series ended after ${count} values`);
}

const seriesHeap = seriesGrowth();
const [small, large] = [timesAt(MERGE_LENGTH), timesAt(GROWTH * MERGE_LENGTH)];
const growth: Growth = { merge: large.merge / small.merge, sort: large.sort / small.sort, seriesHeap };
console.log(JSON.stringify(growth));
