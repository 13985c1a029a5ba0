import * as time from "@gotime/compat-go";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ms } from "../virtual-time.ts";

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe("on the real clock", () => {
  test("no timer is early", async () => {
    for (let i = 1; i <= 60; i++) {
      const d = time.Microsecond.Mul(i * 47);
      const start = time.Now();
      const waits = [time.Sleep(d), time.After(d), new Promise((resolve) => time.AfterFunc(d, resolve))];
      const elapsed = await Promise.all(waits.map((wait) => wait.then(() => time.Since(start))));
      for (const e of elapsed) expect(e.Compare(d)).toBeGreaterThanOrEqual(0);
    }
  });

  test.each([time.Hour.Mul(720), time.MaxDuration])("After(%s) is still pending 50 ms later", async (d) => {
    expect((await time.Select({ long: time.After(d), short: time.After(ms(50)) })).key).toBe("short");
  });

  test("ticks are whole periods apart", async () => {
    const c = time.Tick(time.Microsecond.Mul(1500));
    const first = await c;
    for (let i = 0; i < 5; i++) expect((await c).Sub(first).Nanoseconds() % 1_500_000n).toBe(0n);
  });

  test("a reader that never keeps up with its ticker does not starve other timers", async () => {
    const [done] = time.WithTimeout(undefined, ms(5));
    const tick = time.Tick(time.Nanosecond);
    let ticks = 0;
    while (ticks < 100_000 && (await time.Select({ tick, done })).key === "tick") ticks++;
    expect(done.aborted).toBe(true);
  });

  test("100,000 Sleeps on one signal all end", async () => {
    const { signal } = new AbortController();
    const sleeps = Array.from({ length: 100_000 }, (_, i) => time.Sleep(ms(1 + (i % 20)), signal));
    expect(await Promise.all(sleeps)).toHaveLength(100_000);
  });

  test("Now follows a mocked Date.now, and Since does not", () => {
    const start = time.Now();
    vi.spyOn(Date, "now").mockReturnValue(86_400_000);
    expect(time.Now().UnixMilli()).toBe(86_400_000n);
    const elapsed = time.Since(start);
    expect([elapsed.Compare(ms(0)) >= 0, elapsed.Compare(time.Hour)]).toEqual([true, -1]);
    expect(time.Now().UTC().Before(start)).toBe(true);
  });
});

describe("under fake timers", () => {
  beforeEach(() => {
    vi.useFakeTimers({ now: 1_000_000 });
  });

  test("Now follows a step of the wall clock, and Since and timers do not", async () => {
    const start = time.Now();
    const c = time.After(time.Second);
    vi.setSystemTime(5000);
    vi.advanceTimersByTime(999);
    expect([time.Now().UnixMilli(), `${time.Since(start)}`, c.TryRecv()]).toEqual([5999n, "999ms", undefined]);
    vi.advanceTimersByTime(1);
    const fired = await c;
    expect([fired.UnixMilli(), `${fired.Sub(start)}`]).toEqual([6000n, "1s"]);
  });

  test("a wait past 2^31 ms ends on time", async () => {
    const woke = vi.fn();
    time.Sleep(time.Hour.Mul(2000)).then(woke);
    await vi.advanceTimersByTimeAsync(2000 * 3_600_000 - 1);
    expect(woke).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(woke).toHaveBeenCalled();
  });

  test("a host timeout that fires early is set again", () => {
    const f = vi.fn();
    const spy = vi.spyOn(globalThis, "setTimeout");
    time.AfterFunc(ms(10), f);
    clearTimeout(spy.mock.results[0].value);
    spy.mock.calls[0][0]();
    expect(f).not.toHaveBeenCalled();
    vi.advanceTimersByTime(10);
    expect(f).toHaveBeenCalledOnce();
  });

  test("each tick can be awaited after the clock has moved", async () => {
    const c = time.Tick(time.Second);
    for (let i = 1n; i <= 3n; i++) {
      vi.advanceTimersByTime(1000);
      expect((await c).Unix()).toBe(1000n + i);
    }
  });

  test("TryRecv does not take a value from one who waits", async () => {
    const c = time.After(time.Microsecond);
    const received = c.Recv();
    vi.spyOn(performance, "now").mockReturnValue(1);
    expect(c.TryRecv()).toBeUndefined();
    vi.advanceTimersByTime(1);
    expect(await received).toBeInstanceOf(time.Time);
  });
});
