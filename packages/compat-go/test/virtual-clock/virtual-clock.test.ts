import * as time from "@gotime/compat-go";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

test("starts in 2000, or where it is told to, and stands still", () => {
  const clock = UseVirtualClock();
  expect(time.Now().UTC().String()).toBe("2000-01-01 00:00:00 +0000 UTC");
  clock[Symbol.dispose]();
  expect(time.Now().Year()).toBeGreaterThan(2000);
  const { at } = virtualTime(time.Unix(5, 7));
  expect([time.Now().UnixNano(), at()]).toEqual([5_000_000_007n, "0s"]);
});

test("lets awaiting code run between firings, however long its chain of promises", async () => {
  const { clock, at } = virtualTime();
  const log = [];
  async function work(name, d) {
    for (;;) {
      for (let i = 0; i < 200; i++) await undefined;
      await time.Sleep(d);
      log.push(`${name} ${at()}`);
    }
  }
  work("a", ms(2));
  work("b", ms(3));
  await clock.Advance(ms(6));
  expect(log).toEqual(["a 2ms", "b 3ms", "a 4ms", "b 6ms", "a 6ms"]);
});

test("fires 100,000 timers by deadline and then by age, but for the stopped ones", async () => {
  const { clock } = virtualTime();
  const fired = [];
  const delay = (i) => (i * 7919) % 5003;
  const ids = Array.from({ length: 100_000 }, (_, i) => i);
  const timers = ids.map((i) => time.AfterFunc(ms(delay(i)), () => fired.push(i)));
  expect(clock.Pending()).toBe(100_000);
  // As under synctest, one with no delay has fired already.
  const tooLate = ids.filter((i) => i % 3 === 0 && !timers[i].Stop());
  expect(tooLate).toEqual(ids.filter((i) => i % 3 === 0 && delay(i) === 0));
  await clock.Advance(time.Minute);
  expect(fired).toEqual(ids.filter((i) => i % 3 !== 0 || delay(i) === 0).sort((a, b) => delay(a) - delay(b)));
});

test("a step of the wall clock moves Now, but not Since or a timer", async () => {
  const { clock, start, at } = virtualTime();
  const c = time.After(time.Second);
  clock.StepWall(time.Hour.Neg());
  const fired = await clock.Run(c);
  expect([at(fired), `${time.Since(start)}`, `${time.Until(start)}`]).toEqual(["1s", "1s", "-1s"]);
  expect(fired.UTC().String()).toBe("1999-12-31 23:00:01 +0000 UTC");
  expect(time.Since(start.Round(ms(0))).String()).toBe("-59m59s");
});

test("a callback that throws rejects Advance, and spares the other timers", async () => {
  const { clock, at } = virtualTime();
  const later = vi.fn();
  time.AfterFunc(ms(1), () => {
    throw new Error("broken");
  });
  time.AfterFunc(ms(2), later);
  await expect(clock.Advance(ms(5))).rejects.toThrow("broken");
  expect(at()).toBe("1ms");
  await clock.Advance(ms(1));
  expect(later).toHaveBeenCalledOnce();
});

test("works while the host's timers are faked", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { clock, at } = virtualTime();
  expect(at(await clock.Run(time.After(time.Hour)))).toBe("1h0m0s");
});

test("Restore ends a Run that would never end", async () => {
  const { clock } = virtualTime();
  const timer = time.AfterFunc(ms(1), () => timer.Reset(ms(1)));
  time.AfterFunc(ms(5), () => clock.Restore());
  await expect(clock.Run(new Promise(() => {}))).rejects.toThrow("restored");
});

test("refuses misuse, and says what to do", async () => {
  const { clock } = virtualTime();
  expect(() => UseVirtualClock()).toThrow("already in use");
  expect(() => UseVirtualClock(new Date())).toThrow("time.FromDate(date)");
  await expect(clock.Advance(ms(-1))).rejects.toThrow("use StepWall()");
  await expect(clock.Advance(1000)).rejects.toThrow(TypeError);
  await expect(clock.Run(async () => {})).rejects.toThrow("Run(f())");
  const moving = clock.Advance(ms(1));
  await expect(clock.Advance(ms(1))).rejects.toThrow("already moving");
  await moving;
  clock.Restore();
  await expect(clock.Advance(ms(1))).rejects.toThrow("was restored");
});
