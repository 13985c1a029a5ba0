// A value is known by its brand, and not by the names of its members. What only looks like one never gives a bound.

import { hebrew } from "@gotime/calendars";
import { addSpan, CivilDate, CivilDateTime, spanBetween, startOf, TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { addDate, fromCivil, gregorian, Instant, saturate, toCivil, UTC } from "@gotime/core";
import { add, between, Duration } from "@gotime/duration";
import { format, formatTimestamp, parseTimestamp } from "@gotime/format";
import { formatLocale, formatRelative } from "@gotime/locale";
import { loadZone } from "@gotime/zones";
import { Temporal } from "@js-temporal/polyfill";
import { describe, expect, test } from "vitest";

const t = parseTimestamp("2024-03-04T05:06:07Z").instant;
const date = CivilDate.from("2024-03-04");
const overflow = saturate;

describe("a key that is meant for something else", () => {
  test.each(["indian-holidays", "hebrew-school", "islamic-finance", "persian_team"])("calendar: %s", (calendar) => {
    expect(`${fromCivil({ ...date, calendar })}`).toBe("2024-03-04T00:00:00Z");
  });

  test.each(["daysUntil", "spanUntil", "getTime", "unixNano", "isAfter", "withCalendar", "isFinite"])("%s", (key) => {
    for (const value of [12, false, () => date]) {
      const fields = { year: 5785, month: 1, day: 1, [key]: value };
      for (const record of [fields, Object.assign(new (class Row {})(), fields)]) {
        expect(`${fromCivil(record, { calendar: hebrew })}`).toBe("2024-10-03T00:00:00Z");
        expect(`${CivilDate.from(record, { calendar: hebrew })}`).toBe("2024-10-03");
        expect(() => formatLocale(record, "en")).toThrow("value must be an Instant");
      }
    }
  });
});

test("the time of a span is what its toNanoseconds gives", () => {
  expect(`${addSpan(t, { time: { toNanoseconds: () => 5n } })}`).toBe("2024-03-04T05:06:07.000000005Z");
  expect(() => addSpan(t, { time: { toNanoseconds: () => NaN } }, { overflow })).toThrow("time must be a Duration");
});

test("the longest Temporal.Duration is added exactly", () => {
  const longest = Temporal.Duration.from({ seconds: 2 ** 53 - 1 });
  expect(addSpan(Instant.fromUnix(2), longest).unixSeconds).toBe(2n ** 53n + 1n);
  expect(addSpan(Instant.fromUnix(-2), longest.negated()).unixSeconds).toBe(-(2n ** 53n) - 1n);
  expect(CivilDateTime.at(Instant.fromUnix(2)).add(longest).toInstant().unixSeconds).toBe(2n ** 53n + 1n);
});

test.each(["Asia/Tokyo", "America/Lima", "UTC"])("the bounds of dates are those of Instant in %s", (name) => {
  for (const bound of ["MIN", "MAX"]) {
    for (const Class of [CivilDate, CivilDateTime])
      expect(fromCivil(Class[bound], { zone: loadZone(name) })).toBe(Instant[bound]);
  }
});

describe.each([undefined, NaN, Infinity, "3600"])("a zone whose offset is %s", (offset) => {
  const zone = { name: "Broken", periodAt: () => ({ ...UTC.periodAt(t), offset }) };
  const options = { zone, overflow };
  test.each([
    () => fromCivil(date, options),
    () => toCivil(t, options),
    () => addDate(t, { days: 1 }, options),
    () => startOf(t, "day", options),
    () => startOf(t, "hour", options),
    () => spanBetween(t, t, options),
    () => date.start(options),
    () => CivilDate.at(t, options),
    () => CivilDateTime.at(t, options),
    () => TimeOfDay.at(t, options),
    () => format(t, "15:04", options),
    () => formatTimestamp(t, "rfc9557", options),
    () => parseTimestamp("2024-03-04 05:06", options),
    () => formatLocale(t, "en", options),
    () => formatRelative(t, Instant.fromUnix(0), "en", options),
    () => time.Date(2024, 3, 4, 0, 0, 0, 0, time.FromZone(zone)),
  ])("%s", (call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow("the offset of zone Broken must be a number of seconds");
  });
});

describe("NaN is never a bound", () => {
  const options = { calendar: { ...gregorian, id: "broken", toEpochDay: () => NaN }, overflow };
  const hollow = (Class) => Object.create(Class.prototype);
  test.each([
    () => fromCivil({ ...date }, options),
    () => addDate(t, { months: 1 }, options),
    () => startOf(t, "year", options),
    () => CivilDate.from({ ...date }, options),
    () => CivilDateTime.from({ ...date }, options),
    () => date.add({ months: 1 }, options),
    () => add(t, hollow(Duration), overflow),
    () => between(t, hollow(Instant), overflow),
    () => Duration.ZERO.add(hollow(Duration), overflow),
    () => time.Second.Add(hollow(time.Duration)),
    () => time.Unix(0, 0).Add(hollow(time.Duration)),
  ])("%s", (call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow("the result is NaN");
  });
});

test("a date of a release that had no brand, or one that can change its calendar, keeps its own date", () => {
  class OldDate {
    static name = "CivilDate";
    year = 2024;
    month = 3;
    day = 4;
    spanUntil() {}
  }
  class Wrapper {
    year = 5784;
    calendarId = "hebrew";
    withCalendar() {
      return new OldDate();
    }
  }
  expect(`${fromCivil(new OldDate(), { calendar: hebrew })}`).toBe("2024-03-04T00:00:00Z");
  expect(`${fromCivil(new Wrapper())}`).toBe("2024-03-04T00:00:00Z");
});

test.each(["islamic_civil", "islamic-um-alqura", "persian-arithmetic", "ethiopian"])(
  "fields of the calendar %s are not read as Gregorian",
  (calendar) => expect(() => fromCivil({ year: 1445, month: 3, day: 4, calendar })).toThrow(TypeError),
);

test("another library's duration does not pass for a span of zero", () => {
  class Elapsed {
    toNanoseconds() {
      return 5n;
    }
  }
  expect(() => addSpan(fromCivil({ year: 2024, month: 3, day: 4 }), new Elapsed())).toThrow(TypeError);
});

test("Select refuses a channel of a release that had no brand", async () => {
  // biome-ignore lint/suspicious/noThenProperty: a channel is meant to be awaited
  const tick = { then: (resolve) => resolve(1), TryRecv() {} };
  await expect(time.Select({ tick })).rejects.toThrow("two copies");
});
