// A Reset to a later time leaves the host's timer as it is.

import { AsyncLocalStorage, createHook } from "node:async_hooks";
import * as time from "@gotime/compat-go";
import { expect, onTestFinished, test, vi } from "vitest";
import { ms } from "../virtual-time.ts";

test("a timer that is put off makes no new timeout, is never early, and keeps its async context", async () => {
  const storage = new AsyncLocalStorage();
  const fired = time.MakeChan(1);
  const timer = storage.run("maker", () =>
    time.AfterFunc(ms(5), () => fired.TrySend([time.Now(), storage.getStore()])),
  );
  const made = [];
  const hook = createHook({ init: (_id, type) => made.push(type) }).enable();
  const start = time.Now();
  for (let millis = 10; millis <= 40; millis++) storage.run("other", () => timer.Reset(ms(millis)));
  hook.disable();
  expect(made).not.toContain("Timeout");
  const [[when, store]] = await fired.Recv();
  expect([when.Sub(start).Less(ms(40)), store]).toEqual([false, "maker"]);
});

test("a timer that was put off can be brought forward again", async () => {
  const timer = time.NewTimer(time.Hour);
  const received = timer.C.Recv();
  timer.Reset(time.Hour.Mul(2));
  timer.Reset(ms(1));
  await expect(received).resolves.toBeInstanceOf(time.Time);
});

test("under fake timers, the next timer to run is the one that was reset", () => {
  const f = vi.fn();
  const timer = time.AfterFunc(time.Minute, f);
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  timer.Reset(time.Hour);
  timer.Reset(time.Hour.Mul(2));
  vi.advanceTimersToNextTimer();
  expect(f).toHaveBeenCalledOnce();
});

test("after a stall, a timer that was put off fires after one that was due before it", async () => {
  const fired = time.MakeChan(2);
  const putOff = time.AfterFunc(ms(5), () => fired.TrySend("put off"));
  time.AfterFunc(ms(10), () => fired.TrySend("earlier"));
  putOff.Reset(ms(20));
  for (const end = performance.now() + 30; performance.now() < end; );
  expect([(await fired.Recv())[0], (await fired.Recv())[0]]).toEqual(["earlier", "put off"]);
});
