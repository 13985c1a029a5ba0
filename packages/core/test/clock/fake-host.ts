import { systemClock } from "@gotime/core";
import { vi } from "vitest";

/**
 * Replaces the host's clocks and timeouts until `vi.unstubAllGlobals()`. Both clocks count `elapsed` milliseconds;
 * `Date.now()` starts at `start` and adds `step`, and `performance.now()` moves only each `tick`.
 */
export function fakeHost(start, tick = 0) {
  const uptime = 86_401_250;
  const host = {
    elapsed: uptime,
    step: -start,
    timeouts: [],
    /** Lets time pass, then runs the oldest timeout. */
    fire(millis) {
      host.elapsed += millis;
      host.timeouts.shift().callback();
    },
  };
  vi.stubGlobal("Date", { now: () => start + Math.floor(host.elapsed - uptime) + host.step });
  vi.stubGlobal("performance", { now: () => (tick ? Math.floor(host.elapsed / tick) * tick : host.elapsed) });
  vi.stubGlobal("setTimeout", (callback, delay) => host.timeouts[host.timeouts.push({ callback, delay }) - 1]);
  vi.stubGlobal("clearTimeout", (timeout) => {
    host.timeouts = host.timeouts.filter((other) => other !== timeout);
  });
  // Two large steps leave nothing of an earlier test's anchor.
  systemClock.now();
  host.step = 0;
  systemClock.now();
  return host;
}
