import { hebrew } from "@gotime/calendars";
import { CivilDate, CivilDateTime, roundTo, startOf, startOfNext, TimeOfDay } from "@gotime/civil";
import { OverflowError, saturate } from "@gotime/core";
import { format } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll } from "../../../core/test/arbitraries.ts";

const date = CivilDate.from("2024-03-31");
const time = TimeOfDay.from("09:30:15.123456789");
const dateTime = date.atTime(time);

describe("with", () => {
  const field = (min, max) => fc.integer({ min, max });
  const changes = fc.record(
    {
      year: field(-9999, 9999),
      month: field(1, 12),
      hour: field(0, 23),
      second: field(0, 59),
      millisecond: field(0, 999),
      microsecond: field(0, 999),
    },
    { requiredKeys: ["second"] },
  );

  test("agrees with Temporal", () => {
    forAll(changes, (fields) => {
      expect(`${dateTime.with(fields)}`).toBe(`${Temporal.PlainDateTime.from(`${dateTime}`).with(fields)}`);
      expect(`${time.with(fields)}`).toBe(`${Temporal.PlainTime.from(`${time}`).with(fields)}`);
    });
  });

  test("a day that the month lacks follows monthEnd, unless the caller gave it", () => {
    expect(`${date.with({ month: 2 })}`).toBe("2024-02-29");
    expect(`${date.with({ month: 2 }, { monthEnd: "carry" })}`).toBe("2024-03-02");
    expect(() => date.with({ month: 2 }, { monthEnd: "reject" })).toThrow("has no day 31");
    expect(() => date.with({ month: 2, day: 30 })).toThrow("day must be from 1 to 29");
  });

  test("nanosecond alone is the whole fraction", () => {
    expect(`${time.with({ nanosecond: 0 })}`).toBe("09:30:15");
  });

  test("the bounds absorb, and a far year overflows", () => {
    expect(CivilDate.MAX.with({ year: 2024 })).toBe(CivilDate.MAX);
    expect(CivilDateTime.MIN.with({ hour: 23 })).toBe(CivilDateTime.MIN);
    expect(() => date.with({ year: 1e12 })).toThrow(OverflowError);
    expect(dateTime.with({ year: -(10n ** 30n) }, { overflow: saturate })).toBe(CivilDateTime.MIN);
  });

  test.each([{}, { days: 3 }, { hour: 9 }, undefined, Temporal.PlainDate.from("2024-03-04[u-ca=hebrew]")])(
    "%o is refused",
    (fields) => {
      expect(() => date.with(fields)).toThrow("fields must be a plain object with one or more of year, month, day");
    },
  );
});

test("atTime takes what TimeOfDay.from does", () => {
  for (const given of [
    "09:30:00.25",
    { hour: 9, minute: 30, millisecond: 250 },
    Temporal.PlainTime.from("09:30:00.25"),
  ])
    expect(`${date.atTime(given)}`).toBe("2024-03-31T09:30:00.25");
  expect(CivilDate.MAX.atTime("23:00")).toBe(CivilDateTime.MAX);
  expect(CivilDate.MIN.atTime("23:00")).toBe(CivilDateTime.MIN);
});

test("daysInMonth, isFinite and durationUntil", () => {
  expect(
    [date, date.with({ month: 2 }), dateTime.with({ year: 1900, month: 2 })].map((each) => each.daysInMonth),
  ).toEqual([31, 29, 28]);
  expect([date, dateTime, CivilDate.MIN, CivilDateTime.MAX].map((each) => each.isFinite)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(`${time.durationUntil(TimeOfDay.from("09:00"))}`).toBe("-30m15.123456789s");
});

describe("starts of units", () => {
  test.each([
    [() => startOf(date, "week"), "2024-03-25"],
    [() => startOf(date, "week", { weekStart: 7, zone: loadZone("Asia/Tokyo") }), "2024-03-31"],
    [() => startOf(date, "year", { calendar: hebrew }), "2023-09-16"],
    [() => startOfNext(date, "quarter"), "2024-04-01"],
    [() => roundTo(date.with({ day: 16 }), "month"), "2024-03-01"],
    [() => roundTo(date.with({ day: 17 }), "month"), "2024-04-01"],
    [() => startOf(dateTime, "month"), "2024-03-01T00:00:00"],
    [() => startOfNext(dateTime, "minute", { step: 15 }), "2024-03-31T09:45:00"],
    [() => roundTo(dateTime, "second"), "2024-03-31T09:30:15"],
  ])("%s", (call, expected) => expect(`${call()}`).toBe(expected));

  test("a date has no hour", () => {
    expect(() => startOf(date, "hour")).toThrow(RangeError);
  });

  test("the bounds absorb, and a policy is handed the bound of the same type", () => {
    for (const find of [startOf, startOfNext, roundTo])
      for (const bound of [CivilDate.MIN, CivilDate.MAX, CivilDateTime.MIN, CivilDateTime.MAX])
        expect(find(bound, "year")).toBe(bound);
    const [first, last] = [CivilDate.from("-292277022657-01-28"), CivilDateTime.from("+292277026596-12-04T01:00")];
    expect(() => startOf(first, "month")).toThrow(OverflowError);
    expect(startOf(first, "month", { overflow: saturate })).toBe(CivilDate.MIN);
    expect(startOfNext(last, "day", { overflow: saturate })).toBe(CivilDateTime.MAX);
  });
});

test("format takes each type, and refuses a layout that asks for more", () => {
  expect(format(date, "Monday 2 January 2006, 002")).toBe("Sunday 31 March 2024, 091");
  expect(format(date, "2 January 2006", { calendar: hebrew })).toBe("21 Adar II 5784");
  expect(format(time, "3:04:05.000PM")).toBe("9:30:15.123AM");
  expect(format(dateTime, "2006-01-02 15:04:05", { zone: loadZone("Asia/Tokyo") })).toBe("2024-03-31 09:30:15");
  expect(() => format(date, "2006 15")).toThrow(
    new RangeError('a CivilDate has no time, but the layout "2006 15" has "15"'),
  );
  expect(() => format(time, "Mon 15")).toThrow("a TimeOfDay has no date");
  expect(() => format(dateTime, "2006-01-02T15:04:05Z07:00")).toThrow("a CivilDateTime has no zone");
});

describe("Temporal's text", () => {
  test.each(["auto", "always", "critical"])("is read with calendarName %s", (calendarName) => {
    const plain = Temporal.PlainDateTime.from(`${dateTime}[u-ca=hebrew]`);
    expect(CivilDateTime.from(plain.toString({ calendarName }))).toEqual(dateTime);
    expect(CivilDate.from(plain.toPlainDate().toString({ calendarName }))).toEqual(date);
  });

  test.each([
    ["[!foo=bar]", "the critical annotation"],
    ["[u-ca=hebrew][!u-ca=coptic]", "two calendars"],
    ["[Europe/Paris]", "zone would be lost"],
    ["[u-ca=hebrew]x", "extra text"],
    ["[u-ca=hebrew", 'expected "]"'],
  ])("%s is refused", (tail, message) => {
    for (const value of [date, time, dateTime]) {
      expect(value.constructor.from(`${value}[foo=bar]`)).toEqual(value);
      expect(() => value.constructor.from(`${value}${tail}`)).toThrow(message);
    }
  });
});

test("the index that map passes is named, with the cure", () => {
  expect(() => ["2024-03-04"].map(CivilDate.from)).toThrow("if map passed an index, write map((x) => f(x))");
});
