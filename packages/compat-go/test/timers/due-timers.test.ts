import { readFile } from "node:fs/promises";
import * as time from "@gotime/compat-go";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.useRealTimers());

test("a chain of due timers sets no timeout, and lets the host's timers and I/O run", async () => {
  const timeouts = [];
  const hook = process
    .getBuiltinModule("node:async_hooks")
    .createHook({ init: (_, type) => type === "Timeout" && timeouts.push(type) });
  let isDone = false;
  Promise.all([readFile(new URL(import.meta.url)), new Promise((resolve) => setTimeout(resolve, 2))]).then(() => {
    isDone = true;
  });
  let calls = 0;
  hook.enable();
  await new Promise((resolve) => {
    const again = () => (++calls >= 1000 && isDone ? resolve(0) : time.AfterFunc(time.ZeroDuration, again));
    again();
  });
  hook.disable();
  // The test runner may set a few of its own.
  expect(timeouts.length).toBeLessThan(10);
});

test("a due timer can be stopped, and obeys fake timers", async () => {
  const f = vi.fn();
  expect(time.AfterFunc(time.ZeroDuration, f).Stop()).toBe(true);
  const realTimeout = setTimeout;
  vi.useFakeTimers();
  time.AfterFunc(time.ZeroDuration, f);
  await new Promise((resolve) => realTimeout(resolve, 5));
  expect(f).not.toHaveBeenCalled();
  vi.advanceTimersByTime(0);
  expect(f).toHaveBeenCalledOnce();
});
