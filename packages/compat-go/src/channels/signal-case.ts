import { type Cancel, onAbort } from "../timers/abort.ts";
import { currentEnding, endingOf } from "../timers/context.ts";
import type { Operation } from "../timers/operation.ts";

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

  wait(wake: () => void): Cancel | undefined {
    return onAbort(this.signal, wake);
  }
}
