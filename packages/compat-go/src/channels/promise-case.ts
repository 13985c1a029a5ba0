import type { Cancel } from "../waiting/abort.ts";
import type { Operation } from "../waiting/operation.ts";
import { Queue } from "../waiting/queue.ts";

/** A reaction cannot be taken off a promise, so each promise gets one, however many Selects wait for it. */
const caseOf = /* @__PURE__ */ new WeakMap<object, PromiseCase>();

/** Calls back when `promise` settles, with a function that gives its result or throws its reason. */
export function onSettled<T>(promise: Promise<T>, settle: (outcome: () => T) => void): void {
  promise.then(
    (value) => settle(() => value),
    (reason) =>
      settle(() => {
        throw reason;
      }),
  );
}

/** Ready for every Select, from when its promise has settled. */
export class PromiseCase implements Operation<unknown> {
  private outcome: (() => unknown) | undefined;
  private readonly waiters = new Queue<() => void>();

  static of(thenable: PromiseLike<unknown>): PromiseCase {
    return caseOf.get(thenable) ?? new this(thenable);
  }

  private constructor(thenable: PromiseLike<unknown>) {
    caseOf.set(thenable, this);
    onSettled(Promise.resolve(thenable), (outcome) => {
      this.outcome = outcome;
      while (this.waiters.first) this.waiters.first();
    });
  }

  isReady(): boolean {
    return this.outcome !== undefined;
  }

  perform(): unknown {
    return this.outcome?.();
  }

  wait(wake: () => void): Cancel {
    return this.waiters.join(wake);
  }
}
