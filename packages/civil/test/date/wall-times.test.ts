import { hebrew } from "@gotime/calendars";
import { CivilDate, CivilDateTime, formatSpan, parseSpan, TimeOfDay } from "@gotime/civil";
import { fixedZone, fromCivil, Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, inZone } from "../samples.ts";

const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 2006, numRuns: 300 });
const nanos = (limit) => fc.bigInt({ min: -limit, max: limit });
const plainDateTimes = fc
  .oneof(
    nanos(10n ** 20n),
    nanos(10n ** 17n),
    nanos(900n).map((hours) => hours * 3_600_000_000_000n),
  )
  .map((count) => new Temporal.ZonedDateTime(count, "UTC").toPlainDateTime());

describe("Temporal is the judge", () => {
  test("of text, fields and order", () => {
    forAll(plainDateTimes, plainDateTimes, (a, b) => {
      const [one, other] = [CivilDateTime.from(a), CivilDateTime.from(`${b}`)];
      expect([`${one}`, `${one.date}`, `${one.time}`, `${other}`]).toEqual(
        [a, a.toPlainDate(), a.toPlainTime(), b].map(String),
      );
      expect([TimeOfDay.from(a.toPlainTime()), TimeOfDay.from(`${a.toPlainTime()}`)]).toEqual([one.time, one.time]);
      expect(CivilDateTime.from(one.toString("postgres"))).toEqual(one);
      expect(CivilDateTime.from({ ...one.date, ...one.time })).toEqual(one);
      for (const [x, y, order] of [
        [one, other, Temporal.PlainDateTime.compare(a, b)],
        [one.time, other.time, Temporal.PlainTime.compare(a, b)],
      ]) {
        expect([x.constructor.compare(x, y), x.isBefore(y), x.equals(y), x.isAfter(y)]).toEqual([
          order,
          order < 0,
          order === 0,
          order > 0,
        ]);
      }
    });
  });

  test("of sums and spans", () => {
    forAll(
      plainDateTimes,
      plainDateTimes,
      plainDateTimes,
      fc.constantFrom("year", "month", "day"),
      (a, b, c, largestUnit) => {
        const until = a.until(b, { largestUnit });
        const span = CivilDateTime.from(a).spanUntil(CivilDateTime.from(b), { largestUnit });
        expect(span).toEqual(parseSpan(`${until}`));
        expect(`${CivilDateTime.from(c).add(span)}`).toBe(`${c.add(until)}`);
        expect(`${CivilDateTime.from(a).add(until)}`).toBe(`${b}`);
        expect(`${TimeOfDay.from(c).add(span.time)}`).toBe(`${c.toPlainTime().add(until)}`);
      },
    );
  });

  test.each(["2026-03-08T02:30", "2026-11-01T01:30", "2026-06-01T12:00"])("of %s in New York", (text) => {
    for (const disambiguation of ["compatible", "earlier", "later"]) {
      const zoned = Temporal.PlainDateTime.from(text).toZonedDateTime("America/New_York", { disambiguation });
      const options = { ...inZone("America/New_York"), disambiguation };
      const instant = CivilDateTime.from(text).toInstant(options);
      expect(instant.unixNano).toBe(zoned.epochNanoseconds);
      expect(fromCivil(CivilDateTime.from(text), options)).toEqual(instant);
      expect([CivilDateTime.at(instant, options), TimeOfDay.at(instant, options)]).toEqual([
        CivilDateTime.from(zoned),
        TimeOfDay.from(zoned),
      ]);
    }
  });
});

test("other calendars give their fields and months", () => {
  const newYear = CivilDateTime.from({ year: 5785, month: 1, day: 1, hour: 9 }, { calendar: hebrew });
  expect(`${newYear}`).toBe("2024-10-03T09:00:00");
  expect(CivilDateTime.from(Temporal.PlainDateTime.from(`${newYear}`).withCalendar("hebrew"))).toEqual(newYear);
  const later = newYear.add({ years: 1 }, { calendar: hebrew });
  expect([`${later}`, formatSpan(newYear.spanUntil(later, { calendar: hebrew }))]).toEqual([
    "2025-09-23T09:00:00",
    "P1Y",
  ]);
  expect(() => CivilDateTime.from("5785-01-01T09:00", { calendar: hebrew })).toThrow("text is Gregorian");
  expect(() => CivilDateTime.from("2024-01-31").add({ months: 1 }, { monthEnd: "reject" })).toThrow(RangeError);
});

test.each([
  [CivilDateTime.MIN, Instant.MIN, CivilDate.MIN, -1],
  [CivilDateTime.MAX, Instant.MAX, CivilDate.MAX, 1],
])("%s absorbs", (bound, instant, date, sign) => {
  for (const zone of [fixedZone(-36000), fixedZone(36000)]) {
    expect(bound.toInstant({ zone })).toBe(instant);
    expect(CivilDateTime.at(instant, { zone })).toBe(bound);
  }
  expect(bound.add({ days: -sign })).toBe(bound);
  expect(bound.date).toBe(date);
  for (const source of [date, `${bound}`, bound.toString("postgres"), { ...bound }])
    expect(CivilDateTime.from(source)).toBe(bound);
  const now = CivilDateTime.at(at("2024-03-04T05:06:07Z"));
  for (const years of [sign * 3e11, sign * Infinity]) {
    expect(() => now.add({ years })).toThrow(OverflowError);
    expect(now.add({ years }, { overflow: saturate })).toBe(bound);
  }
  expect(CivilDateTime.from({ year: sign * 1e20, month: 1, day: 1 }, { overflow: orUndefined })).toBeUndefined();
  expect(() => now.spanUntil(bound)).toThrow("has no answer");
});

test.each([
  ["24:00", "runs from"],
  ["23:59:60", "runs from"],
  ["838:59:59", "runs from"],
  ["13:40:05.1234567891", "finer than a nanosecond"],
  ["13:40Z", "parseTimestamp"],
  ["13:40:05+01", "parseTimestamp"],
  ["13:40:05.5 -0700", "parseTimestamp"],
  ["13:40[Europe/Paris]", "parseTimestamp"],
  ["1:40", "write"],
  ["13:40 PM", "write"],
  ["13:40.5", "write"],
  ["13:40:05.", "write"],
  ["", "write"],
])("the time %j is refused", (text, reason) => {
  for (const read of [() => TimeOfDay.from(text), () => CivilDateTime.from(`2024-03-04T${text}`)]) {
    expect(read).toThrow(RangeError);
    expect(read).toThrow(reason);
  }
});

test("other wrong values are refused, with advice", () => {
  expect(() => CivilDateTime.from("0000-00-00 00:00:00")).toThrow("there is no month 0");
  const parts = { ...CivilDate.from("2024-03-04"), time: TimeOfDay.from("09:00") };
  expect(() => CivilDateTime.from(parts)).toThrow("{ ...date, ...time }");
  expect(() => TimeOfDay.from({ hour: 24 })).toThrow("hour must be from 0 to 23");
  expect(() => TimeOfDay.from({ hours: 1 })).toThrow("fields that include hour");
  expect(() => TimeOfDay.from(new Date())).toThrow("TimeOfDay.at(Instant.fromDate(date)");
  expect(() => TimeOfDay.from("09:00").add({ hours: 1 })).toThrow("must be a Duration");
  expect(() => CivilDate.at(CivilDateTime.from("2024-03-04"))).toThrow("dateTime.toInstant({ zone })");
  expect(() => TimeOfDay.from("09:00") < TimeOfDay.from("10:00")).toThrow("not a number");
  expect(`${TimeOfDay.from("00:00").add(Duration.MIN)}`).toBe("00:12:43.145224192");
});
