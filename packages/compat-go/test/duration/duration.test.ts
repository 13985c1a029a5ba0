import assert from "node:assert";
import * as time from "@gotime/compat-go";
import { afterEach, expect, test, vi } from "vitest";

const { Hour, MaxDuration, MinDuration, Nanosecond, Second } = time;
const zero = Second.Mul(0);

afterEach(() => vi.unstubAllGlobals());

test("each unit is as long as in Go", () => {
  const units = [Nanosecond, time.Microsecond, time.Millisecond, Second, time.Minute, Hour];
  expect(units.join(" ")).toBe("1ns 1µs 1ms 1s 1m0s 1h0m0s");
});

test("the four classic slips are right or loud", () => {
  expect([Second.Mul(1e300), Hour.Mul(-3e6)]).toEqual([MaxDuration, MinDuration]);
  expect(() => Second.Mul(NaN)).toThrow(RangeError);
  expect(`${Second.Mul(0.5)}`).toBe("500ms");
  expect(() => Second.Mul(Second)).toThrow(TypeError);
  expect(() => 5 * Second).toThrow("use Mul()");
});

test("the one quotient that does not fit saturates", () => {
  expect([MinDuration.Div(-1), MinDuration.Quo(Nanosecond.Neg())]).toEqual([MaxDuration, 2n ** 63n - 1n]);
});

test("dividing by zero has no answer, and infinity is past every limit", () => {
  for (const divide of [() => Hour.Div(0n), () => Hour.MulDiv(1, -0), () => Hour.Quo(zero), () => Hour.Mod(zero)]) {
    expect(divide).toThrow(new RangeError("runtime error: integer divide by zero"));
  }
  expect([MaxDuration.Div(-Infinity), Hour.MulDiv(Infinity, -2)]).toEqual([zero, MinDuration]);
  expect(() => Hour.MulDiv(Infinity, Infinity)).toThrow("has no answer");
  expect(() => zero.MulDiv(Infinity, 1)).toThrow("has no answer");
  expect(() => Hour.Div(1.5)).toThrow("must be an integer");
});

test("ParseDuration has Go's messages, and its advice in the hint", () => {
  expect(() => time.ParseDuration("3d")).toThrow(
    expect.objectContaining({
      message: 'time: unknown unit "d" in duration "3d"',
      hint: expect.stringContaining("ms"),
    }),
  );
  expect(() => time.ParseDuration("3")).toThrow('time: missing unit in duration "3"');
});

test("JSON has the exact nanoseconds, or there is an error", () => {
  expect(JSON.stringify([Hour, Hour.Mul(8760)])).toBe("[3600000000000,31536000000000000]");
  vi.stubGlobal("JSON", { stringify: JSON.stringify });
  expect(() => JSON.stringify(MaxDuration)).toThrow("cannot write 9223372036854775807 exactly");
  vi.stubGlobal("JSON", { stringify: JSON.stringify, rawJSON: (rawJSON) => ({ rawJSON }) });
  expect(MaxDuration.toJSON()).toEqual({ rawJSON: "9223372036854775807" });
});

test("deep equality tells Durations apart", () => {
  assert.deepStrictEqual(time.Minute.Mul(60), Hour);
  assert.notDeepStrictEqual(Hour.Add(Nanosecond), Hour);
  expect(Hour).not.toEqual(Second);
});

test("IsZero, Less and Greater are Go's == 0, < and >", () => {
  const ordered = [MinDuration, Second.Neg(), Nanosecond.Neg(), time.ZeroDuration, Nanosecond, Second, MaxDuration];
  for (const [i, d] of ordered.entries()) {
    expect(d.IsZero()).toBe(d.Nanoseconds() === 0n);
    for (const [j, e] of ordered.entries()) expect([d.Less(e), d.Greater(e)]).toEqual([i < j, i > j]);
  }
  expect(time.ZeroDuration).toEqual(zero);
  expect(() => Second.Greater(0)).toThrow("e must be a time.Duration");
});

test("DurationOf cuts a fraction off, saturates, and refuses what is no number", () => {
  const counts = [1.5, -1.5, 0.999, -0.5, 2 ** 62, 2n ** 62n + 1n].map((n) => time.DurationOf(n).Nanoseconds());
  expect(counts).toEqual([1n, -1n, 0n, 0n, 2n ** 62n, 2n ** 62n + 1n]);
  expect(time.DurationOf(-0.5)).toEqual(zero);
  expect([2 ** 63, Infinity, 2n ** 70n].map(time.DurationOf)).toEqual([MaxDuration, MaxDuration, MaxDuration]);
  expect([-1e300, -Infinity].map(time.DurationOf)).toEqual([MinDuration, MinDuration]);
  expect(() => time.DurationOf(NaN)).toThrow(new RangeError("n must be a number, got NaN"));
  for (const other of ["5", null, Second]) expect(() => time.DurationOf(other)).toThrow(TypeError);
});
