import * as time from "@gotime/compat-go";
import { UseVirtualClock, type VirtualClock } from "@gotime/compat-go/testing";
import { afterEach, beforeEach, expect, test } from "vitest";
import { RateLimiter } from "../rate-limiter.ts";

let clock: VirtualClock;
beforeEach(() => {
  clock = UseVirtualClock();
});
afterEach(() => clock.Restore());

test("allows a burst, and saves up no more than that", async () => {
  const limiter = new RateLimiter(time.Second, 2);
  const tries = () => [limiter.allow(), limiter.allow(), limiter.allow()];
  expect(tries()).toEqual([true, true, false]);
  await clock.Advance(time.Second);
  expect(tries()).toEqual([true, false, false]);
  await clock.Advance(time.Hour);
  expect(tries()).toEqual([true, true, false]);
});

test("spaces waiters out, whatever the wall clock does", async () => {
  const limiter = new RateLimiter(time.Second, 2);
  const start = time.Now();
  const waits = Array.from({ length: 4 }, () => limiter.wait().then(() => `${time.Since(start)}`));
  clock.StepWall(time.Hour);
  expect((await clock.Run(Promise.all(waits))).sort()).toEqual(["0s", "0s", "1s", "2s"]);
});

test("a waiter that gives up takes no token", async () => {
  const limiter = new RateLimiter(time.Minute, 1);
  limiter.allow();
  const [signal, cancel] = time.WithTimeout(undefined, time.Second);
  await expect(clock.Run(limiter.wait(signal)).finally(cancel)).rejects.toThrow("deadline exceeded");
  await clock.Advance(time.Second.Mul(59));
  expect(limiter.allow()).toBe(true);
});

test("refuses a bucket that holds nothing", () => {
  expect(() => new RateLimiter(time.Second, 0)).toThrow(RangeError);
});
