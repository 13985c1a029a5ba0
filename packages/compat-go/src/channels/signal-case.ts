import { currentEnding, deadlineOf, endingOf } from "../context/context.ts";
import { type Cancel, onAbort } from "../waiting/abort.ts";
import type { Due, Operation } from "../waiting/operation.ts";

/** Go's `<-ctx.Done()`, which gives the signal's reason. */
export class SignalCase implements Operation<unknown> {
  readonly signal: AbortSignal;

  constructor(signal: AbortSignal) {
    this.signal = signal;
    // Before any case is asked whether it is ready, since the signal's listeners could change the answers.
    currentEnding(signal);
  }

  isReady(): boolean {
    return endingOf(this.signal) !== undefined;
  }

  perform(): unknown {
    return endingOf(this.signal)?.reason;
  }

  fireBefore(other: Due): void {
    deadlineOf(this.signal)?.alarm.fireBefore(other);
  }

  wait(wake: () => void): Cancel | undefined {
    return onAbort(this.signal, wake);
  }
}
