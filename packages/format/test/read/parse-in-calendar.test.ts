import * as calendars from "@gotime/calendars";
import { fixedZone, fromCivil, gregorian, Instant, orUndefined, saturate, UTC } from "@gotime/core";
import { DateOnly, format, ParseError, parse, parseInCalendar, RFC3339Nano } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fiscal } from "../../../../examples/fiscal-calendar/fiscal-calendar.ts";
import { instants } from "../../../core/test/arbitraries.ts";
import { german, numbered } from "../sample-names.ts";

const { buddhist, chinese, coptic, hebrew, islamicUmalqura, julian, persian, roc } = calendars;
const nameless = { ...coptic, id: "nameless", monthName: undefined };
const read = (layout, text, calendar, names) => parseInCalendar(layout, text, calendar, { zone: UTC, names }).instant;

test.each([
  ["02/01/2006", "12/05/2565", buddhist, "2022-05-12"],
  ["02/01/06", "12/05/65", buddhist, "2022-05-12"],
  ["02/01/06", "01/01/12", buddhist, "1969-01-01"],
  ["02/01/06", "31/12/11", buddhist, "2068-12-31"],
  ["20060102", "25670229", buddhist, "2024-02-29"],
  [DateOnly, "0115-01-01", roc, "2026-01-01"],
  [DateOnly, "1900-02-29", julian, "1900-03-13"],
  [DateOnly, "-0043-03-15", julian, "-000043-03-13"],
  [DateOnly, "1404-02-31", persian, "2025-05-21"],
  [DateOnly, "1739-13-06", coptic, "2023-09-11"],
  ["2006 002", "5784 383", hebrew, "2024-10-02"],
  ["2 January 2006", "1 Adar I 5784", hebrew, "2024-02-10"],
  ["2 January 2006", "14 ADAR II 5784", hebrew, "2024-03-24"],
  ["2 January 2006", "14 adar 5785", hebrew, "2025-03-14"],
  ["2 January 2006", "15 Nisan 5784", hebrew, "2024-04-23"],
  ["2 January 2006", "15 Nisan 5785", hebrew, "2025-04-13"],
  ["2 January 2006", "6 Rabi' II 1443", islamicUmalqura, "2021-11-11"],
  ["Jan 2, 2006", "Mo2bis 1, 2023", chinese, "2023-03-22"],
])("by %s, reads %s", (layout, text, calendar, date) => {
  expect(read(layout, text, calendar).toString()).toBe(`${date}T00:00:00Z`);
});

test.each([
  [DateOnly, "2565-02-29", buddhist, "day out of range"],
  [DateOnly, "1404-07-31", persian, "day out of range"],
  [DateOnly, "5785-13-01", hebrew, "month out of range"],
  [DateOnly, "5785-00-01", hebrew, "month out of range"],
  [DateOnly, "115-01-01", roc, 'cannot parse "115-01-01" as "2006"'],
  ["2006 002", "5785 356", hebrew, "day-of-year out of range"],
  ["2006 002", "5785 000", hebrew, "day-of-year out of range"],
  ["2006 002 02", "5785 031 02", hebrew, "day-of-year does not match day"],
  ["2 January 2006", "1 Adar I 5785", hebrew, 'year 5785 has no month "Adar I"'],
  ["2 January 2006", "1 Adar 5784", hebrew, 'year 5784 has no month "Adar"'],
  ["2 January 2006", "1 March 5784", hebrew, 'cannot parse "March 5784" as "January"'],
  ["January (1) 2006", "Nisan (7) 5784", hebrew, '"Nisan" is not month 7'],
  ["Jan 2006", "Mo2bis 2024", chinese, 'year 2024 has no month "Mo2bis"'],
])("by %s, refuses %s", (layout, text, calendar, message) => {
  expect(() => read(layout, text, calendar)).toThrow(ParseError);
  expect(() => read(layout, text, calendar)).toThrow(message);
});

describe.each([gregorian, ...Object.values(calendars), fiscal, nameless])("$id", (calendar) => {
  test("reads what format writes, from bound to bound", () => {
    const layouts = fc.constantFrom(
      RFC3339Nano,
      "Monday, 2 January 2006 3:04:05.999999999 PM -07:00",
      "Jan _2 15:04:05.000000000 -0700 2006",
      "20060102150405.999999999Z07",
      "2006002 January/Jan/1 150405,999999999 -07",
    );
    const times = fc.oneof(
      fc.constantFrom(Instant.MIN, Instant.MAX),
      instants.map((nanos) => Instant.fromUnixNano(nanos)),
      fc.integer().map((seconds) => Instant.fromUnix(seconds * 4)),
    );
    const property = fc.property(times, layouts, fc.integer({ min: -12, max: 14 }), (instant, layout, hours) => {
      const text = format(instant, layout, { calendar, zone: fixedZone(hours * 3600) });
      expect(parseInCalendar(layout, text, calendar).instant).toEqual(instant);
    });
    fc.assert(property, { seed: 622, numRuns: 200 });
  });
});

test.each([chinese, calendars.dangi])("reads each of the twelve leap months of $id", (calendar) => {
  const names = new Set();
  for (let year = 5000; year < 5400; year++) {
    for (let month = 2; month <= calendar.monthsInYear(year); month++) {
      const name = calendar.monthName(year, month, "long");
      if (!name.endsWith("bis")) continue;
      names.add(name);
      expect(read("January 2006", `${name} ${year}`, calendar)).toEqual(
        fromCivil({ year, month, day: 1 }, { calendar }),
      );
    }
  }
  expect(names.size).toBe(12);
});

test("takes names for the calendar's months, and keeps its own where they have none", () => {
  const months = numbered(13, (month) => `mois ${month}`);
  expect(read("2 January 2006", "6 Mois 13 1739", coptic, { months }).toString()).toBe("2023-09-11T00:00:00Z");
  const { weekdays } = german;
  expect(read("Monday 2 January 2006", "Freitag 14 Adar 5785", hebrew, { weekdays }).toString()).toBe(
    "2025-03-14T00:00:00Z",
  );
  expect(() => read("January", "Mai", hebrew, german)).toThrow("cannot name the months of calendar hebrew");
  expect(() => read("January", "Mai", coptic, german)).toThrow("names.months must have 13 names, got 12");
});

test("places a wall time as parse does", () => {
  const zone = loadZone("America/New_York");
  const layout = "2006-01-02 15:04";
  const options = { zone, disambiguation: "later" };
  expect(parseInCalendar(layout, "2569-11-01 01:30", buddhist, options)).toEqual(
    parse(layout, "2026-11-01 01:30", options),
  );
  expect(() => parseInCalendar(layout, "2569-11-01 01:30", buddhist)).toThrow("it has no offset, so pass { zone }");
});

test.each(["999999999999", "1000000000001", "9".repeat(400)])("the year %s goes to the overflow policy", (year) => {
  const zone = loadZone("Asia/Jerusalem");
  const parseYear = (text, overflow) => parseInCalendar("2006", text, hebrew, { zone, overflow }).instant;
  expect(() => parseYear(year)).toThrow(RangeError);
  expect(parseYear(year, orUndefined)).toBeUndefined();
  expect([parseYear(`-${year}`, saturate), parseYear(year, saturate)]).toEqual([Instant.MIN, Instant.MAX]);
});

test.each([
  ["2006Jan2", "12345Mar4"],
  ["2006Mon 1 2", "12345Sun 3 4"],
  ["2006PM 1 2", "12345AM 3 4"],
  ["2006.000 1 2", "12345.000 3 4"],
  ["2006Z07 1 2", "12345Z 3 4"],
])("a year of five digits ends where %j goes on with no digit", (layout, text) => {
  expect(`${read(layout, text, gregorian)}`).toBe("+012345-03-04T00:00:00Z");
});

test.each([
  ["20061 2", "20243 4"],
  ["2006_2 1", "2024 4 3"],
  ["20061 2", "202403 4"],
])("a year has four digits where the next number of %j can vary in width", (layout, text) => {
  expect(`${read(layout, text, gregorian)}`).toBe("2024-03-04T00:00:00Z");
});

test("no calendar has a day 0", () => {
  for (const calendar of [gregorian, hebrew])
    expect(() => read(DateOnly, "2024-01-00", calendar)).toThrow("day out of range");
});
