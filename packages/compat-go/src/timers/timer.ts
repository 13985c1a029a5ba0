import { CONSTRUCTOR_KEY, refuse } from "@gotime/core/internal/arguments";
import { disposeBy } from "../builtins/disposable.ts";
import { Channel } from "../channels/channel.ts";
import { complete } from "../channels/complete.ts";
import { checkDuration, type Duration, isPositive } from "../duration/duration.ts";
import type { Time } from "../time/time.ts";
import { Alarm } from "../waiting/alarm.ts";
import type { Operation } from "../waiting/operation.ts";
import { NEVER } from "../waiting/operation.ts";
import { inThisContext } from "./async-context.ts";

/** One event, from `NewTimer` or `AfterFunc`. It is never early by the monotonic clock. */
export class Timer {
  /** Delivers the time once. For a Timer from `AfterFunc` it is Go's nil channel, which never delivers. */
  readonly C: Channel;
  /** @internal */
  readonly alarm: () => Alarm;
  /** Has `using` stop it. */
  declare readonly [Symbol.dispose]: () => void;

  private constructor(alarm: Alarm, source: Operation<Time>) {
    if (!(alarm instanceof Alarm)) throw new TypeError("a Timer has no constructor: use time.NewTimer(d)");
    this.C = new Channel(CONSTRUCTOR_KEY, source);
    this.alarm = () => alarm;
    // As in Go, these can be passed as values: `finally(timer.Stop)`.
    this.Stop = this.Stop.bind(this);
    this.Reset = this.Reset.bind(this);
    disposeBy(this, this.Stop);
  }

  /**
   * No value arrives after this, even one that was due. False if it was already received, run or stopped.
   *
   * @example
   * const timer = time.NewTimer(time.Hour);
   * timer.Stop(); // true
   * timer.Stop(); // false
   */
  Stop(): boolean {
    return this.alarm().stop();
  }

  /**
   * Starts it again, to fire after `d`. No earlier value arrives after this. The result is what `Stop` would give.
   *
   * @example
   * const timer = time.NewTimer(time.Hour);
   * timer.Reset(time.Millisecond); // true
   * await timer.C.Recv();
   */
  Reset(d: Duration): boolean {
    checkDuration("d", d);
    return this.alarm().start(d);
  }

  /**
   * Stops it from keeping the process alive, even while awaited or after a `Reset`. Returns this Timer.
   *
   * @example
   * time.AfterFunc(time.Hour, () => console.log("still running")).Unref();
   */
  Unref(): this {
    this.alarm().unref();
    return this;
  }
}

function startTimer(d: Duration, alarm: Alarm, source: Operation<Time> = alarm): Timer {
  // @ts-expect-error: the constructor is private to this file
  const timer: Timer = new Timer(alarm, source);
  timer.Reset(d);
  return timer;
}

/**
 * A Timer whose channel delivers after `d`, or at once if `d` is not positive. It keeps the process alive only while
 * awaited.
 *
 * @example
 * const timer = time.NewTimer(time.Millisecond);
 * await timer.C.Recv();
 * timer.Stop(); // false
 */
export function NewTimer(d: Duration): Timer {
  return startTimer(d, new Alarm());
}

/**
 * `NewTimer(d).C`. One that is forgotten costs nothing.
 *
 * @example
 * const { key } = await time.Select({ job: time.MakeChan<string>(), late: time.After(time.Millisecond) });
 * key; // "late"
 */
export function After(d: Duration): Channel {
  return NewTimer(d).C;
}

/**
 * Calls `f` after `d`, and never before returning. It keeps the process alive until then, unless stopped. As with
 * `setTimeout`, what `f` throws is an uncaught exception, and it runs in the `AsyncLocalStorage` context of this call,
 * whoever resets the Timer.
 *
 * @example
 * const timer = time.AfterFunc(time.Minute, () => console.log("idle"));
 * timer.Stop(); // true
 */
export function AfterFunc(d: Duration, f: () => void): Timer {
  if (typeof f !== "function") refuse("f", "a function", f);
  const alarm = new Alarm();
  alarm.callInstead(inThisContext(f));
  const timer = startTimer(d, alarm, NEVER);
  alarm.fireIfDueAtOnce();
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
  const alarm = new Alarm();
  const sleeping: Operation<void> = {
    isReady: () => !waits,
    perform() {},
    wait(wake) {
      alarm.start(d);
      return alarm.wait(wake);
    },
    fireBefore: (other) => alarm.fireBefore(other),
  };
  await complete(sleeping, signal);
}
