import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";

export interface Batching<T> {
  maxSize: number;
  /** How long the first item of a batch may wait for others. */
  maxWait: time.Duration;
  flush(batch: T[], why: string): Promise<void>;
}

/**
 * Flushes the items of `input` in batches until it is closed, and gives the context's error if there is one. When `ctx`
 * aborts, it takes what the sender still has on the way, so no item that the channel accepted is lost.
 */
export async function batch<T>(ctx: AbortSignal, input: time.Chan<T>, how: Batching<T>): Promise<Error | undefined> {
  let items: T[] = [];
  let due: time.Channel | undefined;

  async function flush(why: string): Promise<void> {
    if (items.length > 0) await how.flush(items, why);
    items = [];
    due = undefined;
  }

  async function add(item: T): Promise<void> {
    items.push(item);
    due ??= time.After(how.maxWait);
    if (items.length === how.maxSize) await flush("full");
  }

  for (;;) {
    const selected = await time.Select({ item: input, due, done: ctx });
    switch (selected.key) {
      case "item":
        if (!selected.ok) {
          await flush("last");
          return context.Err(ctx);
        }
        await add(selected.value);
        break;
      case "due":
        await flush("due");
        break;
      case "done":
        for await (const item of input) await add(item);
        await flush("last");
        return context.Err(ctx);
    }
  }
}
