import { addDate, fixedZone, fromCivil, Instant, saturate, toCivil } from "@gotime/core";
import { daysInMonth, momentOfMillis, yearDayOf } from "@gotime/core/internal";
import { memoize } from "@gotime/core/internal/arguments";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as model from "../../../conformance/src/model.ts";
import { momentOfInt64Nanos } from "../../compat-go/src/time/int64-nanos.ts";
import {
  expectInstant,
  forAll,
  instantOf,
  instants,
  integerArguments,
  integers,
  modelFields,
  offsets,
  unixNanos,
} from "./arbitraries.ts";
import { zonedInstants } from "./sample-zones.ts";

const small = fc.bigInt({ min: -2000n, max: 2000n });

test("a Unix count is exact or past the limit, in each unit", () => {
  forAll(integerArguments, unixNanos, (count, nanos) => {
    expectInstant((policy) => Instant.fromUnix(count, 0, policy), BigInt(count) * model.SECOND);
    expectInstant((policy) => Instant.fromUnixMilli(count, policy), BigInt(count) * 1_000_000n);
    expectInstant((policy) => Instant.fromUnixMicro(count, policy), BigInt(count) * 1000n);
    expectInstant((policy) => Instant.fromUnixNano(nanos, policy), nanos);
  });
});

test("huge seconds and nanoseconds cancel", () => {
  forAll(integerArguments, unixNanos, (seconds, total) => {
    expectInstant((policy) => Instant.fromUnix(seconds, total - BigInt(seconds) * model.SECOND, policy), total);
  });
});

test("plain numbers give what the path for huge counts gives", () => {
  const safe = integers.map((n) => n % 2n ** 53n);
  forAll(safe, safe, (seconds, nanos) => {
    const huge = Instant.fromUnix(seconds + 2n ** 70n, nanos - 2n ** 70n * model.SECOND);
    expect(Instant.fromUnix(Number(seconds), Number(nanos))).toEqual(huge);
  });
});

test("the fast path for an int64 of nanoseconds gives what the general path gives", () => {
  forAll(unixNanos.map(model.clampInt64), (nanos) => {
    expect(momentOfInt64Nanos(nanos)).toStrictEqual({ ...Instant.fromUnixNano(nanos) });
  });
});

test("the fast path for milliseconds gives what the general path gives", () => {
  const nearMidnight = fc.tuple(fc.integer({ min: -104e6, max: 104e6 }), fc.integer({ min: -1, max: 1 }));
  const millis = fc.oneof(
    fc.maxSafeInteger(),
    fc.constant(-0),
    nearMidnight.map(([day, step]) => day * 864e5 + step),
  );
  forAll(millis, (count) => {
    expect(momentOfMillis(count)).toStrictEqual({ ...Instant.fromUnixMilli(BigInt(count)) });
  });
});

test("Unix counts read back rounded down, and a Date agrees where there is one", () => {
  forAll(instants, (nanos) => {
    const instant = instantOf(nanos);
    const counts = [model.SECOND, 1_000_000n, 1000n].map((unit) => model.floorDiv(nanos, unit));
    expect([instant.unixSeconds, instant.unixMilli, instant.unixMicro]).toEqual(counts);
    const date = new Date(Number(counts[1]));
    if (Number.isNaN(date.getTime())) return;
    expect(instant.toDate()).toEqual(date);
    expect(`${instant}`.replace(/(\.\d+)?Z/, "")).toBe(date.toISOString().slice(0, -5));
  });
});

test("order survives", () => {
  forAll(instants, fc.oneof(small, integers), (a, distance) => {
    const b = model.clampInstant(a + distance);
    const [x, y] = [instantOf(a), instantOf(b)];
    expect([x.isBefore(y), x.equals(y), x.isAfter(y)]).toEqual([a < b, a === b, a > b]);
    expect(Instant.compare(x, y)).toBe(Math.sign(Number(a - b)));
  });
});

test("fields are the model's at any offset, and give the instant back", () => {
  forAll(instants, fc.oneof(offsets, fc.integer({ min: -(2 ** 52), max: 2 ** 52 })), (nanos, offset) => {
    const civil = toCivil(instantOf(nanos), { zone: fixedZone(offset) });
    expect(civil).toMatchObject({ ...modelFields(nanos, offset), offset });
    expect(fromCivil(civil)).toEqual(instantOf(nanos));
  });
});

test("fields round-trip in zones, on both sides of a fold", () => {
  forAll(zonedInstants, ([zone, nanos]) => {
    const civil = toCivil(instantOf(nanos), { zone });
    expect(civil).toMatchObject(modelFields(nanos, civil.offset));
    expect(fromCivil(civil, { zone, disambiguation: "reject" })).toEqual(instantOf(nanos));
    const side = (disambiguation) =>
      fromCivil({ ...civil, offset: undefined }, { zone, disambiguation, overflow: saturate });
    expect([side("earlier").unixNano, side("later").unixNano]).toContain(nanos);
    expect(side("earlier").isAfter(side("later"))).toBe(false);
  });
});

test("fields of any year are exact or past the limit", () => {
  forAll(unixNanos, offsets, (nanos, offset) => {
    const fields = { ...model.toFields(nanos, BigInt(offset)), offset };
    expectInstant((overflow) => fromCivil(fields, { overflow }), nanos);
  });
});

test("month lengths and days of the year are the model's", () => {
  const years = fc.oneof(
    fc.integer({ min: -1e12, max: 1e12 }),
    small.map((n) => Number(n) * 100),
  );
  forAll(years, fc.integer({ min: 1, max: 12 }), (year, month) => {
    const start = (later) => Number(model.epochDay(BigInt(year), BigInt(later), 1n));
    expect([daysInMonth(year, month), daysInMonth(year, 2)]).toEqual([
      start(month + 1) - start(month),
      start(3) - start(2),
    ]);
    expect(yearDayOf({ year, month, day: 1 })).toBe(start(month) - start(1) + 1);
  });
});

test("addDate is exact or past the limit, and the bounds absorb it", () => {
  const part = fc.oneof(fc.constant(0), small, integerArguments);
  forAll(instants, part, part, part, offsets, (nanos, years, months, days, offset) => {
    const options = { zone: fixedZone(offset), monthEnd: "carry" };
    expectInstant(
      (overflow) => addDate(instantOf(nanos), { years, months, days }, { ...options, overflow }),
      model.addDate(nanos, BigInt(years), BigInt(months), BigInt(days), BigInt(offset)),
    );
  });
});

test("huge years, months and days cancel", () => {
  forAll(instants, integers, integers, small, (nanos, years, months, rest) => {
    const days = rest - ((years * 12n + months) * 146_097n) / 4800n;
    expectInstant(
      (overflow) => addDate(instantOf(nanos), { years, months, days }, { monthEnd: "carry", overflow }),
      model.addDate(nanos, years, months, days),
    );
  });
});

test("a cache holds its latest entry, and never more than its capacity", () => {
  const made = [];
  const negate = memoize(3, (key) => made.push(key) && -key);
  expect([1, 2, 3, 1, 4, 4, 1].map((key) => negate(key))).toEqual([-1, -2, -3, -1, -4, -4, -1]);
  expect(made).toEqual([1, 2, 3, 4, 1]);
});
