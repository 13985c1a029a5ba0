import { timerClock } from "../clock/clock.ts";
import { turnIfDue } from "../clock/time-slice.ts";
import { currentEnding, endingOf } from "../context/context.ts";
import { checkSignal, onAbort } from "../waiting/abort.ts";
import type { Operation } from "../waiting/operation.ts";

/** Performs `operation` as soon as it can be, unless `signal` aborts first. Either way it leaves nothing behind. */
export function complete<T>(operation: Operation<T>, signal: AbortSignal | undefined): Promise<T> {
  if (signal !== undefined || !operation.isReady()) return completeInTime(operation, signal);
  // The usual case in a busy loop, which is quicker without an async function.
  try {
    const outcome = operation.perform();
    return turnIfDue()?.then(() => outcome) ?? Promise.resolve(outcome);
  } catch (error) {
    return (turnIfDue() ?? Promise.resolve()).then(() => Promise.reject(error));
  }
}

async function completeInTime<T>(operation: Operation<T>, signal: AbortSignal | undefined): Promise<T> {
  try {
    checkSignal("signal", signal);
    const ending = currentEnding(signal);
    if (ending) throw ending.reason;
    return operation.isReady() ? operation.perform() : await waitFor(operation, signal);
  } finally {
    const turn = turnIfDue();
    if (turn) await turn;
  }
}

function waitFor<T>(operation: Operation<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = operation.wait(() => {
      leave();
      try {
        timerClock().scheduler.resume(resolve, operation.perform());
      } catch (error) {
        reject(error);
      }
    });
    let hasLeft = false;
    const unlisten = onAbort(signal, () => {
      // After a stall, a timer that fell due before the signal's deadline still comes first.
      const ending = endingOf(signal as AbortSignal);
      if (ending?.due) operation.fireBefore?.(ending.due);
      if (hasLeft) return;
      leave();
      reject(ending?.reason);
    });

    function leave(): void {
      hasLeft = true;
      cancel?.();
      unlisten?.();
    }
  });
}
