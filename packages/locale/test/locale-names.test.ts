import { buddhist, chinese, coptic, hebrew, islamicCivil, julian, persian } from "@gotime/calendars";
import { fromCivil, gregorian, UTC } from "@gotime/core";
import { format, parse, parseInCalendar } from "@gotime/format";
import { describe, expect, test } from "vitest";
import { localeNames } from "../src/index.ts";
import { LOCALES } from "./locales.ts";

/** Every month and weekday, before noon and after. */
const TIMES = Array.from({ length: 24 }, (_, n) => fromCivil({ year: 2021, month: (n % 12) + 1, day: n + 1, hour: n }));
const LAYOUTS = ["Monday, 2 January 2006 3:04 PM", "Mon Jan 2 2006 03pm", "January 2006 (02) 15", "Jan 2006, 02 15"];

function intlPart(locale, options, type, instant) {
  const formatter = new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", ...options });
  return formatter.formatToParts(instant.toDate()).find((part) => part.type === type)?.value;
}

test("German and Russian layouts have the month's form that their place needs", () => {
  const day = fromCivil({ year: 2021, month: 11, day: 1 });
  expect(format(day, "Monday, 2. January 2006", { names: localeNames("de") })).toBe("Montag, 1. November 2021");
  const names = localeNames("ru");
  expect([format(day, "2 January", { names }), format(day, "January 2006", { names })]).toEqual([
    "1 ноября",
    "ноябрь 2021",
  ]);
  for (const text of ["1 ноября 2021", "1 НОЯБРЬ 2021"]) {
    expect(parse("2 January 2006", text, { names, zone: UTC }).instant).toEqual(day);
  }
});

test("a Greek month with a year is the one that Intl writes with a year", () => {
  const { months, monthsBesideDay } = localeNames("el");
  expect(months[0]).toBe(intlPart("el", { month: "long", year: "numeric" }, "month", TIMES[0]));
  expect(months[0]).not.toBe(monthsBesideDay[0]);
});

describe.each(LOCALES)("%s", (locale) => {
  const names = localeNames(locale);

  test("the names are Intl's", () => {
    for (const instant of TIMES.filter((_, index) => index % 5 === 0)) {
      const written = (layout: string) => format(instant, layout, { names });
      expect(written("Monday")).toBe(intlPart(locale, { weekday: "long" }, "weekday", instant));
      expect(written("Mon")).toBe(intlPart(locale, { weekday: "short" }, "weekday", instant));
      expect(written("PM")).toBe(intlPart(locale, { hour: "numeric", hour12: true }, "dayPeriod", instant));
      const besideDay = intlPart(locale, { month: "long", day: "numeric" }, "month", instant);
      const alone = instant
        .toDate()
        .toLocaleDateString(locale, { month: "long", calendar: "gregory", timeZone: "UTC" });
      if (locale !== "el") expect(written("January")).toBe(alone);
      expect(written("2 January")).toBe(`${written("2")} ${/\p{L}/u.test(besideDay) ? besideDay : written("January")}`);
    }
  });

  test("each month has a name of its own, which is no bare number", () => {
    for (const list of [names.months, names.monthsBesideDay, names.shortMonths, names.shortMonthsBesideDay]) {
      expect(new Set(list.filter((name) => /\p{L}/u.test(name))).size).toBe(12);
    }
  });

  test("layouts round-trip, in any letter case", () => {
    for (const layout of LAYOUTS) {
      for (const instant of TIMES) {
        const text = format(instant, layout, { names });
        for (const spelling of [text, text.toLocaleUpperCase(locale), text.toLocaleLowerCase(locale)]) {
          expect(parse(layout, spelling, { names, zone: UTC }).instant, spelling).toEqual(instant);
        }
      }
    }
  });
});

test.each([
  ["fa", persian],
  ["ar", islamicCivil],
  ["fr", coptic],
  ["th", buddhist],
])("the months of another calendar are Intl's in %s, and round-trip", (locale, calendar) => {
  const names = localeNames(locale, { calendar });
  for (let month = 1; month <= calendar.monthsInYear(1700); month++) {
    const instant = fromCivil({ year: 1700, month, day: 4 }, { calendar });
    const recent = fromCivil({ year: calendar.fromEpochDay(20_000).year, month, day: 4 }, { calendar });
    const name = intlPart(locale, { calendar: calendar.id, month: "long", day: "numeric" }, "month", recent);
    const text = format(instant, "2 January 2006", { calendar, names });
    expect(text).toBe(`4 ${name} 1700`);
    expect(parseInCalendar("2 January 2006", text, calendar, { names, zone: UTC }).instant).toEqual(instant);
  }
});

test("the Julian calendar, which Intl lacks, has the Gregorian names", () => {
  expect(localeNames("ru", { calendar: julian })).toEqual({ ...localeNames("ru"), calendarId: "julian" });
});

test("a calendar whose months cannot be named by number is refused", () => {
  expect(() => localeNames("he", { calendar: hebrew })).toThrow(/calendar hebrew cannot be listed by number/);
  expect(() => localeNames("zh", { calendar: chinese })).toThrow(/calendar chinese cannot be listed by number/);
  const fiscal = { ...gregorian, id: "fiscal", monthName: undefined };
  expect(() => localeNames("en", { calendar: fiscal })).toThrow('Intl has no calendar "fiscal"');
});

test("names are Gregorian whatever the tag says, and do not pass for another calendar's", () => {
  expect(localeNames("fa-u-ca-persian")).toEqual(localeNames("fa"));
  expect(() => format(TIMES[0], "January", { calendar: persian, names: localeNames("fa") })).toThrow(RangeError);
});

test("one caller cannot change the names of the next", () => {
  const names = localeNames("de");
  expect([names, ...Object.values(names)].every(Object.isFrozen)).toBe(true);
});
