import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import * as time from "@gotime/compat-go";
import { describe, expect, test, vi } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

describe("a Timer", () => {
  test("delivers once, at its deadline and not a nanosecond before", async () => {
    const { clock, at } = virtualTime();
    const { C } = time.NewTimer(ms(10));
    await clock.Advance(ms(10).Sub(time.Nanosecond));
    expect(C.TryRecv()).toBeUndefined();
    await clock.Advance(time.Nanosecond);
    expect(at(await C)).toBe("10ms");
    await clock.Advance(time.Hour);
    expect(C.TryRecv()).toBeUndefined();
  });

  test("gives a late reader the time at which it fell due, with a monotonic reading", async () => {
    const { clock, start } = virtualTime();
    const c = time.After(ms(10));
    await clock.Advance(ms(60));
    const t = await c;
    expect(t).toEqual(start.Add(ms(10)));
    expect(t.String()).toMatch(/ m=\+0\.010000000$/);
  });

  test.each([ms(0), ms(-5), time.MinDuration])("of %s is ready at once, with the present time", (d) => {
    const { start } = virtualTime();
    expect(time.After(d).TryRecv()).toEqual(start);
  });

  test("can be as long as MaxDuration", async () => {
    const { clock, at } = virtualTime();
    expect(at(await clock.Run(time.After(time.MaxDuration)))).toBe(time.MaxDuration.String());
  });

  test("that fired unread counts as active, and gives no stale value after Reset", async () => {
    const { clock, at } = virtualTime();
    const timer = time.NewTimer(ms(1));
    await clock.Advance(time.Second);
    expect(timer.Reset(time.Hour)).toBe(true);
    expect(timer.C.TryRecv()).toBeUndefined();
    expect(at(await clock.Run(timer.C))).toBe("1h0m1s");
  });

  test("that fired unread gives no stale value after Stop", async () => {
    const { clock } = virtualTime();
    const timer = time.NewTimer(ms(1));
    await clock.Advance(time.Second);
    expect([timer.Stop(), timer.Stop(), timer.C.TryRecv(), timer.Reset(ms(1))]).toEqual([
      true,
      false,
      undefined,
      false,
    ]);
  });

  test("that was read is no longer active", async () => {
    const { clock } = virtualTime();
    const timer = time.NewTimer(ms(1));
    await clock.Run(timer.C);
    expect([timer.Stop(), timer.Reset(ms(1)), timer.Stop()]).toEqual([false, false, true]);
  });

  test("keeps its waiter through Stop and Reset", async () => {
    const { clock, at } = virtualTime();
    const timer = time.NewTimer(ms(1));
    const received = timer.C.Recv();
    timer.Stop();
    expect(clock.Pending()).toBe(0);
    await clock.Advance(ms(5));
    timer.Reset(ms(2));
    expect(at(await clock.Run(received))).toBe("7ms");
  });

  test("stops when disposed", () => {
    virtualTime();
    const timer = time.NewTimer(ms(0));
    timer[Symbol.dispose]();
    expect(timer.C.TryRecv()).toBeUndefined();
  });

  test("has the registered dispose symbol where the runtime has none", () => {
    virtualTime();
    vi.stubGlobal("Symbol", { for: Symbol.for });
    const timer = time.NewTimer(ms(0));
    vi.unstubAllGlobals();
    timer[Symbol.for("Symbol.dispose")]();
    expect(timer.Stop()).toBe(false);
    expect("undefined" in timer).toBe(false);
  });
});

describe("a channel", () => {
  test("holds a timer only while awaited, and an aborted Recv takes nothing", async () => {
    const { clock, at } = virtualTime();
    const controller = new AbortController();
    const c = time.After(ms(5));
    expect(clock.Pending()).toBe(0);
    const received = c.Recv(controller.signal);
    expect(clock.Pending()).toBe(1);
    controller.abort("enough");
    await expect(received).rejects.toBe("enough");
    expect(clock.Pending()).toBe(0);
    await clock.Advance(ms(9));
    await expect(c.Recv(controller.signal)).rejects.toBe("enough");
    expect(at(c.TryRecv())).toBe("5ms");
  });

  test("gives each value to the waiter that came first", async () => {
    const { clock, at } = virtualTime();
    const c = time.Tick(ms(10));
    const times = await clock.Run(Promise.all([c.Recv(), c.Recv(), c.Recv()]));
    expect(times.map((t) => at(t))).toEqual(["10ms", "20ms", "30ms"]);
    expect(clock.Pending()).toBe(0);
  });

  test("is received from when an async function returns it", async () => {
    const { clock, at } = virtualTime();
    expect(at(await clock.Run((async () => time.After(ms(3)))()))).toBe("3ms");
  });
});

describe("AfterFunc", () => {
  test("calls back once, with no arguments, never at once, and again after Reset", async () => {
    const { clock } = virtualTime();
    const f = vi.fn();
    const timer = time.AfterFunc(ms(-1), f);
    expect(f).not.toHaveBeenCalled();
    await clock.Advance(ms(5));
    expect(f.mock.calls).toEqual([[]]);
    expect([timer.Stop(), timer.Reset(time.Hour), timer.Reset(ms(1))]).toEqual([false, false, true]);
    await clock.Advance(time.Hour.Mul(2));
    expect(f).toHaveBeenCalledTimes(2);
    expect(timer.C.TryRecv()).toBeUndefined();
  });

  test("can be stopped", async () => {
    const { clock } = virtualTime();
    const f = vi.fn();
    const timer = time.AfterFunc(ms(1), f);
    expect([clock.Pending(), timer.Stop(), timer.Stop(), clock.Pending()]).toEqual([1, true, false, 0]);
    await clock.Advance(ms(5));
    expect(f).not.toHaveBeenCalled();
  });

  test("can reset itself from its callback", async () => {
    const { clock, at } = virtualTime();
    const calls = [];
    const timer = time.AfterFunc(ms(1), () => calls.push([at(), timer.Reset(ms(2))]));
    await clock.Advance(ms(4));
    expect(calls).toEqual([
      ["1ms", false],
      ["3ms", false],
    ]);
  });
});

test("an AfterFunc runs in its creator's async context, whoever resets it", async () => {
  const storage = new AsyncLocalStorage();
  const stores = time.MakeChan(2);
  const timer = storage.run("creator", () => time.AfterFunc(time.Hour, () => stores.Send(storage.getStore())));
  for (const request of ["second", "third"]) {
    storage.run(request, () => timer.Reset(ms(1)));
    expect(await stores.Recv()).toEqual(["creator", true]);
  }
});

test.each([time.NewTimer, time.NewTicker])("Stop and Reset of a %o work as values", async (start) => {
  const { clock, at } = virtualTime();
  const { C, Stop, Reset } = start(ms(5));
  time.AfterFunc(ms(1), Stop);
  await clock.Advance(ms(10));
  Reset(ms(2));
  expect(at(await clock.Run(C))).toBe("12ms");
});

test("after Unref a timer or ticker still fires, but is not counted as holding the process", async () => {
  const { clock } = virtualTime();
  const f = vi.fn();
  const [timer, ticker] = [time.AfterFunc(ms(1), f), time.NewTicker(ms(1))];
  ticker.C.then(f);
  expect([clock.Pending(), timer.Unref() === timer, ticker.Unref() === ticker]).toEqual([2, true, true]);
  timer.Reset(ms(2));
  expect(clock.Pending()).toBe(0);
  await clock.Advance(ms(2));
  expect([f.mock.calls.length, clock.Pending()]).toEqual([2, 0]);
});

describe("Sleep", () => {
  test("waits for its Duration, and not at all for one that is not positive", async () => {
    const { clock, at } = virtualTime();
    await time.Sleep(ms(0));
    await time.Sleep(time.MinDuration);
    await clock.Run(time.Sleep(time.Hour));
    expect(at()).toBe("1h0m0s");
  });

  test("rejects with the reason of an abort", async () => {
    const { clock } = virtualTime();
    const controller = new AbortController();
    const sleeping = time.Sleep(time.Hour, controller.signal);
    controller.abort("enough");
    await expect(sleeping).rejects.toBe("enough");
    await expect(time.Sleep(ms(0), controller.signal)).rejects.toBe("enough");
    expect(clock.Pending()).toBe(0);
  });

  test("shares one listener on a signal, and removes it", async () => {
    const { clock } = virtualTime();
    const { signal } = new AbortController();
    for (let i = 1; i <= 50; i++) time.Sleep(ms(i), signal);
    await clock.Advance(ms(49));
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await clock.Advance(ms(1));
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
  });
});

describe("a caller in plain JavaScript", () => {
  const unit = "d must be a time.Duration (use a unit, as in time.Millisecond.Mul(n)), got";

  test.each([
    [() => time.Sleep(1000), `${unit} 1000`],
    [() => time.After(0), `${unit} 0`],
    [() => time.NewTimer(), `${unit} undefined`],
    [() => time.NewTimer(ms(1)).Reset(), `${unit} undefined`],
    [() => time.Tick(null), `${unit} null`],
    [() => time.NewTicker("1s"), 'd must be a time.Duration (use time.ParseDuration(text)), got "1s"'],
    [() => time.AfterFunc(ms(1)), "f must be a function, got undefined"],
    [() => time.WithTimeout(undefined, 5), `${unit} 5`],
    [() => time.WithTimeout(ms(1)), "parent must be an AbortSignal or undefined, got Duration object"],
    [
      () => time.WithDeadline(undefined, new Date()),
      "t must be a time.Time (use time.FromDate(date)), got Date object",
    ],
    [() => time.Sleep(ms(1), {}), "signal must be an AbortSignal or undefined, got Object object"],
    [() => time.After(ms(1)).Recv(5), "signal must be an AbortSignal or undefined, got 5"],
    [() => new time.Timer(ms(1)), "a Timer has no constructor: use time.NewTimer(d)"],
    [() => new time.Ticker(ms(1)), "a Ticker has no constructor: use time.NewTicker(d)"],
    [() => time.Select(), "cases must be an object such as { tick: ticker.C }, got undefined"],
    [() => time.Select([]), "cases must be an object such as { tick: ticker.C }, got Array object"],
    [() => time.Select(time.After(ms(1))), "cases must be an object such as { tick: ticker.C }, got Channel object"],
    [
      () => time.Select({ late: time.NewTimer(ms(1)) }),
      "late must be a channel (timer.C), an AbortSignal or a promise, got Timer object",
    ],
  ])("is told what to write instead: %#", async (call, message) => {
    const { clock } = virtualTime();
    await expect(async () => call()).rejects.toThrow(new TypeError(message));
    expect(clock.Pending()).toBe(0);
  });
});
