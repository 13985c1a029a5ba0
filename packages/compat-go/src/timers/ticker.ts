import { CONSTRUCTOR_KEY } from "@gotime/core/internal/arguments";
import { disposeBy } from "../builtins/disposable.ts";
import { Channel } from "../channels/channel.ts";
import { type Duration, isPositive } from "../duration/duration.ts";
import { Alarm } from "../waiting/alarm.ts";

/** Ticks at whole periods from its start, so it does not drift. A slow reader gets the first tick that it missed, and no others. */
export class Ticker {
  /** Delivers the ticks. */
  readonly C: Channel;
  /** @internal */
  readonly alarm: () => Alarm;
  /** Has `using` stop it. */
  declare readonly [Symbol.dispose]: () => void;

  private constructor(alarm: Alarm) {
    if (!(alarm instanceof Alarm)) throw new TypeError("a Ticker has no constructor: use time.NewTicker(d)");
    this.C = new Channel(CONSTRUCTOR_KEY, alarm);
    this.alarm = () => alarm;
    // As in Go, these can be passed as values: `finally(ticker.Stop)`.
    this.Stop = this.Stop.bind(this);
    this.Reset = this.Reset.bind(this);
    disposeBy(this, this.Stop);
  }

  /**
   * No tick arrives after this, even one that was due. Waiting receivers keep waiting.
   *
   * @example
   * const ticker = time.NewTicker(time.Nanosecond);
   * ticker.Stop();
   * ticker.C.TryRecv(); // undefined
   */
  Stop(): void {
    this.alarm().stop();
  }

  /**
   * Starts it again from now, with the period `d`. If that is not positive, it throws a `RangeError` and changes
   * nothing.
   *
   * @example
   * const ticker = time.NewTicker(time.Hour);
   * ticker.Reset(time.Millisecond);
   * await ticker.C.Recv();
   * ticker.Stop();
   */
  Reset(d: Duration): void {
    checkPeriod(d, "Ticker.Reset");
    this.alarm().start(d, d);
  }

  /**
   * Stops it from keeping the process alive, even while awaited or after a `Reset`. Returns this Ticker.
   *
   * @example
   * const ticker = time.NewTicker(time.Hour).Unref();
   * // The process ends without waiting for this.
   * ticker.C.Recv().then(console.log);
   */
  Unref(): this {
    this.alarm().unref();
    return this;
  }
}

function checkPeriod(d: Duration, caller: string): void {
  if (!isPositive("d", d)) throw new RangeError(`non-positive interval for ${caller}`);
}

/**
 * A Ticker with the period `d`; one that is not positive is a `RangeError`. It keeps the process alive only while
 * awaited.
 *
 * @example
 * const ticker = time.NewTicker(time.Millisecond);
 * const first = await ticker.C.Recv();
 * const second = await ticker.C.Recv();
 * ticker.Stop();
 * second.After(first); // true
 */
export function NewTicker(d: Duration): Ticker {
  checkPeriod(d, "NewTicker");
  // @ts-expect-error: the constructor is private to this file
  return new Ticker(ticking(d));
}

/**
 * `NewTicker(d).C`, but if `d` is not positive, Go's nil channel, which never delivers.
 *
 * @example
 * let ticks = 0;
 * for await (const _ of time.Tick(time.Millisecond)) if (++ticks === 3) break;
 */
export function Tick(d: Duration): Channel {
  return new Channel(CONSTRUCTOR_KEY, ticking(d));
}

function ticking(d: Duration): Alarm {
  const alarm = new Alarm();
  if (isPositive("d", d)) alarm.start(d, d);
  return alarm;
}
