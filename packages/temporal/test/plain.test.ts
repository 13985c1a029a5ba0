import { CivilDate, CivilDateTime, parseSpan, TimeOfDay } from "@gotime/civil";
import { Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import { fromTemporalDuration, toTemporalDuration, toTemporalPlain } from "@gotime/temporal";
import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";

test.each([
  [CivilDate, "PlainDate", "-000043-03-15"],
  [CivilDate, "PlainDate", "-271821-04-19"],
  [TimeOfDay, "PlainTime", "09:30:00.25"],
  [CivilDateTime, "PlainDateTime", "2024-03-04T05:06:07.123456789"],
])("%o becomes a %s and comes back: %s", (Class, name, text) => {
  const plain = toTemporalPlain(Class.from(text), Temporal);
  expect(plain).toBeInstanceOf(Temporal[name]);
  expect([`${plain}`, `${Class.from(plain)}`]).toEqual([text, text]);
});

test.each([
  [CivilDate.MIN, "-271821-04-19"],
  [CivilDate.from("+275760-09-14"), "+275760-09-13"],
  [CivilDateTime.from("-271821-04-19T00:00"), "-271821-04-19T00:00:00.000000001"],
  [CivilDateTime.MAX, "+275760-09-13T23:59:59.999999999"],
])("the policy decides about %s", (value, bound) => {
  expect(() => toTemporalPlain(value, Temporal)).toThrow(OverflowError);
  expect(toTemporalPlain(value, Temporal, orUndefined)).toBeUndefined();
  expect(`${toTemporalPlain(value, Temporal, saturate)}`).toBe(bound);
});

test("another value is refused, with the conversion that fits", () => {
  expect(() => toTemporalPlain(Instant.fromUnix(0), Temporal)).toThrow("use toTemporalInstant()");
  expect(() => toTemporalPlain({ year: 2024, month: 3, day: 4 }, Temporal)).toThrow("use CivilDate.from()");
});

test("a span keeps its date parts, and must have one sign", () => {
  expect(`${toTemporalDuration({ ...parseSpan("-P1Y2M3DT36H0.5S") }, Temporal)}`).toBe("-P1Y2M3DT36H0.5S");
  expect(`${toTemporalDuration({ weeks: 2, minutes: 90 }, Temporal)}`).toBe("P2WT1H30M");
  expect(() => toTemporalDuration(parseSpan("P1DT-1H"), Temporal)).toThrow(/has one sign/);
  expect(() => toTemporalDuration({ seconds: 2 ** 53 }, Temporal)).toThrow(RangeError);
});

test("the index that map passes is named, with the cure", () => {
  expect(() => [Temporal.Duration.from("PT1H")].map(fromTemporalDuration)).toThrow("write map((x) => f(x))");
});
