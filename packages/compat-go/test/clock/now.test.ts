import * as time from "@gotime/compat-go";
import { afterEach, expect, test, vi } from "vitest";
import { fakeHost } from "../../../core/test/clock/fake-host.ts";

time.SetLocal(time.UTC);
afterEach(() => vi.unstubAllGlobals());

test.each([3_600_000, -3_600_000])("Now follows a step of %i ms, and Since, Until and order ignore it", (step) => {
  const host = fakeHost(1e12);
  const start = time.Now();
  const deadline = start.Add(time.Second);
  host.step += step;
  host.elapsed += 250;
  expect(time.Now().UnixMilli()).toBe(BigInt(1e12 + step + 250));
  expect(`${time.Since(start)} ${time.Until(deadline)}`).toBe("250ms 750ms");
  expect([time.Now().After(start), time.Now().Before(deadline)]).toEqual([true, true]);
  expect(time.Since(start.UTC()).Milliseconds()).toBe(BigInt(step + 250));
});

test("Add keeps the monotonic reading while Go would, and every other method drops it", () => {
  fakeHost(1e12);
  const now = time.Now();
  expect(`${now.Add(time.Nanosecond)}`).toBe("2001-09-09 01:46:40.000000001 +0000 UTC m=+86401.250000001");
  expect(`${now.Add(time.Hour.Mul(-25))}`).toContain(" m=-3598.750000000");
  const zero = time.Second.Mul(0);
  const others = [now.Round(zero), now.Truncate(zero), now.AddDate(0, 0, 0), now.In(time.UTC), now.UTC(), now.Local()];
  expect(others.map(String)).toEqual(Array(6).fill("2001-09-09 01:46:40 +0000 UTC"));
  expect(`${now.Add(time.MaxDuration)} ${now.Add(time.MinDuration)}`).not.toContain("m=");
});
