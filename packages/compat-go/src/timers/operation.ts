import type { Cancel } from "./abort.ts";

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
