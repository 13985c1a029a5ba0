import * as calendars from "@gotime/calendars";
import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { fixedZone, Instant } from "@gotime/core";
import { Duration, parseLongDuration } from "@gotime/duration";
import { formatLocale, formatUnits } from "@gotime/locale";
import { expect, test } from "vitest";

const t = Instant.fromUnix(1709528767);
const intl = (locale, options, millis = 1709528767000) =>
  new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options }).format(millis);
const plain = (text) => text.replace(/\s/g, " ");

test("a pattern with the year of the week is written as Intl writes it, but with the date's year", () => {
  const options = { year: "numeric", month: "short" };
  expect(formatLocale(t, "gd", options)).toBe(intl("gd", options));
  expect(formatLocale(CivilDate.from("2024-12-31"), "gd", options)).toBe(intl("gd", options, Date.UTC(2024, 11, 15)));
  expect(formatLocale(CivilDate.from("2021-01-01"), "gd", options)).toBe(intl("gd", options, Date.UTC(2021, 0, 15)));
});

test("a pattern that has the Gregorian year in another calendar is refused", () => {
  const options = { year: "numeric", month: "numeric", calendar: calendars.buddhist };
  expect(() => formatLocale(t, "ksh", options)).toThrow("the year of the week");
});

test("a date whose month or year differs in Intl is refused", () => {
  const { chinese, persian } = calendars;
  const long = (date, calendar) => formatLocale(CivilDate.from(date), "en", { dateStyle: "long", calendar });
  expect(() => long("1987-08-01", chinese)).toThrow("has another date");
  expect(long("2023-04-01", chinese)).toMatch(/^Second Monthbis 11, 2023/);
  for (const field of ["year", "month"]) {
    const fromEpochDay = (day) => ({ ...persian.fromEpochDay(day), eraYear: undefined, [field]: 5 });
    expect(() => long("2024-03-04", { ...persian, fromEpochDay })).toThrow("has another date");
  }
});

test.each(Object.values(calendars).filter(({ id }) => id !== "julian"))(
  "Intl agrees with $id on a year of dates",
  (calendar) => {
    for (let days = 0; days < 400; days += 13) {
      expect(formatLocale(CivilDate.from("2023-09-20").add({ days }), "en", { calendar })).toMatch(/\d/);
    }
  },
);

test("a year before 1 has its era", () => {
  const ides = CivilDateTime.from("0044-03-15 12:00:00 BC");
  expect(formatLocale(ides.date, "en", { dateStyle: "long" })).toBe("March 15, 44 BC");
  expect(formatLocale(ides.date, "en", { year: "numeric" })).toBe("44 BC");
  expect(formatLocale(ides.date, "en", { month: "long" })).toBe("March");
  expect(plain(formatLocale(ides.toInstant(), "en", { timeStyle: "short" }))).toBe("12:00 PM");
  expect(
    formatLocale(ides.toInstant(), "en", { dateStyle: "short", timeStyle: "long", zone: fixedZone(3600) }),
  ).toMatch(/44 BC.*1:00:00.PM GMT\+1$/);
});

test("only the locale that Intl chose can name a calendar", () => {
  expect(formatLocale(t, ["th", "en-u-ca-gregory"], { dateStyle: "long" })).toContain("2024");
  expect(formatLocale(t, ["tlh", "th-u-ca-buddhist"], { dateStyle: "long" })).toContain("2567");
});

test.each(["he", "ar", "ar-EG", "en"])("a sign always shows in %s", (locale) => {
  for (const style of ["long", "short", "narrow"]) {
    for (const count of [1, 2, 3]) {
      const write = (value) => formatUnits(value, locale, { style });
      expect(write(Duration.hours(-count))).toMatch(/[-−]/);
      expect(write({ days: count, time: Duration.hours(-count) })).toMatch(/\+.*[-−]/);
    }
  }
});

test("parseLongDuration reads a Duration's narrow English units", () => {
  const duration = Duration.seconds(-183_723.004005);
  expect(parseLongDuration(formatUnits(duration, "en", { style: "narrow" }))).toEqual(duration);
});

test("times with no zone show what they have, and refuse what they lack", () => {
  const dateTime = CivilDateTime.from("2024-03-04T13:40:05");
  expect(formatLocale(dateTime, "de", { zone: fixedZone(3600) })).toBe("4.3.2024, 13:40:05");
  expect(formatLocale(dateTime, "de", { dateStyle: "long", timeStyle: "full" })).toBe("4. März 2024 um 13:40:05");
  expect(formatLocale(dateTime.time, "de")).toBe("13:40:05");
  expect(plain(formatLocale(TimeOfDay.from("00:00"), "en", { timeStyle: "short" }))).toBe("12:00 AM");
  expect(() => formatLocale(dateTime.time, "de", { dateStyle: "long" })).toThrow("a TimeOfDay has no date");
  expect(() => formatLocale(dateTime, "de", { timeZoneName: "short" })).toThrow("a CivilDateTime has no zone");
  expect(() => formatLocale(CivilDateTime.MAX, "de")).toThrow("outside Intl's range");
});
