import { deepStrictEqual } from "node:assert";
import * as time from "@gotime/compat-go";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import _ from "lodash";
import { expect, onTestFinished, test } from "vitest";

function useClock(start) {
  const clock = UseVirtualClock(start);
  onTestFinished(() => clock.Restore());
  return clock;
}

test("a virtual clock that starts at a real Time agrees with it", async () => {
  const t0 = time.Now();
  const clock = useClock(t0);
  expect(time.Now().Equal(t0)).toBe(true);
  await clock.Advance(time.Minute);
  expect([`${time.Since(t0)}`, `${time.Since(_.cloneDeep(t0))}`]).toEqual(["1m0s", "1m0s"]);
});

test("Times from two clocks go by their wall times, and those of one by its readings", () => {
  const real = time.Now();
  const first = useClock();
  const before = time.Now();
  expect(before.After(real)).toBe(false);
  first.StepWall(time.Hour);
  const stepped = time.Now();
  expect(_.cloneDeep(stepped).Equal(before)).toBe(true);
  first.Restore();
  useClock();
  expect(`${stepped.Sub(time.Now())}`).toBe("1h0m0s");
});

test("two runs on virtual clocks give deeply equal Times", async () => {
  async function run() {
    const clock = useClock();
    await clock.Advance(time.Hour);
    clock.StepWall(time.Minute);
    const now = time.Now();
    clock.Restore();
    return now;
  }
  const [first, second] = [await run(), await run()];
  deepStrictEqual(first, second);
  expect(first).toStrictEqual(second);
});
