import { chinese, hebrew } from "@gotime/calendars";
import { addSpan, formatSpan, spanBetween } from "@gotime/civil";
import { addDate, fromCivil, gregorian, Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import { add, Duration } from "@gotime/duration";
import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectSound, forAll } from "../../../core/test/arbitraries.ts";
import { anyCalendar, at, CALENDARS, inZone, steppedZone, zonedPairs } from "../samples.ts";

const largestUnits = fc.constantFrom("year", "month", "day");

describe("spanBetween", () => {
  // biome-ignore format: a table
  test.each([
    ["UTC", "year", "2005-03-01T00:00:00Z", "2024-02-29T00:00:00Z", "P18Y11M28D"],
    ["UTC", "month", "2005-03-01T00:00:00Z", "2024-02-29T00:00:00Z", "P227M28D"],
    ["UTC", "year", "2023-01-31T00:00:00Z", "2023-02-28T00:00:00Z", "P28D"],
    ["UTC", "year", "2023-03-31T00:00:00Z", "2023-02-28T00:00:00Z", "-P1M"],
    ["UTC", "year", "2020-02-29T00:00:00Z", "2021-02-28T00:00:00Z", "P11M30D"],
    ["UTC", "year", "2024-01-01T00:00:00.000000001Z", "2025-01-01T00:00:00Z", "P11M30DT23H59M59.999999999S"],
    ["America/New_York", "day", "2024-03-08T00:00:00-05:00", "2024-03-11T00:00:00-04:00", "P3D"],
    ["America/New_York", "day", "2024-11-03T00:00:00-04:00", "2024-11-03T23:30:00-05:00", "PT24H30M"],
    ["America/New_York", "day", "2024-03-09T02:30:00-05:00", "2024-03-10T03:15:00-04:00", "PT23H45M"],
    ["America/New_York", "day", "2024-11-03T01:30:00-05:00", "2024-11-04T01:00:00-05:00", "PT23H30M"],
    ["America/St_Johns", "day", "2010-11-07T00:00:30-02:30", "2010-11-06T23:30:00-03:30", "PT29M30S"],
    ["Pacific/Apia", "day", "2011-12-29T12:00:00-10:00", "2011-12-31T12:00:00+14:00", "P2D"],
  ])("in %s by the %s, from %s to %s is %s", (name, largestUnit, from, to, expected) => {
    expect(formatSpan(spanBetween(at(from), at(to), { ...inZone(name), largestUnit }))).toBe(expected);
  });

  test.each([
    [hebrew, [5784, 6, 10], [5785, 6, 10], "P1Y"],
    [hebrew, [5784, 6, 10], [5783, 6, 10], "-P12M"],
    [hebrew, [5784, 1, 1], [5784, 13, 1], "P12M"],
    [chinese, [2023, 3, 1], [2024, 2, 1], "P12M"],
    [chinese, [2023, 3, 1], [2024, 3, 1], "P1Y1M"],
    [chinese, [2023, 3, 1], [2022, 2, 1], "-P1Y"],
  ])("counts leap months (%#)", (calendar, from, to, expected) => {
    const [one, other] = [from, to].map(([year, month, day]) => fromCivil({ year, month, day }, { calendar }));
    expect(formatSpan(spanBetween(one, other, { calendar }))).toBe(expected);
  });

  test("leads back to its end, with parts of one sign, over the whole range", () => {
    forAll(zonedPairs, anyCalendar, largestUnits, ({ zone, one, other }, calendar, largestUnit) => {
      const options = { zone, calendar, largestUnit };
      const span = spanBetween(one, other, options);
      expect(addSpan(one, span, options)).toEqual(other);
      expectSound(span);
      const parts = [span.years, span.months, span.days, span.time.toHours()];
      expect(parts.filter((part) => part !== 0 && Math.sign(part) !== Instant.compare(other, one))).toEqual([]);
      expect(Math.abs(span.time.toHours())).toBeLessThan(48);
      if (largestUnit !== "day") expect(Math.abs(span.days)).toBeLessThanOrEqual(42);
      if (largestUnit === "year") expect(Math.abs(span.months)).toBeLessThanOrEqual(13);
    });
  });

  test("leads back to its end in a zone that jumps at will", () => {
    const seconds = fc.integer({ min: -200_000, max: 200_000 });
    const offsets = fc.array(fc.integer({ min: -86_399, max: 86_399 }), { minLength: 3, maxLength: 3 });
    forAll(offsets, seconds, seconds, (offsets, from, to) => {
      const options = { zone: steppedZone([-30_000, 40_000], offsets) };
      const [one, other] = [Instant.fromUnix(from), Instant.fromUnix(to)];
      expect(addSpan(one, spanBetween(one, other, options), options)).toEqual(other);
    });
  });

  test("is the same by default as with the Gregorian calendar", () => {
    forAll(zonedPairs, largestUnits, ({ zone, one, other }, largestUnit) => {
      const general = spanBetween(one, other, { zone, largestUnit, calendar: gregorian });
      expect(spanBetween(one, other, { zone, largestUnit })).toEqual(general);
    });
  });

  test.each(CALENDARS)("crosses 400 billion years of $id exactly, with few questions to the calendar", (calendar) => {
    let questions = 0;
    const monthsInYear = (year) => {
      questions++;
      return calendar.monthsInYear(year);
    };
    const options = { calendar: { ...calendar, monthsInYear } };
    const [from, to] = [-2e11, 2e11].map((year) => fromCivil({ year, month: 1, day: 1 }, options));
    expect(formatSpan(spanBetween(from, to, options))).toBe("P400000000000Y");
    const { months, days } = spanBetween(from, to, { ...options, largestUnit: "month" });
    expect([addDate(from, { months }, { calendar }), days]).toEqual([to, 0]);
    expect(questions).toBeLessThan(2000);
  });

  test("has no answer to or from a bound", () => {
    expect(() => spanBetween(Instant.MIN, Instant.fromUnix(0))).toThrow(
      "has no answer: MIN and MAX are infinitely far",
    );
    expect(() => spanBetween(Instant.fromUnix(0), Instant.MAX)).toThrow(RangeError);
    expect(() => spanBetween(Instant.MAX, Instant.MAX)).toThrow(RangeError);
  });

  test("refuses bad arguments", () => {
    const now = Instant.fromUnix(0);
    expect(() => spanBetween(now, new Date())).toThrow("to must be an Instant");
    expect(() => spanBetween(now, now, { largestUnit: "week" })).toThrow("one of year, month, day");
    expect(() => spanBetween(now, now, { timeZone: "Asia/Tokyo" })).toThrow("the option is zone");
  });
});

describe("addSpan", () => {
  test("adds the dates on the wall clock, and then the time", () => {
    const span = { days: 1, time: Duration.hours(24) };
    expect(addSpan(at("2024-03-08T12:00:00-05:00"), span, inZone("America/New_York"))).toEqual(
      at("2024-03-10T17:00:00Z"),
    );
  });

  test("is addDate and then add", () => {
    const part = fc.integer({ min: -400, max: 400 });
    forAll(zonedPairs, anyCalendar, part, part, part, part, ({ zone, one }, calendar, years, months, days, hours) => {
      const options = { zone, calendar, overflow: saturate };
      const time = Duration.hours(hours);
      const moved = addDate(one, { years, months, days }, options);
      if (moved.isFinite)
        expect(addSpan(one, { years, months, days, time }, options)).toEqual(add(moved, time, saturate));
    });
  });

  test("takes addDate's options", () => {
    expect(`${addSpan(at("2023-01-31T00:00:00Z"), { months: 1 }, { monthEnd: "carry" })}`).toBe("2023-03-03T00:00:00Z");
    const options = { ...inZone("America/New_York"), disambiguation: "reject" };
    expect(() => addSpan(at("2024-03-09T02:30:00-05:00"), { days: 1 }, options)).toThrow("does not exist");
  });

  test("applies the policy once, to the final result", () => {
    const last = Instant.fromUnixNano(Instant.MAX.unixNano - 1n);
    expect(addSpan(last, { days: 1, time: Duration.hours(-24) })).toEqual(last);
    expect(() => addSpan(last, { time: Duration.seconds(1) })).toThrow(OverflowError);
    expect(addSpan(last, { years: -Infinity, time: Duration.MAX }, { overflow: saturate })).toBe(Instant.MIN);
    expect(addSpan(last, { days: 1 }, { overflow: orUndefined })).toBeUndefined();
    expect(addSpan(Instant.MAX, { years: -1, time: Duration.MIN })).toBe(Instant.MAX);
  });

  test.each([
    [{ hour: 1 }, 'span takes years, months, weeks, days, and time (a Duration) or hours to nanoseconds, got "hour"'],
    [{ time: 5 }, "time must be a Duration"],
    [{ days: 1.5 }, "days must be an integer"],
    [Duration.hours(1), "with { time: duration }"],
    [Temporal.PlainTime.from("01:00"), "span must be an object such as"],
    ["P1D", "span must be an object such as"],
  ])("refuses what it would lose (%#), as formatSpan does", (span, message) => {
    expect(() => addSpan(Instant.MAX, span)).toThrow(message);
    expect(() => formatSpan(span)).toThrow(message);
  });
});
