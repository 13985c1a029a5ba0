import { saturate } from "@gotime/core";
import {
  add,
  between,
  Duration,
  formatIsoDuration,
  fromProtoDuration,
  parseDuration,
  parseIsoDuration,
  round,
  subtract,
  toProtoDuration,
  truncate,
} from "@gotime/duration";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as model from "../../../conformance/src/model.ts";
import {
  durations,
  expectInstant,
  expectPolicies,
  forAll,
  instantOf,
  instants,
  integerArguments,
  integers,
  units,
} from "../../core/test/arbitraries.ts";

const UNITS = {
  Nanoseconds: 1n,
  Microseconds: 1000n,
  Milliseconds: 1_000_000n,
  Seconds: model.SECOND,
  Minutes: 60n * model.SECOND,
  Hours: 3600n * model.SECOND,
};

const of = (nanos) => Duration.nanoseconds(nanos);
const expectDuration = (run, exact) => expectPolicies(run, exact, model.clampInt64, (d) => d.toNanoseconds());

/** The float nearest to a quotient, by way of more decimals than can matter. */
const nearest = (top, bottom) => Number(`${(top * 10n ** 120n) / bottom}e-120`);

test("each constructor is exact or past the limit", () => {
  forAll(fc.constantFrom(...Object.keys(UNITS)), integerArguments, (unit, count) => {
    expectDuration((policy) => Duration[unit.toLowerCase()](count, policy), BigInt(count) * UNITS[unit]);
  });
});

test("sums, differences, signs and order are the model's", () => {
  forAll(durations, durations, (a, b) => {
    expectDuration((policy) => of(a).add(of(b), policy), a + b);
    expectDuration((policy) => of(a).subtract(of(b), policy), a - b);
    expectDuration((policy) => of(a).negate(policy), -a);
    expectDuration((policy) => of(a).abs(policy), model.abs(a));
    for (const other of [a, b, a ^ 1n]) {
      expect(Duration.compare(of(a), of(other))).toBe(Math.sign(Number(a - other)));
      expect(of(a).equals(of(other))).toBe(a === other);
    }
  });
});

test("an integer factor is exact, as a number (the fast path) or a bigint", () => {
  forAll(durations, integers.map(Number), (nanos, factor) => {
    expectDuration((policy) => of(nanos).scaleBy(factor, policy), nanos * BigInt(factor));
    expect(of(nanos).scaleBy(BigInt(factor), saturate)).toEqual(of(nanos).scaleBy(factor, saturate));
  });
});

test("a decimal factor is exact, then rounded half away from zero", () => {
  const digits = integers.map((n) => n % 10n ** 15n);
  forAll(fc.oneof(durations, units), digits, fc.integer({ min: 1, max: 18 }), (nanos, top, places) => {
    const bottom = 10n ** BigInt(places);
    const exact = model.roundDuration(nanos * top, bottom) / bottom;
    expectDuration((policy) => of(nanos).scaleBy(Number(`${top}e-${places}`), policy), exact);
  });
});

test("a product that floats put near a half is still rounded by its exact value", () => {
  const sizes = fc.integer({ min: 4, max: 53 }).chain((bits) => fc.bigInt({ min: 8n, max: 2n ** BigInt(bits) }));
  forAll(sizes, fc.integer({ min: 1, max: 1000 }), (nanos, share) => {
    const factor = (Math.floor((Number(nanos) * share) / 1001) + 0.5) / Number(nanos);
    const [whole, decimals = ""] = `${factor}`.split(".");
    const bottom = 10n ** BigInt(decimals.length);
    const exact = model.roundDuration(nanos * BigInt(whole + decimals), bottom) / bottom;
    expect(of(nanos).scaleBy(factor).toNanoseconds()).toBe(exact);
  });
});

test("a quotient is the nearest number", () => {
  forAll(durations, durations, fc.constantFrom(...Object.keys(UNITS).slice(1)), (a, b, unit) => {
    expect(of(a)[`to${unit}`]()).toBe(nearest(a, UNITS[unit]));
    if (b !== 0n) expect(of(a).divideBy(of(b))).toBe(nearest(a, b));
  });
});

test("a Duration rounds and truncates as the model does, at a multiple and half way too", () => {
  forAll(durations, units, (any, unit) => {
    const multiple = any - (any % unit);
    for (const nanos of [any, multiple, model.clampInt64(multiple + unit / 2n)]) {
      expectDuration((policy) => of(nanos).round(of(unit), policy), model.roundDuration(nanos, unit));
      expect(of(nanos).truncate(of(unit))).toEqual(of(nanos - (nanos % unit)));
    }
  });
});

test("moving an instant is exact or past the limit, and never goes the wrong way", () => {
  forAll(instants, durations, (t, d) => {
    expectInstant((policy) => add(instantOf(t), of(d), policy), model.add(t, d));
    expectInstant((policy) => subtract(instantOf(t), of(d), policy), model.add(t, -d));
    expect(add(instantOf(t), of(d), saturate)[d > 0n ? "isBefore" : "isAfter"](instantOf(t))).toBe(false);
  });
});

test("the time between instants is exact or past the limit", () => {
  forAll(instants, fc.oneof(durations, integers), (from, distance) => {
    const to = model.clampInstant(from + distance);
    expectDuration((policy) => between(instantOf(from), instantOf(to), policy), model.between(from, to));
  });
});

test("an instant rounds and truncates as the model does, for each kind of unit", () => {
  forAll(instants, units, (any, unit) => {
    for (const t of [any, model.clampInstant(model.truncate(any, unit) + unit / 2n)]) {
      expectInstant((policy) => round(instantOf(t), of(unit), policy), model.round(t, unit));
      expectInstant((policy) => truncate(instantOf(t), of(unit), policy), model.truncate(t, unit));
    }
  });
});

test("Go's text, ISO 8601 and protobuf round-trip", () => {
  forAll(durations, (nanos) => {
    expect(parseDuration(`${of(nanos)}`)).toEqual(of(nanos));
    expect(parseIsoDuration(formatIsoDuration(of(nanos)))).toEqual(of(nanos));
    expect(toProtoDuration(of(nanos))).toEqual({ seconds: nanos / model.SECOND, nanos: Number(nanos % model.SECOND) });
    expect(fromProtoDuration(toProtoDuration(of(nanos)))).toEqual(of(nanos));
  });
});

test("text of whole parts is their exact sum, or an overflow", () => {
  const sizes = Object.values(UNITS);
  const parts = fc.array(fc.tuple(integers.map(model.abs), fc.nat(5)), { minLength: 1, maxLength: 3 });
  forAll(fc.constantFrom("", "-"), parts, (sign, list) => {
    const text = sign + list.map(([count, unit]) => count + ["ns", "us", "ms", "s", "m", "h"][unit]).join("");
    const exact = list.reduce((sum, [count, unit]) => sum + count * sizes[unit], 0n) * (sign ? -1n : 1n);
    if (model.clampInt64(exact) === exact) expect(parseDuration(text)).toEqual(of(exact));
    else expect(() => parseDuration(text)).toThrow("past 292 years");
  });
});
