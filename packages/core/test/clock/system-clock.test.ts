import { Instant, systemClock } from "@gotime/core";
import { systemOrigin } from "@gotime/core/internal";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fakeHost } from "./fake-host.ts";

afterEach(() => vi.unstubAllGlobals());

const millisNow = () => Number(Instant.now(systemClock).unixMicro) / 1000;

describe("Instant.now", () => {
  test("lies between two readings of Date.now", () => {
    const [before, now, after] = [Date.now(), Instant.now(systemClock), Date.now()];
    expect(now.unixMilli).toBeGreaterThanOrEqual(before);
    expect(now.unixMilli).toBeLessThanOrEqual(after);
  });

  test("is Date.now where no clock is given", () => {
    fakeHost(1e12).elapsed += 2.5;
    expect(Instant.now()).toEqual(Instant.fromUnixMilli(1e12 + 2));
  });

  test("asks the clock that it is given", () => {
    expect(Instant.now({ ...systemClock, now: () => Instant.MAX })).toBe(Instant.MAX);
  });

  test("is finer than a millisecond", () => {
    const host = fakeHost(1e12);
    const start = Instant.now(systemClock);
    host.elapsed += 2.000125;
    expect(Instant.now(systemClock).unixNano - start.unixNano).toBe(2_000_125n);
  });

  test.each([3_600_000, -3_600_000, 1, -2])("follows a step of %i ms at once", (step) => {
    const host = fakeHost(1e12);
    host.step += step;
    expect(millisNow()).toBe(1e12 + step);
    host.elapsed += 0.25;
    expect(millisNow()).toBe(1e12 + step + 0.25);
  });

  test.each([0.1, 0.7, 1, 16.7, 100])(
    "keeps to Date.now and never goes back, on a timer that ticks each %s ms",
    (tick) => {
      const host = fakeHost(1e12, tick);
      let last = Instant.now(systemClock);
      for (let reading = 0; reading < 2001; reading++) {
        host.elapsed += 0.13;
        const now = Instant.now(systemClock);
        if (now.isBefore(last) || Number(now.unixMilli) !== Date.now()) throw new Error(`${now} came after ${last}`);
        last = now;
      }
      expect(last.unixMilli).toBe(1_000_000_000_260n);
    },
  );

  test("waits at the end of the millisecond when the timer runs ahead", () => {
    const host = fakeHost(1e12);
    host.elapsed += 1.5;
    host.step -= 1;
    expect(Instant.now(systemClock).unixNano).toBe(10n ** 18n + 999_999n);
  });
});

describe("the system's Clock", () => {
  test("has a monotonic reading that ignores steps, and an origin that follows them", () => {
    const host = fakeHost(1e12);
    for (const step of [0, 5000, -9000, -9010]) {
      host.step = step;
      host.elapsed += 10;
      expect(systemClock.monotonic().unixMilli).toBe(BigInt(host.elapsed));
      expect(systemClock.now().unixNano - systemClock.monotonic().unixNano).toBe(systemOrigin.unixNano);
      const origin = systemOrigin;
      systemClock.now();
      expect(systemOrigin).toBe(origin);
    }
  });

  test("waits again when the host's timeout fires early", () => {
    const host = fakeHost(1e12);
    const calls = [];
    systemClock.schedule(Instant.fromUnixMicro((host.elapsed + 90_000_000) * 1000 + 1), () => calls.push(host.elapsed));
    expect(host.timeouts.map(({ delay }) => delay)).toEqual([90_000_001]);
    host.fire(90_000_000);
    expect([calls, host.timeouts.map(({ delay }) => delay)]).toEqual([[], [1]]);
    host.fire(1);
    expect([calls, host.timeouts]).toEqual([[host.elapsed], []]);
  });

  test("asks the host for no timeout that it cannot hold, and cancels the latest", () => {
    const host = fakeHost(1e12);
    const cancel = systemClock.schedule(Instant.MAX, () => {});
    host.fire(2 ** 31 - 1);
    systemClock.schedule(Instant.MIN, () => {});
    expect(host.timeouts.map(({ delay }) => delay)).toEqual([2 ** 31 - 1, 0]);
    cancel();
    expect(host.timeouts.map(({ delay }) => delay)).toEqual([0]);
  });
});
