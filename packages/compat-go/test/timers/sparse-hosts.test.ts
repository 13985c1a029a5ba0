import * as time from "@gotime/compat-go";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("an abort arrives where a listener gets no `this`, as in older Workers", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  vi.spyOn(signal, "addEventListener").mockImplementation((type, listener) =>
    EventTarget.prototype.addEventListener.call(signal, type, (event) => listener(event)),
  );
  const sleep = time.Sleep(time.Hour, signal);
  controller.abort(new Error("stop"));
  await expect(sleep).rejects.toThrow("stop");
});

test.each([
  ["hides Node's", process.getBuiltinModule],
  ["has none", () => undefined],
])(
  "the virtual clock needs no MessageChannel on a host that %s, under fake timers too",
  async (_, getBuiltinModule) => {
    vi.stubGlobal("MessageChannel", undefined);
    vi.spyOn(process, "getBuiltinModule").mockImplementation(getBuiltinModule);
    vi.useFakeTimers();
    const clock = UseVirtualClock();
    onTestFinished(() => clock.Restore());
    const start = time.Now();
    async function work() {
      for (let turn = 0; turn < 1000; turn++) await undefined;
      await time.Sleep(time.Hour);
      return `${time.Since(start)}`;
    }
    expect(await clock.Run(work())).toBe("1h0m0s");
  },
);
