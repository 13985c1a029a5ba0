import { turnIfDue } from "../turns/time-slice.ts";
import { type Cancel, checkSignal, onAbort } from "./abort.ts";

/** What may have to wait: a receive, a send, a sleep. Only `perform` has an effect, so a wait that ends loses nothing. */
export interface Operation<T> {
  /** Whether it can be performed now. */
  isReady(): boolean;
  /** Gives the outcome, or throws it. */
  perform(): T;
  /**
   * Queues until cancelled, and never calls back before it returns. When its turn comes, `wake` must cancel the wait and
   * then perform the operation, before it returns.
   */
  wait(wake: () => void): Cancel | undefined;
}

/** Performs `operation` as soon as it can be, unless `signal` aborts first. Either way it leaves nothing behind. */
export async function complete<T>(operation: Operation<T>, signal: AbortSignal | undefined): Promise<T> {
  try {
    checkSignal("signal", signal);
    if (signal?.aborted) throw signal.reason;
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
        resolve(operation.perform());
      } catch (error) {
        reject(error);
      }
    });
    const unlisten = onAbort(signal, () => {
      leave();
      reject(signal?.reason);
    });

    function leave(): void {
      cancel?.();
      unlisten?.();
    }
  });
}
