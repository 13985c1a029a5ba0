// A user's tests for node:test.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseSpan } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { Duration } from "@gotime/duration";
import { tour, underFakeTimers, virtualTime } from "./tour.mjs";

const expected = JSON.parse(readFileSync(new URL("expected.json", import.meta.url), "utf8"));

for (const options of [{}, { now: 1_797_000_000_123 }, { apis: ["setTimeout"] }, { apis: ["setTimeout", "Date"] }]) {
  test(`mock timers with ${JSON.stringify(options)}`, async ({ mock }) => {
    mock.timers.enable(options);
    assert.deepEqual(await underFakeTimers((millis) => mock.timers.tick(millis)), expected.underFakeTimers);
  });
}

test("timers keep their order among the test's own, and Now is the mocked Date", ({ mock }) => {
  mock.timers.enable({ now: 5000 });
  const fired = [];
  for (const millis of [3, 1, 5]) {
    time.AfterFunc(time.Millisecond.Mul(millis), () => fired.push(millis));
    setTimeout(() => fired.push(millis + 1), millis + 1);
  }
  mock.timers.tick(6);
  assert.deepEqual([fired, time.Now().UnixNano()], [[1, 2, 3, 4, 5, 6], 5_006_000_000n]);
});

test("the virtual clock under mock timers", async ({ mock }) => {
  mock.timers.enable();
  assert.equal(await virtualTime(), expected.tour.virtualTime);
});

test("with only Date mocked, timers are real, and a move is a step of the wall clock", async ({ mock }) => {
  mock.timers.enable({ apis: ["Date"] });
  const deadline = time.Now().Add(time.Hour);
  mock.timers.tick(7_200_000);
  await time.Sleep(time.Millisecond);
  assert.deepEqual([time.Now().After(deadline), time.Now().Round(time.ZeroDuration).After(deadline)], [false, true]);
});

test("a span shows its hours, and is still strictly equal to the plain object", () => {
  const span = parseSpan("P1DT2H");
  const plain = { years: 0, months: 0, days: 1, time: Duration.hours(2) };
  assert.equal(span.hours, 2);
  assert.deepStrictEqual(span, plain);
  assert.deepStrictEqual(plain, span);
  assert.notDeepStrictEqual(span, { ...plain, time: Duration.hours(3) });
});

test("the tour, once the mocks are gone", async () => {
  assert.deepEqual(await tour(), expected.tour);
});
