import assert from "node:assert/strict";
import { addSpan, CivilDate, formatSpan, parseSpan, spanBetween } from "@gotime/civil";
import { addDate, Instant, saturate } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { formatUnits } from "@gotime/locale";
import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";
import { at } from "../samples.ts";

const t = at("2024-03-04T05:06:07Z");

test.each(["P1DT2H", "-P1Y2M3DT4H5M6.007008009S", "PT2562047H47M16.854775807S", "P1M"])(
  "Temporal reads all of the span %s",
  (text) => {
    expect(`${Temporal.Duration.from(parseSpan(text))}`).toBe(text);
  },
);

test("a span is still the plain object that it was", () => {
  const plain = { years: 0, months: 0, days: 1, time: Duration.hours(2) };
  for (const span of [parseSpan("P1DT2H"), spanBetween(t, addSpan(t, plain))]) {
    expect(span).toStrictEqual(plain);
    assert.deepEqual(span, plain);
    expect(JSON.stringify(span)).toBe('{"years":0,"months":0,"days":1,"time":"2h0m0s"}');
    expect(formatSpan(span)).toBe("P1DT2H");
  }
});

test("its units follow a change of its time, and give way to a program's own data", () => {
  const span = Object.assign(parseSpan("P1DT2H"), { time: Duration.minutes(5) });
  expect(`${Temporal.Duration.from(span)}`).toBe("P1DT5M");
  expect({ ...Object.assign(span, { hours: "many" }) }.hours).toBe("many");
});

test("every function that takes a span takes the units, exactly", () => {
  expect(`${addSpan(t, { minutes: 30 })}`).toBe("2024-03-04T05:36:07Z");
  expect(addSpan(t, { hours: 1, milliseconds: -3_600_000, nanoseconds: 2n ** 80n }).unixNano).toBe(
    t.unixNano + 2n ** 80n,
  );
  expect(`${CivilDate.at(t).atTime("23:00").add({ days: 1, seconds: 3601, microseconds: 1 })}`).toBe(
    "2024-03-06T00:00:01.000001",
  );
  expect(formatSpan({ days: 1, minutes: 90 })).toBe("P1DT1H30M");
  expect(formatUnits({ hours: 36, seconds: 1 }, "en")).toBe("36 hours, 1 second");
  expect(addDate(t, { hours: 0 })).toBe(t);
  expect(addSpan(t, { hours: -Infinity }, { overflow: saturate })).toBe(Instant.MIN);
});

test.each([
  [{ hours: 1, time: Duration.ZERO }, TypeError, "but it has both"],
  [{ ...parseSpan("PT1H"), minutes: 0 }, TypeError, "but it has both"],
  [{ hours: 1.5 }, RangeError, "hours must be an integer"],
  [{ seconds: "1" }, TypeError, "seconds must be an integer"],
  [{ hour: 1 }, TypeError, 'got "hour"'],
  [{ hours: Infinity, seconds: -Infinity }, RangeError, "has no answer"],
  [{ days: 1e20, hours: -24e20 }, RangeError, "in opposite directions"],
])("%o is refused", (span, kind, message) => {
  expect(() => addSpan(t, span, { overflow: saturate })).toThrow(kind);
  expect(() => addSpan(t, span, { overflow: saturate })).toThrow(message);
});

test("the getters of a class are units, unless it has a date part that they might count again", () => {
  class Shift {
    get hours() {
      return 8;
    }
  }
  class Stay {
    days = 1;
    get hours() {
      return 24 * this.days;
    }
  }
  expect(addSpan(t, new Shift())).toEqual(at("2024-03-04T13:06:07Z"));
  expect(addSpan(t, new Stay())).toEqual(at("2024-03-05T05:06:07Z"));
});

test.each(["P1D", "P1DT2H"])("a copy of %s that has its hidden properties as keys is the same span", (text) => {
  const span = parseSpan(text);
  const copy = Object.fromEntries(Reflect.ownKeys(span).map((key) => [key, span[key]]));
  expect(addSpan(t, copy)).toEqual(addSpan(t, span));
  expect(() => addSpan(t, { ...copy, hours: 5 })).toThrow(TypeError);
  expect(() => addSpan(t, { ...copy, minutes: 5 })).toThrow(TypeError);
  expect(() => addSpan(t, { ...copy, fortnights: 1 })).toThrow(TypeError);
});
