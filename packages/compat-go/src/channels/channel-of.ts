import { CONSTRUCTOR_KEY, refuse } from "@gotime/core/internal/arguments";
import type { Time } from "../time/time.ts";
import { ZeroTime } from "../time/time.ts";
import { Chan } from "./chan.ts";
import { Channel } from "./channel.ts";

/**
 * Go's conversion of a `chan time.Time` to a `<-chan time.Time`, as a fake clock returns one: a `Channel` that receives
 * from `c`. Once `c` is closed and empty, a receive gives `ZeroTime` at once, and a `for await` ends.
 *
 * @example
 * const c = time.MakeChan<time.Time>(1);
 * await c.Send(time.Unix(5, 0));
 * (await time.ChannelOf(c)).Unix(); // 5n
 */
export function ChannelOf(c: Chan<Time>): Channel {
  if (!(c instanceof Chan)) refuse("c", "a channel from MakeChan()", c);
  const pipe = c.pipe();
  const channel = new Channel(CONSTRUCTOR_KEY, {
    isReady: () => pipe.isReady(),
    perform: () => pipe.perform()[0] ?? ZeroTime,
    wait: (wake) => pipe.wait(wake),
  });
  return Object.assign(channel, {
    async *[Symbol.asyncIterator]() {
      yield* c;
    },
  });
}
