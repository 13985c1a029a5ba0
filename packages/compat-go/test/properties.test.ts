import * as time from "@gotime/compat-go";
import { parseTimestamp } from "@gotime/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as model from "../../../conformance/src/model.ts";
import {
  durations,
  expectSound,
  forAll,
  instants,
  integerArguments,
  integers,
  modelFields,
  offsets,
  units,
  unixNanos,
} from "../../core/test/arbitraries.ts";
import { zonedInstants } from "../../core/test/sample-zones.ts";
import { useLocal } from "./local.ts";
import { nanosOf } from "./sample-times.ts";

useLocal(time.UTC);
const at = (nanos, offset = 0) => time.Unix(0, nanos).In(time.FixedZone("", offset));
const of = (nanos) => time.Nanosecond.Mul(nanos);
const small = fc.integer({ min: -3000, max: 3000 });
const field = fc.oneof({ arbitrary: small, weight: 5 }, integerArguments);

function expectTime(t, exact) {
  expect([nanosOf(t), t.IsFinite()]).toEqual([model.clampInstant(exact), !model.isBound(model.clampInstant(exact))]);
  expectSound(time.ToInstant(t));
}

function expectDuration(d, exact) {
  expect(d.Nanoseconds()).toBe(model.clampInt64(exact));
  expectSound([...Object.values(time.ToDuration(d)), d.Seconds(), d.Minutes(), d.Hours()]);
}

test("Unix counts are exact or saturated, both ways", () => {
  forAll(integerArguments, unixNanos, (count, nanos) => {
    expectTime(time.Unix(count, nanos), BigInt(count) * model.SECOND + nanos);
    expectTime(time.UnixMilli(count), BigInt(count) * 1_000_000n);
    expectTime(time.UnixMicro(count), BigInt(count) * 1000n);
    const t = at(nanos);
    expect([t.Unix(), t.UnixMilli(), t.UnixMicro(), t.UnixNano()]).toEqual(
      [model.SECOND, 1_000_000n, 1000n, 1n].map((unit) => model.clampInt64(model.floorDiv(nanosOf(t), unit))),
    );
  });
});

test("a larger Unix value never gives an earlier Time, and a positive Duration never moves back", () => {
  forAll(unixNanos, integers, units, (nanos, distance, d) => {
    const [t, u] = [at(nanos), at(nanos + model.abs(distance))];
    const isSame = nanosOf(t) === nanosOf(u);
    expect([t.After(u), t.Before(u), t.Equal(u), t.Compare(u)]).toEqual([false, !isSame, isSame, isSame ? 0 : -1]);
    expect([t.Add(of(d)).Before(t), t.Add(of(d)).After(u.Add(of(d)))]).toEqual([false, false]);
  });
});

test("fields are the model's", () => {
  forAll(instants, offsets, (nanos, offset) => {
    const t = at(nanos, offset);
    const { year, month, day, hour, minute, second, weekday, yearDay } = modelFields(nanos, offset);
    expect([...t.Date(), ...t.Clock(), t.Year(), t.Month(), t.Day()]).toEqual([
      year,
      month,
      day,
      hour,
      minute,
      second,
      year,
      month,
      day,
    ]);
    expect([t.Weekday(), t.YearDay()]).toEqual([weekday % 7, yearDay]);
    expect(t.ISOWeek()).toEqual(model.isoWeek(nanos, BigInt(offset)).map(Number));
  });
});

test("fields round-trip in zones, but for the side of a fold", () => {
  forAll(zonedInstants, ([zone, nanos]) => {
    const t = at(nanos).In(time.FromZone(zone));
    const back = time.Date(...t.Date(), ...t.Clock(), t.Nanosecond(), t.Location());
    expect([back.Date(), back.Clock()]).toEqual([t.Date(), t.Clock()]);
    expect(nanosOf(back)).toBe(nanos + BigInt(t.Zone()[1] - back.Zone()[1]) * model.SECOND);
  });
});

test("Date is exact or saturated for any fields", () => {
  forAll(fc.array(field, { minLength: 7, maxLength: 7 }), offsets, (fields, offset) => {
    const exact = model.fromFields(...fields.map(BigInt)) - BigInt(offset) * model.SECOND;
    expectTime(time.Date(...fields, time.FixedZone("", offset)), exact);
  });
});

test("huge fields that cancel give what plain ones give, in zones too", () => {
  forAll(zonedInstants, integers, integers, integers, ([zone, nanos], cycles, years, hours) => {
    const { year, month, day, hour, minute, second, nanosecond } = model.toFields(nanos);
    const loc = time.FromZone(zone);
    const date = [year + cycles * 400n + years, month - years * 12n, day - cycles * 146_097n];
    const clock = [hour + hours, minute, second, nanosecond - hours * 3600n * model.SECOND];
    const plain = time.Date(year, month, day, hour, minute, second, nanosecond, loc);
    expect(nanosOf(time.Date(...date, ...clock, loc))).toBe(nanosOf(plain));
    expect(nanosOf(plain.AddDate(cycles * 400n + years, -years * 12n, 1n - cycles * 146_097n))).toBe(
      nanosOf(plain.AddDate(0, 0, 1)),
    );
  });
});

test("a Time's arithmetic is exact or saturated, and the bounds absorb it", () => {
  forAll(instants, fc.oneof(durations, units), fc.tuple(field, field, field), offsets, (nanos, d, span, offset) => {
    const t = at(nanos, offset);
    expectTime(t.Add(of(d)), model.add(nanos, d));
    expectTime(t.Round(of(d)), model.round(nanos, d));
    expectTime(t.Truncate(of(d)), model.truncate(nanos, d));
    expectTime(t.AddDate(...span), model.addDate(nanos, ...span.map(BigInt), BigInt(offset)));
    expectDuration(at(nanos + 2n * d).Sub(t), model.between(nanos, model.clampInstant(nanos + 2n * d)));
  });
});

test("a Duration's operators are exact or saturated", () => {
  forAll(durations, durations, (a, b) => {
    const [d, e] = [of(a), of(b)];
    expectDuration(d.Add(e), a + b);
    expectDuration(d.Sub(e), a - b);
    expectDuration(d.Neg(), -a);
    expectDuration(d.Abs(), model.abs(a));
    expectDuration(d.Round(e), model.roundDuration(a, b));
    expectDuration(d.Truncate(e), b > 0n ? a - (a % b) : a);
    expect([d.Compare(e), d.Equal(e)]).toEqual([Math.sign(Number(a - b)), a === b]);
    expect([d.Microseconds(), d.Milliseconds(), time.ParseDuration(d.String())]).toEqual([
      a / 1000n,
      a / 1_000_000n,
      d,
    ]);
    if (b === 0n) return;
    expect(d.Quo(e)).toBe(model.clampInt64(a / b));
    expectDuration(d.Mod(e), a % b);
  });
});

test("MulDiv is exact on its fast path and its general one", () => {
  const factor = fc.oneof(small, integerArguments);
  forAll(durations, factor, factor.filter(Boolean), (nanos, top, bottom) => {
    const exact = (nanos * BigInt(top)) / BigInt(bottom);
    expectDuration(of(nanos).MulDiv(top, bottom), exact);
    expectDuration(of(nanos).MulDiv(BigInt(top) << 1100n, BigInt(bottom) << 1100n), exact);
    expectDuration(of(nanos).Div(bottom), nanos / BigInt(bottom));
    expectDuration(of(nanos).Mul(top), nanos * BigInt(top));
  });
});

test("JSON, text and bytes keep the instant, and bytes the offset too", () => {
  const storable = offsets.filter((offset) => Math.trunc(offset / 60) !== -1);
  forAll(instants, storable, (nanos, offset) => {
    const [far, near] = [at(nanos % 2n ** 92n, offset), at(nanos % 2n ** 65n, offset)];
    const back = time.UnmarshalBinary(far.MarshalBinary());
    expect([nanosOf(back), back.Zone()[1]]).toEqual([nanosOf(far), offset]);
    expect(nanosOf(time.UnmarshalJSON(JSON.stringify(near)))).toBe(nanosOf(near));
    expect(nanosOf(time.UnmarshalText(near.MarshalText()))).toBe(nanosOf(near));
    expect(parseTimestamp(at(nanos, offset - (offset % 60)).String()).instant.unixNano).toBe(nanos);
  });
});
