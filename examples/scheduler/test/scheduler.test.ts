import * as time from "@gotime/compat-go";
import { UseVirtualClock, type VirtualClock } from "@gotime/compat-go/testing";
import { afterEach, beforeEach, expect, test } from "vitest";
import { daily, every, runJobs } from "../scheduler.ts";

let clock: VirtualClock;
beforeEach(() => {
  clock = UseVirtualClock(time.Date(2026, time.March, 7, 0, 0, 0, 0, time.UTC));
});
afterEach(() => clock.Restore());

/** The UTC times of a job's runs within `span`, and what it threw. */
async function runsOf(schedule, span, work = () => {}) {
  const log = [];
  function run() {
    log.push(time.Now().UTC().Format("Jan 2 15:04"));
    return work(log.length);
  }
  const [done, cancel] = time.WithTimeout(undefined, span);
  await clock.Run(runJobs([{ schedule, run }], done, (error) => log.push(error)).finally(cancel));
  expect(clock.Pending()).toBe(0);
  return log;
}

test("a daily job keeps its local time when the clocks change", async () => {
  const schedule = daily(9, 0, time.LoadLocation("America/New_York"));
  expect(await runsOf(schedule, time.Hour.Mul(48))).toEqual(["Mar 7 14:00", "Mar 8 13:00"]);
});

test("a slow job skips the runs that it missed", async () => {
  const runs = await runsOf(every(time.Minute), time.Minute.Mul(6), () => time.Sleep(time.Second.Mul(150)));
  expect(runs).toEqual(["Mar 7 00:01", "Mar 7 00:04"]);
});

test("a job that throws is reported, and runs again", async () => {
  const runs = await runsOf(every(time.Minute), time.Second.Mul(150), () => Promise.reject("broken"));
  expect(runs).toEqual(["Mar 7 00:01", "broken", "Mar 7 00:02", "broken"]);
});

test("jobs follow a clock that is set on", async () => {
  time.AfterFunc(time.Second, () => clock.StepWall(time.Minute.Mul(50)));
  expect(await runsOf(every(time.Hour), time.Minute.Mul(15))).toEqual(["Mar 7 01:00"]);
});

test("a clock that is set back repeats no run", async () => {
  const setBack = (run) => run === 1 && clock.StepWall(time.Minute.Mul(-10));
  expect(await runsOf(every(time.Hour), time.Minute.Mul(140), setBack)).toEqual(["Mar 7 01:00", "Mar 7 02:00"]);
});
