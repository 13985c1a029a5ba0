import { stat } from "node:fs/promises";
import * as time from "@gotime/compat-go";
import { afterEach, describe, expect, test, vi } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** A loop that starves the host would hang the run, so it fails after this many rounds. */
const ENDLESS = 20_000_000;

function closed() {
  const c = time.MakeChan();
  c.Close();
  return c;
}

/** Each makes one round of a loop that never has to wait for the host. */
const LOOPS = {
  "a schedule that has fallen behind"() {
    const next = time.Now().Add(time.Hour.Neg());
    return (done) => time.Select({ due: time.After(time.Until(next)), done });
  },
  "timer.Reset"() {
    const timer = time.NewTimer(ms(0));
    return (done) => {
      timer.Reset(ms(0));
      return time.Select({ due: timer.C, done });
    };
  },
  "ticker.Reset"() {
    const ticker = time.NewTicker(time.Nanosecond);
    return (done) => {
      ticker.Reset(time.Nanosecond);
      return time.Select({ tick: ticker.C, done });
    };
  },
  "a closed channel": () => (done) => time.Select({ c: closed(), done }),
  "a new promise": () => (done) => time.Select({ reply: (async () => await 1)(), done }),
  "an iterator"() {
    const v = { next: async () => ({ value: 1 }) };
    return (done) => time.Select({ v, done });
  },
  Recv: () => () => closed().Recv(),
  "a timer's Recv": () => () => time.After(ms(0)),
  Send: () => () => time.MakeChan(1).Send(1),
  "a Send that fails": () => () => closed().Send(1).catch(String),
  Sleep: () => () => time.Sleep(ms(0)),
  "two goroutines"() {
    const c = time.MakeChan();
    return () => Promise.all([c.Recv(), c.Send(1)]);
  },
};

async function spin(round, done) {
  let rounds = 0;
  while (!done.aborted) {
    await round(done);
    if (++rounds === ENDLESS) throw new Error("the host never had a turn");
  }
  return rounds;
}

test.each(Object.entries(LOOPS))("a loop on %s lets timers and I/O run, and sees its deadline", async (_, start) => {
  const [done] = time.WithTimeout(undefined, ms(50));
  await spin(start(), done);
  const io = new AbortController();
  stat(".").then(() => io.abort());
  expect(await spin(start(), io.signal)).toBeGreaterThan(0);
});

test.each([1, 50])("%i loops whose rounds take 1 ms each let the host in after a few rounds", async (loops) => {
  let millis = Date.now();
  vi.spyOn(Date, "now").mockImplementation(() => millis);
  // This starts a slice.
  await time.Sleep(ms(1));
  const controller = new AbortController();
  setImmediate(() => controller.abort());
  const round = () =>
    closed()
      .Recv()
      .then(() => millis++);
  const rounds = await Promise.all(Array.from({ length: loops }, () => spin(round, controller.signal)));
  expect(Math.max(...rounds)).toBeLessThan(12);
});

test("an operation after an idle spell does not wait for the host", async () => {
  const date = vi.spyOn(Date, "now").mockReturnValue(0);
  await time.Sleep(ms(1));
  date.mockReturnValue(60_000);
  const received = vi.fn();
  closed().Recv().then(received);
  await undefined;
  expect(received).toHaveBeenCalled();
});

test("Workers, whose messages are microtasks, get a timeout", async () => {
  vi.stubGlobal("navigator", { userAgent: "Cloudflare-Workers" });
  vi.stubGlobal("MessageChannel", () => expect.unreachable());
  expect(await spin(LOOPS.Recv(), AbortSignal.timeout(20))).toBeGreaterThan(0);
});

describe("where time stands still", () => {
  async function pump(count) {
    const c = time.MakeChan();
    let sum = 0;
    const sending = (async () => {
      for (let n = 1; n <= count; n++) await time.Select({ sent: c.SendCase(1) });
    })().finally(c.Close);
    for await (const n of c) sum += n;
    await sending;
    return sum;
  }

  test("a long loop ends under fake timers, with no one to advance them", async () => {
    vi.useFakeTimers();
    expect([await pump(30_000), vi.getTimerCount()]).toEqual([30_000, 0]);
  });

  test("an endless loop lets fake timers be advanced to its deadline", async () => {
    vi.useFakeTimers();
    const [done] = time.WithTimeout(undefined, ms(50));
    const spinning = spin(LOOPS["a closed channel"](), done);
    await vi.advanceTimersByTimeAsync(50);
    expect(await spinning).toBeGreaterThan(0);
  });

  test("a long loop takes no time on the virtual clock, and is no deadlock", async () => {
    const { clock, at } = virtualTime();
    time.AfterFunc(time.Nanosecond, () => {});
    expect([await clock.Run(pump(30_000)), at()]).toEqual([30_000, "0s"]);
    const endedAt = time.Sleep(ms(1)).then(async () => [await pump(30_000), at()]);
    await clock.Advance(ms(2));
    expect(await endedAt).toEqual([30_000, "1ms"]);
  });

  test("an endless loop stops the virtual clock, as in Go, but not the host or Restore", async () => {
    const { clock } = virtualTime();
    const controller = new AbortController();
    const spinning = spin(LOOPS.Recv(), controller.signal);
    setTimeout(() => clock.Restore(), 5);
    await expect(clock.Advance(ms(1))).rejects.toThrow("restored");
    controller.abort();
    await spinning;
  });
});

describe("after a stall, when the host runs its timeouts latest first", () => {
  /** Starts a Select, lets 30 ms pass unseen, and runs the later timeout. */
  async function keyAfterStall(makeCases) {
    vi.useFakeTimers();
    const timeouts = vi.spyOn(globalThis, "setTimeout");
    const selected = time.Select(makeCases());
    vi.spyOn(performance, "now").mockReturnValue(30);
    const latestFirst = timeouts.mock.calls.toSorted(([, a], [, b]) => b - a);
    expect(latestFirst.map(([, millis]) => millis)).toEqual([20, 10]);
    latestFirst[0][0]();
    return (await selected).key;
  }

  const after = (millis) => time.After(ms(millis));
  const timeout = (millis) => time.WithTimeout(undefined, ms(millis))[0];

  test.each([
    ["two timers", after, after],
    ["a timeout and a timer", timeout, after],
    ["a timer and a timeout", after, timeout],
    ["two timeouts", timeout, timeout],
  ])("a Select that waits for %s takes the earlier", async (_, early, late) => {
    expect(await keyAfterStall(() => ({ early: early(10), late: late(20) }))).toBe("early");
  });
});

test("a stall just after the call does not turn the wait into a draw", async () => {
  for (let round = 0; round < 20; round++) {
    const [early, late] = [time.NewTimer(time.Hour), time.NewTimer(time.Hour)];
    const selected = time.Select({ late: late.C, early: early.C, reply: round % 2 ? new Promise(() => {}) : null });
    early.Reset(ms(1));
    late.Reset(ms(2));
    for (const start = time.Now(); time.Since(start).Less(ms(3)); );
    expect((await selected).key).toBe("early");
  }
});
