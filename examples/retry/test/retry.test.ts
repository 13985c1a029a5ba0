import * as time from "@gotime/compat-go";
import { UseVirtualClock, type VirtualClock } from "@gotime/compat-go/testing";
import { afterEach, beforeEach, expect, test } from "vitest";
import { backoff, retry } from "../retry.ts";

let clock: VirtualClock;
beforeEach(() => {
  clock = UseVirtualClock();
});
afterEach(() => clock.Restore());

const policy = { attempts: 100, firstDelay: time.Second, maxDelay: time.Minute };
const fail = (attempt) => Promise.reject(new Error(`failure ${attempt}`));

test("the delay doubles up to its limit, and stays there", () => {
  const delays = [1, 2, 6, 7, 35, 64, 100, 5000].map((failure) => `${backoff(policy, failure)}`);
  expect(delays).toEqual(["1s", "2s", "32s", "1m0s", "1m0s", "1m0s", "1m0s", "1m0s"]);
  expect(backoff({ ...policy, maxDelay: time.MaxDuration }, 100)).toEqual(time.MaxDuration);
});

test("gives the first success", async () => {
  const start = time.Now();
  expect(await clock.Run(retry((attempt) => (attempt < 3 ? fail(attempt) : "done"), policy))).toBe("done");
  expect(`${time.Since(start)}`).toBe("3s");
});

test("gives up after attempt 100, having waited each time", async () => {
  const start = time.Now();
  await expect(clock.Run(retry(fail, policy))).rejects.toThrow("failure 100");
  expect(time.Since(start).Seconds()).toBe(63 + 93 * 60);
});

test("stops at a deadline", async () => {
  const start = time.Now();
  const [signal, cancel] = time.WithTimeout(undefined, time.Second.Mul(10));
  await expect(clock.Run(retry(fail, policy, signal)).finally(cancel)).rejects.toThrow("deadline exceeded");
  expect(`${time.Since(start)}`).toBe("10s");
});
