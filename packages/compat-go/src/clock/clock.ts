import { type Clock, type Instant, systemClock } from "@gotime/core";
import { systemOrigin, systemSchedule } from "@gotime/core/internal";

/** A Clock that says how its two readings are related. */
export interface AnchoredClock extends Clock {
  /** The wall time at which `monotonic()` read zero, as of the last `now()`. */
  origin(): Instant;
  schedule(deadline: Instant, callback: () => void, holdsProcess?: boolean): () => void;
}

const hostClock: AnchoredClock = /* @__PURE__ */ Object.assign({ origin: () => systemOrigin }, systemClock, {
  schedule: systemSchedule,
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
