import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { batch } from "./batch.ts";

const ms = (n: number): time.Duration => time.Millisecond.Mul(n);

/** Sends bursts of numbers until `ctx` aborts, and gives the count of those that were accepted. */
async function produce(ctx: AbortSignal, events: time.Chan<number>): Promise<number> {
  let sent = 0;
  for (const size of [2, 5, 1, 20]) {
    for (let i = 0; i < size; i++) {
      if ((await time.Select({ sent: events.SendCase(sent + 1), done: ctx })).key === "done") return sent;
      sent++;
    }
    if ((await time.Select({ rested: time.After(ms(250)), done: ctx })).key === "done") return sent;
  }
  return sent;
}

/** Runs a producer and a worker with a slow store, until a deadline that falls in the middle of a burst. */
export async function serve(print: (line: string) => void): Promise<void> {
  const start = time.Now();
  const [ctx, cancel] = context.WithTimeout(context.Background(), ms(800));
  const events = time.MakeChan<number>(2);
  let stored = 0;

  async function flush(items: number[], why: string): Promise<void> {
    print(`${time.Since(start).Truncate(ms(10))} ${why} [${items.join(" ")}]`);
    await time.Sleep(ms(30));
    stored += items.length;
  }

  const [sent, error] = await Promise.all([
    produce(ctx, events).finally(events.Close),
    batch(ctx, events, { maxSize: 4, maxWait: ms(100), flush }),
  ]).finally(cancel);
  print(`${error?.message}: sent ${sent}, stored ${stored}`);
}
