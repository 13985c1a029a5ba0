import { CONSTRUCTOR_KEY } from "@gotime/core/internal/arguments";
import { type Duration, isPositive } from "../duration/duration.ts";
import { Alarm } from "./alarm.ts";
import { Channel } from "./channel.ts";
import { disposeBy } from "./disposable.ts";

/** Ticks at whole periods from its start, so it does not drift. A slow reader gets the first tick that it missed, and no others. */
export class Ticker {
  /** Delivers the ticks. */
  readonly C: Channel;
  /** Has `using` stop it. */
  declare readonly [Symbol.dispose]: () => void;

  private constructor(channel: Channel) {
    if (!(channel instanceof Channel)) throw new TypeError("a Ticker has no constructor: use time.NewTicker(d)");
    this.C = channel;
    // As in Go, these can be passed as values: `finally(ticker.Stop)`.
    this.Stop = this.Stop.bind(this);
    this.Reset = this.Reset.bind(this);
    disposeBy(this, this.Stop);
  }

  /** No tick arrives after this, even one that was due. Waiting receivers keep waiting. */
  Stop(): void {
    this.C.alarm().stop();
  }

  /** Starts it again from now, with the period `d`. If that is not positive, it throws a `RangeError` and changes nothing. */
  Reset(d: Duration): void {
    checkPeriod(d, "Ticker.Reset");
    this.C.alarm().start(d, d);
  }

  /** Stops it from keeping the process alive, even while awaited or after a `Reset`. Returns this Ticker. */
  Unref(): this {
    this.C.alarm().unref();
    return this;
  }
}

function checkPeriod(d: Duration, caller: string): void {
  if (!isPositive("d", d)) throw new RangeError(`non-positive interval for ${caller}`);
}

/**
 * A Ticker with the period `d`; one that is not positive is a `RangeError`. It keeps the process alive only while
 * awaited.
 */
export function NewTicker(d: Duration): Ticker {
  checkPeriod(d, "NewTicker");
  // @ts-expect-error: the constructor is private to this file
  return new Ticker(Tick(d));
}

/** `NewTicker(d).C`, but if `d` is not positive, Go's nil channel, which never delivers. */
export function Tick(d: Duration): Channel {
  const alarm = new Alarm();
  if (isPositive("d", d)) alarm.start(d, d);
  return new Channel(CONSTRUCTOR_KEY, alarm);
}
