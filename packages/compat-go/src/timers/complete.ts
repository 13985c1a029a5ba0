import { resume } from "../clock/clock.ts";
import { turnIfDue } from "../turns/time-slice.ts";
import { checkSignal, onAbort } from "./abort.ts";
import { currentEnding, endingOf } from "./context.ts";
import type { Operation } from "./operation.ts";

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
        resume(resolve, operation.perform());
      } catch (error) {
        reject(error);
      }
    });
    const unlisten = onAbort(signal, () => {
      leave();
      reject(endingOf(signal as AbortSignal)?.reason);
    });

    function leave(): void {
      cancel?.();
      unlisten?.();
    }
  });
}
