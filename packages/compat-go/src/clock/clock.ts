import { type Clock, type Instant, systemClock } from "@gotime/core";
import { systemOrigin, systemSchedule } from "@gotime/core/internal";
import { afterHostTurn } from "./host-turn.ts";

/** A Clock that says how its two readings are related. */
export interface AnchoredClock extends Clock {
  /** The wall time at which `monotonic()` read zero, as of the last `now()`. */
  origin(): Instant;
  schedule(deadline: Instant, callback: () => void, holdsProcess?: boolean): () => void;
  /** On the virtual clock: queues `task`, as Go starts a goroutine, to run once all timers of this instant have fired. */
  startTask?(task: () => unknown, holdsProcess: boolean): void;
  /** On the virtual clock: whether the timers of an instant are being fired. */
  isFiring?(): boolean;
  /** On the virtual clock: has `Advance` or `Run` reject if `outcome` does. */
  watch?(outcome: PromiseLike<unknown>): void;
}

const hostClock: AnchoredClock = /* @__PURE__ */ Object.assign({ origin: () => systemOrigin }, systemClock, {
  schedule: (deadline: Instant, callback: () => void, holdsProcess = true) =>
    systemSchedule(deadline, callback, holdsProcess, holdsProcess ? afterHostTurn : undefined),
});

/** The clock that stands in for the system's, if there is one. */
export let standIn: AnchoredClock | undefined;

/** Puts a clock in place of the system's, or with `undefined` takes it away. */
export function setStandIn(clock: AnchoredClock | undefined): void {
  standIn = clock;
}

/** The clock for a timer that starts now. `Now` does without it, to keep the timers out of its bundles. */
export function timerClock(): AnchoredClock {
  return standIn ?? hostClock;
}

/** Lets code that was waiting go on with `outcome`. After a virtual timer, it takes its turn among that instant's tasks. */
export function resume<T>(resolve: (outcome: T) => void, outcome: T): void {
  if (standIn?.isFiring?.()) standIn.startTask?.(() => resolve(outcome), true);
  else resolve(outcome);
}

/** What a callback gave, if that is a promise. A channel has `then` too, but to call it would receive a value. */
export function promiseOrNothing(result: unknown): Promise<unknown> | undefined {
  return Object.prototype.toString.call(result) === "[object Promise]" ? (result as Promise<unknown>) : undefined;
}
