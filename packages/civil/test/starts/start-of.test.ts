import { hebrew } from "@gotime/calendars";
import { startOf, startOfNext } from "@gotime/civil";
import { fixedZone, fromCivil, gregorian, Instant, OverflowError, orUndefined, saturate, toCivil } from "@gotime/core";
import { format, RFC3339Nano } from "@gotime/format";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fiscal } from "../../../../examples/fiscal-calendar/fiscal-calendar.ts";
import { forAll } from "../../../core/test/arbitraries.ts";
import { anyCalendar, at, inZone, steppedZone, UNITS, zonedPairs } from "../samples.ts";

const edges = (instant, unit, options) =>
  [startOf, startOfNext].map((start) => format(start(instant, unit, options), RFC3339Nano, { zone: options?.zone }));

test.each([
  ["year", "2024-01-01T00:00:00Z", "2025-01-01T00:00:00Z"],
  ["quarter", "2024-07-01T00:00:00Z", "2024-10-01T00:00:00Z"],
  ["month", "2024-08-01T00:00:00Z", "2024-09-01T00:00:00Z"],
  ["week", "2024-08-12T00:00:00Z", "2024-08-19T00:00:00Z"],
  ["day", "2024-08-15T00:00:00Z", "2024-08-16T00:00:00Z"],
  ["hour", "2024-08-15T13:00:00Z", "2024-08-15T14:00:00Z"],
  ["minute", "2024-08-15T13:14:00Z", "2024-08-15T13:15:00Z"],
  ["second", "2024-08-15T13:14:15Z", "2024-08-15T13:14:16Z"],
])("a %s in UTC", (unit, ...expected) => {
  expect(edges(at("2024-08-15T13:14:15.5Z"), unit, undefined)).toEqual(expected);
});

// biome-ignore format: a table
test.each([
  ["Asia/Kolkata", "hour", "2024-05-01T17:57:00+05:30", "2024-05-01T17:00:00+05:30", "2024-05-01T18:00:00+05:30"],
  ["America/Havana", "day", "2023-11-05T12:00:00-05:00", "2023-11-05T00:00:00-04:00", "2023-11-06T00:00:00-05:00"],
  ["America/Havana", "day", "2023-11-05T00:30:00-04:00", "2023-11-05T00:00:00-04:00", "2023-11-06T00:00:00-05:00"],
  ["America/Santiago", "day", "2022-09-11T12:00:00-03:00", "2022-09-11T01:00:00-03:00", "2022-09-12T00:00:00-03:00"],
  ["America/Toronto", "day", "1919-03-31T12:00:00-04:00", "1919-03-31T00:30:00-04:00", "1919-04-01T00:00:00-04:00"],
  ["America/St_Johns", "day", "2010-11-06T23:30:00-02:30", "2010-11-06T00:00:00-02:30", "2010-11-07T00:00:00-02:30"],
  ["America/St_Johns", "day", "2010-11-06T23:30:00-03:30", "2010-11-06T00:00:00-02:30", "2010-11-07T00:00:00-03:30"],
  ["America/St_Johns", "day", "2010-11-07T12:00:00-03:30", "2010-11-07T00:00:00-02:30", "2010-11-08T00:00:00-03:30"],
  ["Pacific/Apia", "day", "2011-12-29T12:00:00-10:00", "2011-12-29T00:00:00-10:00", "2011-12-31T00:00:00+14:00"],
  ["America/New_York", "hour", "2024-11-03T01:30:00-04:00", "2024-11-03T01:00:00-04:00", "2024-11-03T01:00:00-05:00"],
  ["America/New_York", "hour", "2024-11-03T01:30:00-05:00", "2024-11-03T01:00:00-05:00", "2024-11-03T02:00:00-05:00"],
  ["Australia/Lord_Howe", "hour", "2024-04-07T01:45:00+11:00", "2024-04-07T01:00:00+11:00", "2024-04-07T02:00:00+10:30"],
  ["Australia/Lord_Howe", "hour", "2024-04-07T01:45:00+10:30", "2024-04-07T01:00:00+11:00", "2024-04-07T02:00:00+10:30"],
  ["Australia/Lord_Howe", "hour", "2024-10-06T02:45:00+11:00", "2024-10-06T02:30:00+11:00", "2024-10-06T03:00:00+11:00"],
  ["Pacific/Chatham", "hour", "2024-09-29T03:50:00+13:45", "2024-09-29T03:45:00+13:45", "2024-09-29T04:00:00+13:45"],
])("in %s the %s of %s", (name, unit, text, ...expected) => {
  expect(edges(at(text), unit, inZone(name))).toEqual(expected);
});

test("a walk over September in Santiago is back at midnight after the change", () => {
  const options = inZone("America/Santiago");
  const hours = [];
  const end = at("2026-10-01T00:00:00-03:00");
  for (let day = at("2026-09-01T00:00:00-04:00"); day.isBefore(end); day = startOfNext(day, "day", options)) {
    hours.push(toCivil(day, options).hour);
  }
  expect(hours).toEqual(Array.from({ length: 30 }, (_, index) => Number(index + 1 === 6)));
});

test("a week starts on the day that weekStart names", () => {
  const thursday = at("2024-08-15T13:00:00Z");
  const days = [1, 2, 3, 4, 5, 6, 7].map((weekStart) => toCivil(startOf(thursday, "week", { weekStart })).day);
  expect(days).toEqual([12, 13, 14, 15, 9, 10, 11]);
});

test("the fourth quarter takes a thirteenth month", () => {
  const options = { calendar: hebrew };
  const elul = fromCivil({ year: 5784, month: 13, day: 5 }, options);
  expect(toCivil(startOf(elul, "quarter", options), options)).toMatchObject({ year: 5784, month: 10, day: 1 });
  expect(toCivil(startOfNext(elul, "quarter", options), options)).toMatchObject({ year: 5785, month: 1, day: 1 });
});

test("a fiscal year with a 53rd week has a last quarter of 14", () => {
  const quarter = edges(at("2024-01-15T00:00:00Z"), "quarter", { calendar: fiscal });
  expect(quarter).toEqual(["2023-10-29T00:00:00Z", "2024-02-04T00:00:00Z"]);
});

describe.each(UNITS)("over the whole range, a %s", (unit) => {
  test("holds its instant, and starts where the calendar and the clock say", () => {
    forAll(zonedPairs, anyCalendar, fc.integer({ min: 1, max: 7 }), ({ zone, one }, calendar, weekStart) => {
      const options = { zone, calendar, weekStart, overflow: saturate };
      const [start, next] = [startOf(one, unit, options), startOfNext(one, unit, options)];
      expect([start.isAfter(one), one.isBefore(next)]).toEqual([false, true]);
      expect(startOf(start, unit, options)).toEqual(start);
      for (const edge of [start, next]) {
        if (!edge.isFinite || zone.periodAt(edge).start.equals(edge)) continue;
        const { month, day, weekday, hour, minute, second, nanosecond } = toCivil(edge, options);
        const dateRest = { year: month + day - 2, quarter: ((month - 1) % 3) + day - 1, month: day - 1 };
        const clockRest = [nanosecond, second, minute, hour].slice(0, UNITS.length - UNITS.indexOf(unit));
        expect([unit === "week" ? weekday - weekStart : dateRest[unit], ...clockRest].filter(Boolean)).toEqual([]);
      }
    });
  });

  test("is the same by default as with the Gregorian calendar", () => {
    forAll(zonedPairs, ({ zone, one }) => {
      const options = { zone, overflow: saturate };
      for (const start of [startOf, startOfNext]) {
        expect(start(one, unit, options)).toEqual(start(one, unit, { ...options, calendar: gregorian }));
      }
    });
  });

  test("of a bound is that bound", () => {
    for (const bound of [Instant.MIN, Instant.MAX]) {
      expect(startOf(bound, unit, inZone("Europe/Dublin"))).toBe(bound);
      expect(startOfNext(bound, unit, inZone("Europe/Dublin"))).toBe(bound);
    }
  });
});

test("in a zone that jumps at will, days and hours start where a look at every minute finds them", () => {
  const minutes = (max) => fc.integer({ min: -max, max }).map((count) => count * 60);
  const someOffset = fc.oneof(minutes(90), minutes(1400));
  const changes = fc.uniqueArray(fc.oneof(minutes(100), minutes(2000)), { minLength: 3, maxLength: 3 });
  forAll(changes, fc.array(someOffset, { minLength: 4, maxLength: 4 }), minutes(200), (times, offsets, now) => {
    times.sort((a, b) => a - b);
    const options = { zone: steppedZone(times, offsets) };
    const wall = (seconds) => seconds + offsets[times.filter((time) => time <= seconds).length];
    const find = (seconds, step, isStart) => {
      while (!isStart(seconds)) seconds += step;
      return Instant.fromUnix(seconds);
    };
    const hourOf = (seconds) => Math.floor(wall(seconds) / 3600);
    const startsHour = (seconds) => wall(seconds) % 3600 === 0 || hourOf(seconds) !== hourOf(seconds - 1);
    const daysAhead = (seconds) => Math.floor(wall(seconds) / 86_400) - Math.floor(wall(now) / 86_400);
    const instant = Instant.fromUnix(now);
    expect(startOf(instant, "hour", options)).toEqual(find(now, -60, startsHour));
    expect(startOfNext(instant, "hour", options)).toEqual(find(now + 60, 60, startsHour));
    expect(startOf(instant, "day", options)).toEqual(find(-4 * 86_400, 60, (seconds) => daysAhead(seconds) >= 0));
    expect(startOfNext(instant, "day", options)).toEqual(find(now, 60, (seconds) => daysAhead(seconds) > 0));
  });
});

test("a start past a bound goes to the policy", () => {
  const [first, last] = [
    Instant.fromUnixNano(Instant.MIN.unixNano + 1n),
    Instant.fromUnixNano(Instant.MAX.unixNano - 1n),
  ];
  expect(startOf(first, "second")).toBe(Instant.MIN);
  expect(() => startOf(first, "minute")).toThrow(OverflowError);
  expect(startOf(first, "day", { overflow: saturate })).toBe(Instant.MIN);
  expect(() => startOfNext(last, "second")).toThrow(OverflowError);
  expect(startOfNext(last, "year", { overflow: orUndefined })).toBeUndefined();
});

test("an offset of many years is only a shift", () => {
  const zone = fixedZone(86_400 * 1e10 + 3600);
  expect(`${startOf(at("2024-08-15T13:00:00Z"), "day", { zone })}`).toBe("2024-08-14T23:00:00Z");
});

test("a zone whose periods do not move on is an error, not an endless walk", () => {
  const period = { offset: 0, abbreviation: "", isDst: false, start: Instant.fromUnix(10), end: Instant.fromUnix(20) };
  const options = { zone: { name: "Stuck", periodAt: () => period } };
  for (const [start, unit] of [
    [startOf, "hour"],
    [startOfNext, "hour"],
    [startOfNext, "year"],
  ]) {
    expect(() => start(Instant.fromUnix(15), unit, options)).toThrow("zone Stuck gave a period that does not hold");
  }
});

test.each([startOf, startOfNext])("%o refuses bad arguments, for a bound too", (start) => {
  const call =
    (...args) =>
    () =>
      start(...args);
  expect(call(new Date(), "day")).toThrow("instant must be an Instant");
  expect(call(Instant.MAX, "days")).toThrow(/unit must be one of year, .*, got "days"/);
  expect(call(Instant.MAX)).toThrow(TypeError);
  expect(call(Instant.MAX, "week", { weekStart: 0 })).toThrow("weekStart must be from 1 to 7, got 0");
  expect(call(Instant.MAX, "day", { timeZone: "Asia/Tokyo" })).toThrow("the option is zone, not timeZone");
  expect(call(Instant.MAX, "day", { zone: "Asia/Tokyo" })).toThrow("zone must be a Zone");
  expect(call(Instant.MAX, "day", fixedZone(0))).toThrow("options must be an object");
});
