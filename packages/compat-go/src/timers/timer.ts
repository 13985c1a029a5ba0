import { CONSTRUCTOR_KEY, refuse } from "@gotime/core/internal/arguments";
import { shift } from "@gotime/duration/internal";
import { timerClock } from "../clock/clock.ts";
import { checkDuration, type Duration, isPositive } from "../duration/duration.ts";
import { startSlice } from "../turns/time-slice.ts";
import type { Cancel } from "./abort.ts";
import { Alarm } from "./alarm.ts";
import { inThisContext } from "./async-context.ts";
import { Channel } from "./channel.ts";
import { complete } from "./complete.ts";
import { disposeBy } from "./disposable.ts";

/** One event, from `NewTimer` or `AfterFunc`. It is never early by the monotonic clock. */
export class Timer {
  /** Delivers the time once. For a Timer from `AfterFunc` it is Go's nil channel, which never delivers. */
  readonly C: Channel;
  /** @internal */
  readonly alarm: () => Alarm;
  /** Has `using` stop it. */
  declare readonly [Symbol.dispose]: () => void;

  private constructor(alarm: Alarm, source: Alarm) {
    if (!(alarm instanceof Alarm)) throw new TypeError("a Timer has no constructor: use time.NewTimer(d)");
    this.C = new Channel(CONSTRUCTOR_KEY, source);
    this.alarm = () => alarm;
    // As in Go, these can be passed as values: `finally(timer.Stop)`.
    this.Stop = this.Stop.bind(this);
    this.Reset = this.Reset.bind(this);
    disposeBy(this, this.Stop);
  }

  /** No value arrives after this, even one that was due. False if it was already received, run or stopped. */
  Stop(): boolean {
    return this.alarm().stop();
  }

  /** Starts it again, to fire after `d`. No earlier value arrives after this. The result is what `Stop` would give. */
  Reset(d: Duration): boolean {
    checkDuration("d", d);
    return this.alarm().start(d);
  }

  /** Stops it from keeping the process alive, even while awaited or after a `Reset`. Returns this Timer. */
  Unref(): this {
    this.alarm().unref();
    return this;
  }
}

function startTimer(d: Duration, alarm: Alarm, source: Alarm = alarm): Timer {
  // @ts-expect-error: the constructor is private to this file
  const timer: Timer = new Timer(alarm, source);
  timer.Reset(d);
  return timer;
}

/**
 * A Timer whose channel delivers after `d`, or at once if `d` is not positive. It keeps the process alive only while
 * awaited.
 */
export function NewTimer(d: Duration): Timer {
  return startTimer(d, new Alarm());
}

/** `NewTimer(d).C`. One that is forgotten costs nothing. */
export function After(d: Duration): Channel {
  return NewTimer(d).C;
}

/**
 * Calls `f` after `d`, and never before returning. It keeps the process alive until then, unless stopped. As with
 * `setTimeout`, what `f` throws is an uncaught exception, and it runs in the `AsyncLocalStorage` context of this call,
 * whoever resets the Timer.
 */
export function AfterFunc(d: Duration, f: () => void): Timer {
  if (typeof f !== "function") refuse("f", "a function", f);
  const alarm = new Alarm();
  alarm.callInstead(inThisContext(f));
  const timer = startTimer(d, alarm, new Alarm());
  alarm.fireIfVirtualAndDue();
  return timer;
}

/**
 * Resolves after at least `d`, or at once if `d` is not positive. If `signal` aborts first, or has already, it rejects
 * with the reason.
 *
 * @example
 * await time.Sleep(time.Millisecond.Mul(5));
 */
export async function Sleep(d: Duration, signal?: AbortSignal): Promise<void> {
  const waits = isPositive("d", d);
  await complete({ isReady: () => !waits, perform() {}, wait: (wake) => wakeAfter(d, wake) }, signal);
}

function wakeAfter(d: Duration, wake: () => void): Cancel {
  const clock = timerClock();
  return clock.schedule(shift(clock.monotonic(), d), () => {
    startSlice();
    wake();
  });
}
