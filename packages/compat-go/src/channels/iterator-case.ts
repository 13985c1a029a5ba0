import { refuse } from "@gotime/core/internal/arguments";
import type { Cancel } from "../waiting/abort.ts";
import type { Operation } from "../waiting/operation.ts";
import { Queue } from "../waiting/queue.ts";
import type { Received } from "./pipe.ts";
import { onSettled } from "./promise-case.ts";

type Iterator = AsyncIterator<unknown, unknown, never>;

/** A call of `next()` cannot be taken back, so its outcome stays with the iterator until a Select takes it. */
const caseOf = /* @__PURE__ */ new WeakMap<object, IteratorCase>();

/** An async iterator as an unbuffered channel. It asks for one value at a time, and only when a Select wants one. */
export class IteratorCase implements Operation<Received<unknown>> {
  private readonly iterator: Iterator;
  /** From a call of `next()` until its outcome is taken. */
  private hasAsked = false;
  private outcome: (() => Received<unknown>) | undefined;
  private hasEnded = false;
  private readonly waiters = new Queue<() => void>();

  static of(iterator: Iterator): IteratorCase {
    return caseOf.get(iterator) ?? new this(iterator);
  }

  private constructor(iterator: Iterator) {
    this.iterator = iterator;
    caseOf.set(iterator, this);
  }

  /** Calls `next()`, unless the last call's outcome is still to be taken. */
  ask(): void {
    if (this.hasAsked || this.hasEnded) return;
    this.hasAsked = true;
    onSettled(this.next(), (outcome) => {
      this.outcome = outcome;
      while (this.isReady() && this.waiters.first) this.waiters.first();
      if (this.waiters.size) this.ask();
    });
  }

  isReady(): boolean {
    return this.outcome !== undefined || this.hasEnded;
  }

  perform(): Received<unknown> {
    const { outcome } = this;
    this.outcome = undefined;
    this.hasAsked = false;
    return outcome?.() ?? [undefined, false];
  }

  wait(wake: () => void): Cancel {
    return this.waiters.join(wake);
  }

  private async next(): Promise<Received<unknown>> {
    const result = await this.iterator.next();
    if (Object(result) !== result) refuse("what next() gives", "an object such as { value, done }", result);
    if (!result.done) return [result.value, true];
    this.hasEnded = true;
    return [undefined, false];
  }
}
