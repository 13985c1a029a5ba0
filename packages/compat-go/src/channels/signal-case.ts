import { type Cancel, onAbort } from "../timers/abort.ts";
import type { Operation } from "../timers/operation.ts";

/** Go's `<-ctx.Done()`, which gives the signal's reason. */
export class SignalCase implements Operation<unknown> {
  readonly signal: AbortSignal;

  constructor(signal: AbortSignal) {
    this.signal = signal;
  }

  isReady(): boolean {
    return this.signal.aborted;
  }

  perform(): unknown {
    return this.signal.reason;
  }

  wait(wake: () => void): Cancel | undefined {
    return onAbort(this.signal, wake);
  }
}
