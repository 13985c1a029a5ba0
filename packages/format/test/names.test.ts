import { coptic, hebrew, persian } from "@gotime/calendars";
import { fixedZone, fromCivil, Instant, UTC } from "@gotime/core";
import { format, ParseError, parse } from "@gotime/format";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { czech, german, greek, numbered, russian, turkish, vietnamese } from "./sample-names.ts";

const monday = fromCivil({ year: 2021, month: 11, day: 1, hour: 15 });
const read = (layout, text, names) => parse(layout, text, { names, zone: UTC }).instant.toString();

describe("format", () => {
  test.each([
    ["Monday, 2. January 2006", german, "Montag, 1. November 2021"],
    ["2 January", russian, "1 ноября"],
    ["January _2", russian, "ноября  1"],
    ["January 2006", russian, "ноябрь 2021"],
    ["January 2006: Mon 02.01", russian, "ноябрь 2021: пн 01.11"],
    ["3 PM, 3 pm", russian, "3 ПП, 3 пп"],
    ["Mon Jan PM, in English", german, "Mon Nov PM, in English"],
    ["January", vietnamese, "tháng 11"],
  ])("writes %s", (layout, names, text) => {
    expect(format(monday, layout, { names })).toBe(text);
  });

  test("a short month has a form beside a day too", () => {
    const may = fromCivil({ year: 2021, month: 5, day: 9 });
    expect(format(may, "2 Jan 2006, Jan 2006", { names: russian })).toBe("9 мая 2021, май 2021");
  });

  test("the words are those of the zone's wall time, and stay out of later calls", () => {
    const zone = fixedZone(-16 * 3600);
    expect(format(monday, "Monday 2 January PM", { zone, names: russian })).toBe("воскресенье 31 октября ПП");
    expect(format(monday, "Monday 2 January PM", { zone })).toBe("Sunday 31 October PM");
  });

  test("months are those of the calendar", () => {
    const names = { months: numbered(13, (month) => `m${month}`), calendarId: "coptic" };
    expect(format(fromCivil({ year: 2023, month: 9, day: 11 }), "2 January", { calendar: coptic, names })).toBe(
      "6 m13",
    );
    const { weekdays } = german;
    expect(format(monday, "Monday January", { calendar: hebrew, names: { weekdays } })).toBe("Montag Heshvan");
  });

  test("months that do not fit the calendar are refused, where the layout names one", () => {
    const write = (calendar, names) => () => format(monday, "January", { calendar, names });
    expect(write(coptic, german)).toThrow(new RangeError("names.months must have 13 names, got 12"));
    expect(write(hebrew, german)).toThrow("names.months cannot name the months of calendar hebrew");
    const names = { ...german, calendarId: "gregory" };
    expect(write(persian, names)).toThrow("names has the months of calendar gregory, not those of persian");
    expect(format(monday, "Monday 01", { calendar: persian, names })).toBe("Montag 08");
  });
});

describe("parse", () => {
  test.each([
    ["1 ноября 2021", russian, "2021-11-01"],
    ["1 НОЯБРЬ 2021", russian, "2021-11-01"],
    ["1 марта 2021", russian, "2021-03-01"],
    ["1 červen 2021", czech, "2021-06-01"],
    ["1 ČERVENEC 2021", czech, "2021-07-01"],
    ["1 července 2021", czech, "2021-07-01"],
    ["1 tháng 1 2021", vietnamese, "2021-01-01"],
    ["1 Tháng\u00a012 2021", vietnamese, "2021-12-01"],
    ["1 Ma\u0308rz 2021", german, "2021-03-01"],
    ["1 NİSAN 2021", turkish, "2021-04-01"],
    ["1 NISAN 2021", turkish, "2021-04-01"],
    ["1 KASIM 2021", turkish, "2021-11-01"],
    ["1 ΜΑΪΟΥ 2021", greek, "2021-05-01"],
    [`1 ${"Μαΐου".toUpperCase()} 2021`, greek, "2021-05-01"],
    ["1 ΜΑΡΤΙΟΣ 2021", greek, "2021-03-01"],
  ])("reads %s", (text, names, date) => {
    expect(read("2 January 2006", text, names)).toBe(`${date}T00:00:00Z`);
  });

  test("reads the day periods in any case, around noon and midnight", () => {
    const hours = ["12 дп", "1 ДП", "12 пп", "11 Пп"].map((text) => read("3 PM", text, russian).slice(11, 13));
    expect(hours).toEqual(["00", "01", "12", "23"]);
    expect(read("3 PM", "11 PM", german)).toBe("0000-01-01T23:00:00Z");
  });

  test.each([
    ["2 January", "1 November", 2, ' as "2 January": cannot parse "November" as "January"'],
    ["2 January", "1 маяк", 5, ': extra text: "к"'],
    ["2 January", "1 мая\u0301", 5, ': extra text: "\u0301"'],
    ["2 January", "31 ноября", 9, ": day out of range"],
    ["January 01", "май 06", 6, ': "май" is not month 6'],
    ["January 002", "май 001", 7, ": day-of-year does not match month"],
    ["2006 002", "2021 366", 8, ": day-of-year out of range"],
    ["2006", "20211", 4, ': extra text: "1"'],
  ])("by %s refuses %s, in letters that can be read", (layout, text, index, detail) => {
    expect(() => read(layout, text, russian)).toThrow(new ParseError(`parsing time "${text}"${detail}`, index));
  });

  test("a name that two months or both day periods share is not guessed at", () => {
    const names = { shortMonths: [..."JFMAMJJASOND"], dayPeriods: ["m", "M"] };
    expect(() => read("Jan", "J", names)).toThrow('"J" could be month 1 or 6 or 7');
    expect(read("Jan 01", "J 06", names)).toBe("0000-06-01T00:00:00Z");
    expect(() => read("3 PM", "3 m", names)).toThrow('"m" is both AM and PM');
  });

  test("reads what format writes, in upper and lower case too", () => {
    const layouts = fc.constantFrom("Monday, 2 January 2006 3:04:05 PM -0700", "Mon Jan 2006 002 03:04:05pm -07");
    const languages = fc.constantFrom(russian, { ...russian, ...vietnamese, monthsBesideDay: undefined });
    const cases = fc.constantFrom("toString", "toUpperCase", "toLowerCase");
    const property = fc.property(fc.integer(), layouts, languages, cases, (seconds, layout, names, change) => {
      const instant = Instant.fromUnix(seconds);
      const text = format(instant, layout, { names, zone: fixedZone(7200) });
      expect(parse(layout, text[change](), { names }).instant).toEqual(instant);
    });
    fc.assert(property, { seed: 1918, numRuns: 500 });
  });
});

test.each([
  ["de", TypeError, 'names must be an object such as { months, weekdays }, got "de"'],
  [null, TypeError, "names must be an object"],
  [german.months, TypeError, "names must be an object"],
  [Promise.resolve(german), TypeError, "names must be an object"],
  [{ month: german.months }, TypeError, 'dayPeriods and calendarId, got "month"'],
  [{ months: "Januar" }, TypeError, 'names.months must be an array of strings, got "Januar"'],
  [{ months: german.weekdays }, RangeError, "names.months must have 12 names, got 7"],
  [{ ...german, monthsBesideDay: [] }, RangeError, "names.monthsBesideDay must have 12 names, got 0"],
  [{ weekdays: german.months }, RangeError, "names.weekdays must have 7 names, got 12"],
  [{ dayPeriods: ["", "nachm."] }, TypeError, 'names.dayPeriods[0] must be a string that is not empty, got ""'],
  [{ dayPeriods: ["vorm.", 1] }, TypeError, "names.dayPeriods[1] must be a string that is not empty, got 1"],
  [{ monthsBesideDay: german.months }, TypeError, "names.monthsBesideDay needs names.months"],
  [{ calendarId: persian }, TypeError, "names.calendarId must be a string"],
  [{ ...german, calendarId: "persian" }, RangeError, "names has the months of calendar persian, not those of gregory"],
])("both refuse the names %j", (names, kind, message) => {
  for (const call of [() => format(monday, "January", { names }), () => read("January", "Mai", names)]) {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  }
});
