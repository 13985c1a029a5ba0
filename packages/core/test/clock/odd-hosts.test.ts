import type * as core from "@gotime/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const START = 1_797_000_000_123;

/** A copy that no earlier test's clock has touched. */
let clock: core.Clock;
let Instant: typeof core.Instant;
beforeEach(async () => {
  vi.resetModules();
  ({ systemClock: clock, Instant } = await import("@gotime/core"));
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const after = (millis) => Instant.fromUnixNano(clock.monotonic().unixNano + BigInt(millis * 1e6));

/** A host whose timeouts go by `elapsed`, and whose clocks are the given functions of it. */
function stubHost(date, reading?, timeOrigin = START) {
  const timeouts = new Set<{ at: number; callback: () => void }>();
  const host = {
    elapsed: 0,
    pass(millis) {
      for (const end = host.elapsed + millis; host.elapsed < end; ) {
        host.elapsed++;
        for (const timeout of timeouts) if (timeout.at <= host.elapsed && timeouts.delete(timeout)) timeout.callback();
      }
    },
  };
  vi.stubGlobal("Date", { now: () => date(host.elapsed) });
  vi.stubGlobal("performance", reading && { now: () => reading(host.elapsed), timeOrigin });
  vi.stubGlobal("setTimeout", (callback, delay) => timeouts.add({ at: host.elapsed + delay, callback }));
  return host;
}

const exact = (elapsed) => START + Math.floor(elapsed);
const stepsOf =
  (step, phase = 0) =>
  (elapsed) =>
    Math.floor((elapsed + phase) / step) * step;
const frames = stepsOf(16.67);

describe.each([
  ["a clock that starts at zero", exact, (elapsed) => elapsed],
  ["a clock as large as a Unix time", exact, (elapsed) => START + elapsed],
  ["the same in whole milliseconds", exact, exact],
  ["both clocks in steps of 16.67 ms", (elapsed) => exact(frames(elapsed)), frames],
  ["the same out of phase", (elapsed) => exact(frames(elapsed)), stepsOf(16.67, 5)],
  ["both clocks in steps of 100 ms", (elapsed) => exact(stepsOf(100)(elapsed)), stepsOf(100)],
  ["a frozen Date", () => START, (elapsed) => elapsed],
  ["a frozen performance", exact, () => 5],
  ["both clocks frozen", () => START, () => 0],
  ["no performance", exact, undefined],
  ["no performance and a frozen Date", () => START, undefined],
])("on a host with %s", (_, date, reading) => {
  test("the time is Date's, and neither reading goes back", () => {
    const host = stubHost(date, reading);
    let last = [clock.now(), clock.monotonic()];
    const faults = [];
    for (; host.elapsed < 1000; host.elapsed += 0.37) {
      const now = [clock.now(), clock.monotonic()];
      if (Number(now[0].unixMilli) !== Date.now() || now.some((t, i) => t.isBefore(last[i]))) faults.push(`${now}`);
      last = now;
    }
    expect(faults).toEqual([]);
  });

  test("each timer fires, and none early by the host's time or its own", () => {
    const host = stubHost(date, reading);
    const delays = [1, 10, 130, 1000];
    const fired = [];
    for (const delay of delays) {
      const deadline = after(delay);
      clock.schedule(deadline, () => fired.push([delay, host.elapsed >= delay, !clock.monotonic().isBefore(deadline)]));
    }
    host.pass(1300);
    expect(fired.sort(([a], [b]) => a - b)).toEqual(delays.map((delay) => [delay, true, true]));
  });
});

test("a coarse clock is not taken for a frozen one, so it gains nothing", () => {
  const host = stubHost(exact, stepsOf(100));
  const again = () => clock.schedule(after(7), again);
  again();
  host.pass(5000);
  expect(clock.monotonic().unixMilli).toBe(5000n);
});

test("once a clock is known to be frozen, timers are on time", () => {
  const host = stubHost(exact, () => 0);
  const fired = [];
  clock.schedule(after(1), () => {});
  host.pass(1000);
  for (const delay of [30, 10, 20]) clock.schedule(after(delay), () => fired.push(host.elapsed));
  host.pass(30);
  expect(fired).toEqual([1010, 1020, 1030]);
});

test("in Workers, where performance reads zero until a request and Date within one, the time between is Date's", () => {
  const host = stubHost(exact, (elapsed) => elapsed && exact(elapsed), 0);
  const start = clock.monotonic();
  host.pass(209);
  expect(clock.monotonic().unixNano - start.unixNano).toBe(209_000_000n);
});

test("with Date as the only clock, a step back takes no time", () => {
  const host = stubHost((elapsed) => exact(elapsed) - (elapsed < 10 ? 0 : 3_600_001));
  const start = clock.monotonic();
  for (let turn = 0; turn < 20; turn++) {
    host.pass(1);
    clock.now();
  }
  expect([clock.monotonic().unixMilli - start.unixMilli, Number(clock.now().unixMilli)]).toEqual([19n, Date.now()]);
});

test("the time needs no setTimeout", () => {
  stubHost(exact);
  vi.stubGlobal("setTimeout", undefined);
  expect(clock.now()).toEqual(Instant.fromUnixMilli(START));
});

test.each([[[]], [["Date"]], [["Date", "performance"]]])("fake timeouts drive a timer, with %j faked too", (others) => {
  vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", ...others] });
  const callback = vi.fn();
  clock.schedule(after(1000), callback);
  vi.advanceTimersByTime(999);
  expect(callback).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(callback).toHaveBeenCalledOnce();
});

test("a real timer that is cancelled under fake timers stays cancelled", async () => {
  const callback = vi.fn();
  const cancel = clock.schedule(after(1), callback);
  vi.stubGlobal("clearTimeout", () => {});
  cancel();
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(callback).not.toHaveBeenCalled();
});
