import { GROWTH, type Growth, MERGE_LENGTH, SERIES_VALUES } from "./jobs.ts";
import { runNode } from "./processes.ts";
import { figure, ratioWithin, section } from "./report.ts";

const N_LOG_N = (GROWTH * Math.log(GROWTH * MERGE_LENGTH)) / Math.log(MERGE_LENGTH);
/** The larger list outgrows the processor's caches, which slows any sort. Quadratic time would be over eight times n log n. */
const MOST_OVER_N_LOG_N = 2.5;
/** To keep even a pointer for each value would double the heap. */
const MOST_HEAP_GROWTH = 1.05;

/** Prints what ten times the size costs `Interval.merge` and a series. */
export function reportGrowth(): void {
  const { merge, sort, seriesHeap } = runNode<Growth>("growth");
  section(
    `At ${GROWTH} times the size`,
    ["", "growth", "beside"],
    [
      [
        `the time of Interval.merge, from ${figure(MERGE_LENGTH)} intervals`,
        ratioWithin(merge, MOST_OVER_N_LOG_N * N_LOG_N),
        `n log n: ${figure(N_LOG_N)}x; a bare sort: ${figure(sort)}x; n²: ${GROWTH ** 2}x`,
      ],
      [
        `the live heap during a series, from ${figure(SERIES_VALUES)} values`,
        ratioWithin(seriesHeap, MOST_HEAP_GROWTH),
        "constant: 1x",
      ],
    ],
  );
}
