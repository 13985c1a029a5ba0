import { buddhist, chinese, hebrew, japanese } from "@gotime/calendars";
import { CivilDate, spanBetween, startOf } from "@gotime/civil";
import { addDate, fixedZone, fromCivil, gregorian, Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { expectSound, forAll, integerArguments } from "../../../core/test/arbitraries.ts";
import { anyCalendar, at, finiteDates, inZone, zonedPairs } from "../samples.ts";

const { MIN, MAX } = CivilDate;
const date = (text) => CivilDate.from(text);

test("a date holds its Gregorian fields and nothing else", () => {
  const birthday = date("1990-03-10");
  expect({ ...birthday }).toStrictEqual({ year: 1990, month: 3, day: 10 });
  expect(fromCivil({ ...birthday, hour: 9 }, inZone("Asia/Tokyo"))).toEqual(at("1990-03-10T00:00:00Z"));
  expect(JSON.stringify({ birthday })).toBe('{"birthday":"1990-03-10"}');
});

test.each([
  ["2021-01-03", 7, 3, { year: 2020, week: 53 }],
  ["2024-12-30", 1, 365, { year: 2025, week: 1 }],
])("%s knows its place in the week and the year", (text, weekday, yearDay, isoWeek) => {
  expect(date(text)).toMatchObject({ weekday, yearDay, isoWeek });
});

describe("text", () => {
  test.each([
    [1990, "1990-03-15", "1990-03-15"],
    [1, "0001-03-15", "0001-03-15"],
    [0, "0000-03-15", "0001-03-15 BC"],
    [-43, "-000043-03-15", "0044-03-15 BC"],
    [12_345, "+012345-03-15", "12345-03-15"],
  ])("in year %d is %s, and %s for Postgres", (year, iso, postgres) => {
    const value = CivilDate.from({ year, month: 3, day: 15 });
    expect([`${value}`, value.toString("postgres")]).toEqual([iso, postgres]);
    expect([date(iso), date(postgres)]).toEqual([value, value]);
  });

  test("is the date of an Instant's, and reads back in both styles and with a sign", () => {
    forAll(finiteDates, (value) => {
      expect(`${value}T00:00:00Z`).toBe(`${value.start()}`);
      const texts = [`${value}`, value.toString("postgres"), `${value}`.replace(/^\d/, "+00$&")];
      expect(texts.map(date)).toEqual([value, value, value]);
    });
  });

  test.each([
    ["2023-02-29", "the month has 28 days"],
    ["0002-02-29 BC", "the month has 28 days"],
    ["2023-01-00", "the month has 31 days"],
    ["2023-13-01", "there is no month 13"],
    ["0000-01-01 BC", "there is no such year"],
    ["-000000-01-01", "there is no such year"],
    ["-0044-03-15 BC", "a year BC has no sign"],
    ...[
      "",
      "90-03-10",
      "1990-3-10",
      "03/10/1990",
      "03-10-1990",
      "1990-03-1x",
      "1990-03-10T00:00:00Z",
      "1990-03-10\n",
    ].map((text) => [text, 'write it like "1990-03-10"']),
  ])("%j is refused", (text, reason) => {
    expect(() => date(text)).toThrow(new RangeError(`invalid date ${JSON.stringify(text)}: ${reason}`));
  });

  test("is never taken for a date of another calendar, or the other way round", () => {
    expect(() => CivilDate.from("2565-05-12", { calendar: buddhist })).toThrow("text is Gregorian");
    expect(CivilDate.from("2022-05-12", { calendar: gregorian })).toEqual(date("2022-05-12"));
  });
});

describe("from", () => {
  test("reads fields in a calendar, and refuses a day that does not exist", () => {
    expect(`${CivilDate.from({ year: 2565n, month: 5, day: 12 }, { calendar: buddhist })}`).toBe("2022-05-12");
    expect(() => CivilDate.from({ year: 2024, month: 2, day: 30 })).toThrow("day must be from 1 to 29, got 30");
    expect(() => CivilDate.from({ year: 2024, month: 0, day: 1 })).toThrow("month must be from 1 to 12, got 0");
    expect(() => CivilDate.from({ year: 2024.5, month: 1, day: 1 })).toThrow("year must be an integer");
    expectSound(CivilDate.from({ year: -0, month: 1, day: 1 }));
  });

  test("reads the same fields by default as with a copy of the Gregorian calendar", () => {
    forAll(finiteDates, (value) => {
      expect(CivilDate.from({ ...value })).toEqual(CivilDate.from({ ...value }, { calendar: { ...gregorian } }));
    });
  });

  test.each([undefined, hebrew, japanese])("reads a date that knows its own calendar (%#)", (calendar) => {
    const expected = date("2024-10-03");
    for (const id of ["iso8601", "hebrew", "buddhist"]) {
      expect(CivilDate.from(Temporal.PlainDate.from("2024-10-03").withCalendar(id), { calendar })).toEqual(expected);
    }
    expect(CivilDate.from(expected, { calendar })).toEqual(expected);
  });

  test("reads a date from another copy of the package as Gregorian", async () => {
    vi.resetModules();
    const foreign = (await import("@gotime/civil")).CivilDate.from("2024-10-03");
    expect(() => MAX.equals(foreign)).toThrow("two copies of @gotime/civil");
    expect(CivilDate.from(foreign, { calendar: hebrew })).toEqual(date("2024-10-03"));
  });

  test("refuses fields that name another calendar", () => {
    const fields = { year: 5785, month: 1, day: 1, calendar: "hebrew" };
    expect(() => CivilDate.from(fields)).toThrow('the fields are of calendar "hebrew", not gregory');
    expect(`${CivilDate.from(fields, { calendar: hebrew })}`).toBe("2024-10-03");
  });

  test.each([new Date(0), Instant.MAX, null, undefined, 19_900_310])("refuses %s, which is no date", (value) => {
    expect(() => CivilDate.from(value)).toThrow(/date must be text .* \(use CivilDate\.(at|from)/);
  });
});

describe("arithmetic", () => {
  test("gives ages, days and month ends", () => {
    expect(date("2005-03-01").spanUntil(date("2024-02-29"))).toEqual({ years: 18, months: 11, days: 28 });
    expect(date("2024-03-11").daysUntil(date("2024-03-08"))).toBe(-3);
    expect(`${date("2023-01-31").add({ months: 1 })}`).toBe("2023-02-28");
    expect(`${date("2024-02-29").add({ years: 1, months: 1 })}`).toBe("2025-03-29");
    expect(`${date("2023-03-22").add({ years: 1 }, { calendar: chinese })}`).toBe("2024-03-10");
    expect(() => date("2023-01-31").add({ months: 1 }, { monthEnd: "reject" })).toThrow("has no day 31");
  });

  test("add is addDate in UTC, for parts of any size", () => {
    const part = fc.oneof(fc.constant(0), fc.integer({ min: -40, max: 40 }), integerArguments);
    const spans = fc.record({ years: part, months: part, days: part }, { requiredKeys: [] });
    forAll(finiteDates, spans, fc.constantFrom(undefined, "carry"), (value, span, monthEnd) => {
      const options = { monthEnd, overflow: saturate };
      expect(value.add(span, options)).toEqual(CivilDate.at(addDate(value.start(), span, options)));
    });
  });

  test("spans and days lead back to their end, and are those of spanBetween", () => {
    const units = fc.constantFrom("year", "month", "day");
    forAll(finiteDates, finiteDates, anyCalendar, units, (one, other, calendar, largestUnit) => {
      const span = one.spanUntil(other, { calendar, largestUnit });
      expectSound(span);
      expect(one.add(span, { calendar })).toEqual(other);
      expect(spanBetween(one.start(), other.start(), { calendar, largestUnit })).toMatchObject(span);
      const days = one.daysUntil(other);
      expect(one.add({ days })).toEqual(other);
      expect(CivilDate.compare(other, one)).toBe(Math.sign(days));
      expect([one.isBefore(other), one.equals(other), one.isAfter(other)]).toEqual([days > 0, days === 0, days < 0]);
    });
  });
});

describe("in a zone", () => {
  test("the date of an instant starts at the start of its day", () => {
    forAll(zonedPairs, ({ zone, one }) => {
      const options = { zone, overflow: saturate };
      const day = CivilDate.at(one, options);
      if (day !== MIN && day !== MAX) expect(day.start(options)).toEqual(startOf(one, "day", options));
    });
  });

  test("a day that is skipped starts with the next", () => {
    expect(date("2011-12-30").start(inZone("Pacific/Apia"))).toEqual(at("2011-12-31T00:00:00+14:00"));
  });
});

describe("the bounds", () => {
  test.each([
    [MIN, Instant.MIN, "-infinity", -1],
    [MAX, Instant.MAX, "infinity", 1],
  ])("%s is the day of a bound, and absorbs", (bound, instant, postgres, sign) => {
    expect(`${instant}`.split("T")[0]).toBe(`${bound}`);
    for (const offset of [-86_399, 0, 86_399]) {
      expect(CivilDate.at(instant, { zone: fixedZone(offset) })).toBe(bound);
      expect(bound.start({ zone: fixedZone(offset) })).toBe(instant);
    }
    for (const value of [`${bound}`, postgres, { ...bound }]) expect(date(value)).toBe(bound);
    expect(bound.toString("postgres")).toBe(postgres);
    expect(bound.add({ years: -sign })).toBe(bound);
    expect(() => bound.daysUntil(date("2024-01-01"))).toThrow("has no answer");
    expect(() => date("2024-01-01").spanUntil(bound)).toThrow("has no answer");
  });

  test("a date past one goes to the policy", () => {
    const last = date({ ...MAX, day: MAX.day - 1 });
    expect(last.add({ days: 1 })).toBe(MAX);
    expect(() => last.add({ days: 2 })).toThrow(OverflowError);
    expect(last.add({ years: -Infinity }, { overflow: saturate })).toBe(MIN);
    expect(() => date(`${"9".repeat(400)}-01-01`)).toThrow(OverflowError);
    expect(CivilDate.from({ year: -1e30, month: 1, day: 1 }, { overflow: saturate })).toBe(MIN);
    const far = { zone: fixedZone(1e6), overflow: orUndefined };
    expect(CivilDate.at(last.start(), far)).toBeUndefined();
    expect(last.start({ ...far, zone: fixedZone(-1e6) })).toBeUndefined();
  });
});

test("misuse is refused", () => {
  const day = date("2024-01-01");
  expect(() => day < day.add({ days: 1 })).toThrow("a CivilDate is not a number");
  expect(() => new CivilDate(2024, 1, 1)).toThrow("a CivilDate has no constructor");
  expect(() => day.equals("2024-01-01")).toThrow("other must be a CivilDate");
  expect(() => day.daysUntil(Temporal.PlainDate.from(day))).toThrow("other must be a CivilDate (use");
  expect(() => day.isBefore(structuredClone(day))).toThrow("structured clone");
  expect(() => day.add({ hours: 1 })).toThrow("span has a time part, but this adds whole dates");
  expect(() => day.add(1)).toThrow("span must be an object");
  expect(() => day.add({ days: 0.5 })).toThrow("days must be an integer");
  expect(() => day.start({ timeZone: "Asia/Tokyo" })).toThrow("the option is zone");
  expect(() => CivilDate.at(Instant.MAX, { timeZone: "Asia/Tokyo" })).toThrow("the option is zone");
  expect(() => day.toString("de")).toThrow("style must be one of iso, postgres");
});
