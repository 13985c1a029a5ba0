import { CONSTRUCTOR_KEY, type ConstructorKey, refuseConstruction } from "@gotime/core/internal/arguments";
import type { Time } from "../time/time.ts";
import type { Operation } from "../waiting/operation.ts";
import { complete } from "./complete.ts";

/**
 * Go's `<-chan Time`. `await c` is `<-c`, and `for await (const t of c)` is `for t := range c`. Each value is the time
 * at which it fell due, and goes to one receiver, the one that has waited longest. A timer's is never closed.
 *
 * Anything that treats it as a promise receives a value from it, including `Promise.race` and `return c` in an async
 * function.
 */
export class Channel implements PromiseLike<Time>, AsyncIterable<Time> {
  /** @internal A function, which no reactive Proxy, deep freeze or deep clone reaches into. */
  readonly source: () => Operation<Time>;

  /** @internal */
  constructor(key: ConstructorKey, source: Operation<Time>) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a timer's channel", "time.After(d) or time.Tick(d)");
    this.source = () => source;
  }

  /**
   * Waits for a value. If `signal` aborts first, or has already, it rejects with the reason and takes no value.
   *
   * @example
   * const firedAt = await time.After(time.Millisecond).Recv();
   * firedAt.After(time.Now()); // false
   */
  Recv(signal?: AbortSignal): Promise<Time> {
    return complete(this.source(), signal);
  }

  /**
   * Go's `select` with a `default`: the value if there is one now, else `undefined`.
   *
   * @example
   * time.After(time.Hour).TryRecv(); // undefined
   */
  TryRecv(): Time | undefined {
    const source = this.source();
    return source.isReady() ? source.perform() : undefined;
  }

  /** Makes `await c` one receive, which cannot be taken back. To wait for one of several things, use `Select`. */
  // biome-ignore lint/suspicious/noThenProperty: a channel is meant to be awaited
  then<A = Time, B = never>(
    onValue?: ((t: Time) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.Recv().then(onValue, onError);
  }

  /** Receives forever. As in Go, `Stop` does not end the loop: leave it by `break`. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Time, never> {
    for (;;) yield this.Recv();
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "Channel";
  }
}
