// The inputs of the jobs on intervals.

import { type Task, task } from "./jobs.ts";
import { seededRandom } from "./random.ts";

const MINUTE_MILLIS = 60_000;
const FIRST_MILLIS = Date.UTC(2000, 0, 1);

/** The start and the end of an interval, in Unix milliseconds. */
export type Ends = [start: number, end: number];

/** Intervals in no order. One starts each minute on average, and a hundred of them merge into about one. */
export function bookings(count: number): Ends[] {
  const random = seededRandom();
  return Array.from({ length: count }, () => {
    const start = FIRST_MILLIS + Math.floor(random() * count * MINUTE_MILLIS);
    return [start, start + Math.ceil(random() * 9.2 * MINUTE_MILLIS)];
  });
}

/** The task that asks whether two intervals overlap, as about half of the pairs do. */
export function overlapTask<T>(
  count: number,
  intervalOf: (ends: Ends) => T,
  prepare: (some: T[], others: T[]) => (index: number) => boolean,
): Task {
  const random = seededRandom();
  const some = bookings(count);
  const others = some.map(([start, end]): Ends => {
    const shift = Math.round((random() * 4 - 2) * (end - start));
    return [start + shift, end + shift];
  });
  return task(prepare(some.map(intervalOf), others.map(intervalOf)));
}
