// Go preempts a goroutine that never blocks. In JavaScript its awaits are microtasks, which keep timers and I/O out for
// as long as they come. So operations are counted and timed here, and wait for the host once they have had a slice.

import { standIn } from "../clock/clock.ts";
import { hostTurn } from "../clock/host-turn.ts";

const SLICE_MILLIS = 2;
/** The limit where time stands still: under fake timers, on the virtual clock and in Workers. */
const SLICE_OPERATIONS = 8192;
/** To read the clock costs as much as an operation. Once this many have fitted in a slice, only one in `STRIDE` does. */
const QUICK_OPERATIONS = 128;
const STRIDE = 8;

let operations = 0;
let startMillis = 0;
/** Whether the host has been asked for a turn since the slice began, and so is known not to have had one. */
let hasAsked = false;
/** Whether an operation has had to wait for a turn since `untilBlocked` last looked. */
let wasHeld = false;

/** Notes that the host has just had a turn. */
export function startSlice(): void {
  operations = 0;
  startMillis = Date.now();
  hasAsked = false;
}

/** Counts an operation. If the slice is used up, the result is a turn of the host's that the operation must await. */
export function turnIfDue(): Promise<void> | undefined {
  if (++operations > SLICE_OPERATIONS) return hold();
  if (standIn || (operations > QUICK_OPERATIONS && operations % STRIDE !== 0)) return;
  if (Math.abs(Date.now() - startMillis) < SLICE_MILLIS) return;
  if (hasAsked) return hold();
  // The process may have been idle all this while. It is busy only if another slice passes before the turn comes.
  startSlice();
  hasAsked = true;
  hostTurn().then(startSlice);
  return;
}

function hold(): Promise<void> {
  // Those that follow wait too, and so go on in their order.
  operations = SLICE_OPERATIONS;
  wasHeld = true;
  return hostTurn().then(startSlice);
}

/** Waits until awaiting code has run as far as it can, through any number of slices, or until `givesUp`. */
export async function untilBlocked(givesUp: () => boolean): Promise<void> {
  let goesOn: boolean;
  do {
    // Code that waits for the same turn goes on after it.
    goesOn = wasHeld;
    wasHeld = false;
    await hostTurn();
  } while ((goesOn || wasHeld) && !givesUp());
  startSlice();
}
