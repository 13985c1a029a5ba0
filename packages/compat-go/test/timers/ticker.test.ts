import * as time from "@gotime/compat-go";
import { expect, test } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

test("a ticker does not drift with the time that its reader takes", async () => {
  const { clock, at } = virtualTime();
  const ticks = [];
  async function read() {
    for await (const t of time.Tick(ms(100))) {
      if (ticks.push(at(t)) === 1000) break;
      await time.Sleep(ms(33));
    }
  }
  await clock.Run(read());
  expect([ticks[0], ticks[1], ticks[999], at()]).toEqual(["100ms", "200ms", "1m40s", "1m40s"]);
  expect(clock.Pending()).toBe(0);
});

test("a slow reader gets the first tick that it missed, and then the ticker's own phase", async () => {
  const { clock, at } = virtualTime();
  const { C } = time.NewTicker(ms(100));
  await clock.Advance(ms(350));
  expect(at(await C)).toBe("100ms");
  expect(C.TryRecv()).toBeUndefined();
  expect(at(await clock.Run(C))).toBe("400ms");
  await clock.Advance(ms(200));
  expect(at(await C)).toBe("500ms");
  expect(at(await clock.Run(C))).toBe("700ms");
});

test("centuries of missed nanosecond ticks cost nothing", async () => {
  const { clock } = virtualTime();
  const c = time.Tick(time.Nanosecond);
  await clock.Advance(time.Hour.Mul(2_000_000));
  await c;
  const now = time.Now();
  expect((await clock.Run(c)).Sub(now)).toEqual(time.Nanosecond);
});

test("Stop, Reset and dispose drop a tick that was due", async () => {
  const { clock, at } = virtualTime();
  const ticker = time.NewTicker(ms(10));
  await clock.Advance(ms(15));
  ticker.Stop();
  expect(ticker.C.TryRecv()).toBeUndefined();
  ticker.Reset(ms(10));
  await clock.Advance(ms(12));
  ticker.Reset(ms(4));
  expect([at(await clock.Run(ticker.C)), at(await clock.Run(ticker.C))]).toEqual(["31ms", "35ms"]);
  await clock.Advance(ms(5));
  ticker[Symbol.dispose]();
  expect(ticker.C.TryRecv()).toBeUndefined();
});

test.each([ms(0), ms(-1)])("a period of %s gives Go's panics, and from Tick a nil channel", async (d) => {
  const { clock, at } = virtualTime();
  const ticker = time.NewTicker(ms(10));
  expect(() => time.NewTicker(d)).toThrow(new RangeError("non-positive interval for NewTicker"));
  expect(() => ticker.Reset(d)).toThrow(new RangeError("non-positive interval for Ticker.Reset"));
  expect(at(await clock.Run(ticker.C))).toBe("10ms");
  await expect(clock.Run(time.Tick(d))).rejects.toThrow("deadlock");
});
