// Time is counted on the clock that the host's `setTimeout` goes by, or a timer would never find itself due.

interface MillisecondClock {
  now(): number;
}

/** The fake timers of Jest, vitest and sinon hang their clock on `setTimeout`, whatever else they fake. */
interface Host {
  setTimeout?: { name: string; clock?: { performance?: MillisecondClock } };
  performance?: MillisecondClock & { timeOrigin: number };
}

let lastDate = 0;
let stepsBack = 0;

/** `Date`, with its steps back undone. */
const steadyDate: MillisecondClock = {
  now() {
    const date = Date.now();
    stepsBack += Math.max(0, lastDate - date);
    lastDate = date;
    return date + stepsBack;
  },
};

/** The mock timers of node:test leave `performance` alone, and show their time only in a timeout's `runAt`. */
const nodeTestClock: MillisecondClock = {
  now() {
    const probe = setTimeout(() => {}, 1);
    clearTimeout(probe);
    return (probe as unknown as { runAt: number }).runAt - 1;
  },
};

function clockOf({ setTimeout, performance }: Host): MillisecondClock {
  if (setTimeout?.name === "bound #createTimer") return nodeTestClock;
  // In Workers, `performance` has no origin: it reads zero outside a request, and is `Date` within one.
  return setTimeout?.clock?.performance ?? (performance && performance.timeOrigin !== 0 ? performance : steadyDate);
}

/** To choose costs half as much as to read, so the choice stands until a test replaces one of these. */
let known: Host = {};
let clock = steadyDate;

/** Milliseconds from an arbitrary origin. They may be coarse, as large as a Unix time, or frozen by a mock. */
export function timeoutClockMillis(): number {
  const { setTimeout, performance }: Host = globalThis;
  if (setTimeout !== known.setTimeout || performance !== known.performance) {
    known = { setTimeout, performance };
    clock = clockOf(known);
  }
  return clock.now();
}
