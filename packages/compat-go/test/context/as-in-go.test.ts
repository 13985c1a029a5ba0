import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { describe, expect, test } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

const cause = new Error("too slow");

function spin(millis) {
  for (const end = performance.now() + millis; performance.now() < end; );
}

test("a timeout's cause is that of its descendants, and cancel sets none", async () => {
  const { clock } = virtualTime();
  const [timedOut] = context.WithTimeoutCause(context.TODO(), ms(1), cause);
  const [child] = context.WithCancel(timedOut);
  const [passed] = context.WithDeadlineCause(undefined, time.Now(), cause);
  const [cancelled, cancel] = context.WithTimeoutCause(undefined, ms(1), cause);
  const detached = context.WithoutCancel(timedOut);
  cancel();
  await clock.Advance(ms(1));
  for (const ctx of [timedOut, child, passed]) {
    expect(context.Err(ctx)).toBe(context.DeadlineExceeded);
    expect([context.Cause(ctx), ctx.reason]).toEqual([cause, cause]);
  }
  expect(context.Cause(cancelled)).toBe(context.Canceled);
  expect([context.Err(detached), context.Cause(detached), context.Deadline(detached)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ["Err", (ctx) => context.Err(ctx)],
  ["Cause", (ctx) => context.Cause(ctx)],
  ["TrySelect", (ctx) => time.TrySelect({ ctx })],
  ["cancel", (_, cancel) => cancel()],
  ["a new child", (ctx) => context.WithCancel(ctx)],
  ["Sleep", (ctx) => time.Sleep(ms(0), ctx).catch(() => {})],
])("a deadline that has passed counts at once for %s", (_, use) => {
  const [parent] = context.WithTimeout(undefined, ms(2));
  const [child, cancel] = context.WithTimeout(context.WithCancel(parent)[0], time.Hour);
  spin(4);
  use(child, cancel);
  expect([parent.reason?.name, child.reason?.name]).toEqual(["TimeoutError", "TimeoutError"]);
});

test("Err is set from the very time that Deadline gives", () => {
  for (let run = 0; run < 50; run++) {
    const [ctx] = context.WithTimeout(undefined, time.Microsecond.Mul(200));
    while (time.Now().Before(context.Deadline(ctx)));
    expect(context.Err(ctx)).toBe(context.DeadlineExceeded);
  }
});

test("a due timer does not overtake one that is overdue", async () => {
  const order = [];
  time.AfterFunc(ms(1), () => order.push("overdue"));
  spin(4);
  await new Promise((resolve) => time.AfterFunc(ms(0), () => resolve(order.push("due"))));
  expect(order).toEqual(["overdue", "due"]);
});

test("a channel that the function of context.AfterFunc returns keeps its value", async () => {
  const { clock } = virtualTime();
  const timer = time.NewTimer(ms(1));
  context.AfterFunc(AbortSignal.abort(), () => timer.C);
  await clock.Advance(ms(2));
  expect(timer.C.TryRecv()).toBeDefined();
});

test("a child whose deadline has passed keeps its own cause when its parent is cancelled", () => {
  const [parent, cancel] = context.WithCancel(undefined);
  const [child] = context.WithTimeoutCause(parent, ms(2), cause);
  spin(4);
  cancel();
  expect([context.Err(parent), child.reason]).toEqual([context.Canceled, cause]);
});

test("a chain of 20,000 is cancelled to its leaf, before any listener runs", () => {
  const [root, cancel] = context.WithCancel(undefined);
  let leaf = root;
  for (let depth = 0; depth < 20_000; depth++) [leaf] = context.WithCancel(leaf);
  let seen: unknown;
  root.addEventListener("abort", () => {
    seen = context.Err(leaf);
  });
  cancel();
  expect([leaf.aborted, seen]).toEqual([true, context.Canceled]);
});

test.each([
  ["gotime's", () => context.WithCancel(undefined)],
  ["the host's", () => ((controller) => [controller.signal, () => controller.abort()])(new AbortController())],
])("stopImmediatePropagation on %s signal hides nothing", async (_, make) => {
  const [parent, cancel] = make();
  parent.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const [child] = context.WithCancel(parent);
  const selected = time.Select({ parent });
  cancel();
  expect([child.aborted, (await selected).key]).toEqual([true, "parent"]);
});

test("Select takes a signal that has already aborted, and not a case that is never ready", async () => {
  const signal = AbortSignal.abort(cause);
  expect(await time.Select({ never: time.MakeChan(), signal })).toEqual({ key: "signal", value: cause });
  expect(time.TrySelect({ signal })).toEqual({ key: "signal", value: cause });
});

describe("on the virtual clock", () => {
  test("a tick beats a deadline of the same instant", async () => {
    const { clock } = virtualTime();
    const [done] = context.WithTimeout(undefined, time.Second.Mul(3));
    const ticker = time.NewTicker(time.Second);
    let ticks = 0;
    const loop = async () => {
      while ((await time.Select({ done, tick: ticker.C })).key === "tick") ticks++;
    };
    await clock.Run(loop());
    expect(ticks).toBe(3);
  });

  test("Wait runs what is ready and lets no time pass, inside Run too", async () => {
    const { clock, at } = virtualTime();
    const log = [];
    async function main() {
      time.AfterFunc(ms(0), () => log.push("due"));
      time.AfterFunc(ms(1), () => log.push("later"));
      await clock.Wait();
      log.push(at());
      await time.Sleep(ms(1));
      await Promise.all([clock.Wait(), clock.Wait()]);
      log.push(at());
    }
    time.AfterFunc(time.Hour, () => log.push("never"));
    await clock.Run(main());
    expect(log).toEqual(["due", "0s", "later", "1ms"]);
  });

  test.each([
    ["time", (f) => time.AfterFunc(ms(1), f)],
    ["context", (f) => context.AfterFunc(context.WithTimeout(undefined, ms(1))[0], f)],
  ])("Advance rejects as soon as the async function of %s.AfterFunc does", async (_, afterFunc) => {
    const { clock, at } = virtualTime();
    afterFunc(async () => {
      await time.Sleep(ms(1));
      throw cause;
    });
    await expect(clock.Advance(time.Hour)).rejects.toBe(cause);
    expect(at()).toBe("2ms");
  });
});
