import type { Clock, Instant } from "@gotime/core";
import { systemMonotonic, systemNow, systemOrigin, systemSchedule } from "@gotime/core/internal";
import type { Origin } from "../time/monotonic.ts";
import { afterHostTurn, hasRealTimers } from "./host-turn.ts";
import { isWorkers } from "./runtime.ts";

/** Decides when the program's code runs. The host runs it at once; the virtual clock keeps the order of Go's synctest. */
export interface Scheduler {
  /** Whether a new timer that is already due fires within the call that makes it. */
  readonly firesAtOnce: boolean;
  /** Runs a timer's callback, as Go starts a goroutine. */
  start(task: () => unknown, holdsProcess: boolean): void;
  /** Lets code that was waiting go on with `outcome`. */
  resume<T>(resolve: (outcome: T) => void, outcome: T): void;
  /** Hears of what a callback gave, which may be a promise that rejects. */
  watch(result: unknown): void;
}

/** A Clock that says how its two readings are related. */
export interface AnchoredClock extends Clock {
  /** The wall time at which `monotonic()` read zero, as of the last `now()`. */
  origin(): Origin;
  schedule(deadline: Instant, callback: () => void, holdsProcess?: boolean): () => void;
  /** Whether a callback that comes too soon, and is then scheduled again, goes unnoticed. A test would see it. */
  allowsEarlyWake(): boolean;
  readonly scheduler: Scheduler;
}

const hostClock: AnchoredClock = {
  now: systemNow,
  monotonic: systemMonotonic,
  origin: () => systemOrigin,
  // In Workers, a timeout is lost when its request ends.
  allowsEarlyWake: () => hasRealTimers() && !isWorkers(),
  schedule: (deadline, callback, holdsProcess = true) =>
    systemSchedule(deadline, callback, holdsProcess, holdsProcess ? afterHostTurn : undefined),
  scheduler: {
    firesAtOnce: false,
    start: (task) => task(),
    resume: (resolve, outcome) => resolve(outcome),
    watch() {},
  },
};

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

/** What a callback gave, if that is a promise. A channel has `then` too, but to call it would receive a value. */
export function promiseOrNothing(result: unknown): Promise<unknown> | undefined {
  return Object.prototype.toString.call(result) === "[object Promise]" ? (result as Promise<unknown>) : undefined;
}
