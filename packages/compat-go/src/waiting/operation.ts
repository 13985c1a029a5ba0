import type { Clock, Instant } from "@gotime/core";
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
  /** Of a wait for a time: wakes the first waiter now, if that time has come and is before `other`. */
  fireBefore?(other: Due): void;
}

/** When something falls due. */
export interface Due {
  readonly clock: Clock;
  /** On that clock's monotonic readings. */
  readonly deadline: Instant;
}

/** Go's nil channel, which is never ready. */
export const NEVER: Operation<never> = {
  isReady: () => false,
  perform() {
    throw new Error("a nil channel has no value");
  },
  wait: () => undefined,
};
