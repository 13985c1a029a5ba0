import { buddhist, hebrew, japanese, julian, persian } from "@gotime/calendars";
import { CivilDate } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { fixedZone, fromCivil, Instant } from "@gotime/core";
import { loadZone, posixZone } from "@gotime/zones";
import { expect, test } from "vitest";
import { formatLocale } from "../src/index.ts";
import { LOCALES } from "./locales.ts";

const intl = (instant, locale, options) =>
  new Intl.DateTimeFormat(locale, { calendar: "gregory", timeZone: "UTC", ...options }).format(
    Number(instant.unixMilli),
  );

const NOON = fromCivil({ year: 2024, month: 7, day: 1, hour: 12 });
/** Both passes of New York's fold, a fraction before 1970, and local mean time. */
const TIMES = [NOON, ...[1730611800, 1730615400, -1, -4e9].map((seconds) => Instant.fromUnix(seconds, 999_999_999))];
const OPTIONS = [
  {},
  { dateStyle: "full", timeStyle: "full" },
  { dateStyle: "medium", timeStyle: "short" },
  { hour: "numeric", minute: "2-digit", second: "2-digit", fractionalSecondDigits: 3, timeZoneName: "short" },
];

test.each(LOCALES)("an instant and a date in %s are as Intl writes them", (locale) => {
  for (const options of OPTIONS) {
    for (const timeZone of ["UTC", "America/New_York"]) {
      const formatter = new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone });
      expect(TIMES.map((instant) => formatLocale(instant, locale, { ...options, zone: loadZone(timeZone) }))).toEqual(
        TIMES.map((instant) => formatter.format(Number(instant.unixMilli))),
      );
    }
  }
  const date = formatLocale(CivilDate.at(NOON), locale, { dateStyle: "full", zone: fixedZone(-50_000) });
  expect(date).toBe(intl(NOON, locale, { dateStyle: "full" }));
});

test.each([
  ["a fixed zone", fixedZone(19_800), "17:30:00", "GMT+5:30", "GMT+05:30"],
  ["an offset with seconds", fixedZone(-17_762), "07:03:58", "GMT-4:56:02", "GMT-04:56:02"],
  ["a POSIX rule", posixZone("CET-1CEST,M3.5.0,M10.5.0/3"), "14:00:00", "GMT+2", "GMT+02:00"],
  ["a parsed offset", time.ToZone(time.Parse("-0700", "-1000").Location()), "02:00:00", "GMT-10", "GMT-10:00"],
  ["a name that Intl has at another offset", fixedZone(3600, "Asia/Tokyo"), "13:00:00", "GMT+1", "GMT+01:00"],
])("%s shows its own wall time, and is named by its offset", (_, zone, clock, short, long) => {
  const written = (timeStyle) => formatLocale(NOON, "en-GB", { timeStyle, zone });
  expect(["medium", "long", "full"].map(written)).toEqual([clock, `${clock} ${short}`, `${clock} ${long}`]);
});

test("Intl's name for a zone is used just while the two agree, to the second", () => {
  const zone = fixedZone(-4 * 3600, "America/New_York");
  const written = (seconds) => formatLocale(Instant.fromUnix(seconds), "en", { timeZoneName: "long", zone });
  const end = 1730613600;
  expect(written(end - 1)).toBe(intl(Instant.fromUnix(end - 1), "en", { timeZoneName: "long", timeZone: zone.name }));
  expect([written(end), written(end + 1e6)]).toEqual(Array(2).fill(expect.stringContaining("GMT-04:00")));
});

test.each(LOCALES)("the name of UTC is not left in %s for another zone", (locale) => {
  for (const instant of [NOON, Instant.fromUnix(-4e9)]) {
    for (const timeZoneName of ["short", "long", "longOffset", "shortGeneric"] as const) {
      expect(formatLocale(instant, locale, { timeZoneName, zone: fixedZone(19_800, "Local") })).toMatch(/GMT\+0?5:30/);
    }
  }
});

test("compat-go's Local works", () => {
  const local = time.FromInstant(NOON, time.Local);
  const zone = time.ToZone(time.Local);
  expect(formatLocale(NOON, "en-GB", { timeStyle: "long", zone })).toContain(local.Format("15:04:05"));
});

test.each([hebrew, persian, japanese, buddhist])("a date in calendar $id is Intl's", (calendar) => {
  const expected = intl(NOON, "fr", { dateStyle: "long", calendar: calendar.id });
  expect(formatLocale(NOON, "fr", { dateStyle: "long", calendar })).toBe(expected);
  expect(formatLocale(CivilDate.at(NOON), "fr", { dateStyle: "long", calendar })).toBe(expected);
  expect(formatLocale(NOON, `fr-u-ca-${calendar.id}`, { dateStyle: "long" })).toBe(expected);
});

test("a calendar that Intl lacks, or has another date in, is refused", () => {
  expect(() => formatLocale(NOON, "en", { calendar: julian })).toThrow('Intl has no calendar "julian"');
  const sighted = { ...persian, fromEpochDay: (day) => persian.fromEpochDay(day - 1) };
  expect(() => formatLocale(NOON, "en", { calendar: sighted })).toThrow(/calendar persian has another date for 2024/);
});

test("Intl's range ends where a Date's does, and a bound is outside it", () => {
  for (const sign of [1, -1]) {
    const last = Instant.fromUnixMilli(sign * 8.64e15);
    expect(formatLocale(last, "en")).toBe(sign > 0 ? "9/13/275760" : "4/20/271822 BC");
    expect(formatLocale(last, "en", { timeStyle: "long" })).toContain("12:00:00");
    expect(() => formatLocale(last, "en", { zone: fixedZone(sign) })).toThrow(/outside Intl's range/);
  }
  for (const value of [Instant.MIN, Instant.MAX, CivilDate.MIN, CivilDate.MAX, Instant.fromUnix(1e13)]) {
    expect(() => formatLocale(value, "en")).toThrow(`${value} is outside Intl's range`);
  }
});

test.each([{ timeStyle: "short" }, { minute: "numeric" }, { dayPeriod: "long" }, { timeZoneName: "short" }])(
  "a CivilDate has nothing to show for %o",
  (options) => expect(() => formatLocale(CivilDate.at(NOON), "en", options)).toThrow(/CivilDate has no time/),
);

test("what is not gotime's is refused", () => {
  for (const value of [new Date(), time.Now(), "2024-07-01", undefined, { year: 2024, month: 7, day: 1 }]) {
    expect(() => formatLocale(value, "en")).toThrow(/value must be an Instant/);
  }
  expect(() => formatLocale(NOON, "en", { timeZone: "Asia/Tokyo" })).toThrow(/the option is zone/);
  expect(() => formatLocale(CivilDate.at(NOON), "en", { calendar: "hebrew" })).toThrow(/calendar must be/);
});
