// Go preempts a goroutine that never blocks. In JavaScript its awaits are microtasks, which keep timers and I/O out for
// as long as they come. So operations are counted and timed here, and wait for the host once they have had a slice.

import { standIn } from "../clock/clock.ts";
import { microtasksDone } from "./microtasks-done.ts";

const SLICE_MILLIS = 2;
/** The limit where time stands still: under fake timers, on the virtual clock and in Workers. */
const SLICE_OPERATIONS = 8192;

let operations = 0;
let startMillis = 0;
/** Whether the host has been asked for a turn since the slice began, and so is known not to have had one. */
let hasAsked = false;
/** The turn that is still to come. */
let nextTurn: Promise<void> | undefined;
let turnsAsked = 0;

/** Notes that the host has just had a turn. */
export function startSlice(): void {
  operations = 0;
  startMillis = Date.now();
  hasAsked = false;
}

/** Counts an operation. If the slice is used up, the result is a turn of the host's that the operation must await. */
export function turnIfDue(): Promise<void> | undefined {
  if (++operations > SLICE_OPERATIONS) return askForTurn();
  if (standIn) return;
  const now = Date.now();
  if (Math.abs(now - startMillis) < SLICE_MILLIS) return;
  if (hasAsked) return askForTurn();
  // The process may have been idle all this while. It is busy only if another slice passes before the answer comes.
  startMillis = now;
  askForTurn();
  return;
}

function askForTurn(): Promise<void> {
  hasAsked = true;
  turnsAsked++;
  nextTurn ??= microtasksDone().then(() => {
    nextTurn = undefined;
    startSlice();
  });
  return nextTurn;
}

/** Waits until awaiting code has run as far as it can, through any number of slices, or until `givesUp`. */
export async function untilBlocked(givesUp: () => boolean): Promise<void> {
  let before: number;
  do {
    before = turnsAsked;
    await nextTurn;
    await microtasksDone();
  } while (turnsAsked !== before && !givesUp());
  startSlice();
}
