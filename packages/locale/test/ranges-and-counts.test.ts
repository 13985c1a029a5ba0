import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { fixedZone, UTC } from "@gotime/core";
import { Duration, parseLongDuration } from "@gotime/duration";
import { parse, parseTimestamp } from "@gotime/format";
import { formatLocale, formatLocaleRange, formatRelative, formatUnits, localeNames } from "@gotime/locale";
import { loadZone } from "@gotime/zones";
import { describe, expect, test } from "vitest";
import { durations, forAll } from "../../core/test/arbitraries.ts";

const at = (text) => parseTimestamp(text).instant;
const day = (text) => CivilDate.from(text);
const plain = (text) => text.replace(/\s/g, " ");

describe("formatLocaleRange", () => {
  const newYork = loadZone("America/New_York");
  const clock = { hour: "numeric", minute: "2-digit" };

  test.each([
    [day("2024-03-04"), day("2024-03-08"), { dateStyle: "medium" }, "Mar 4 – 8, 2024"],
    [day("2024-03-04"), day("2024-03-04"), { dateStyle: "medium" }, "Mar 4, 2024"],
    [day("-000043-03-15"), day("0014-08-19"), { dateStyle: "medium" }, "Mar 15, 44 BC – Aug 19, 14"],
    [TimeOfDay.from("09:00"), TimeOfDay.from("11:30"), clock, "9:00 – 11:30 AM"],
    [CivilDateTime.from("2024-03-04T09:00"), CivilDateTime.from("2024-03-04T13:00"), clock, "9:00 AM – 1:00 PM"],
    [
      at("2024-03-04T14:00Z"),
      at("2024-03-04T15:00Z"),
      { ...clock, timeZoneName: "short", zone: newYork },
      "9:00 – 10:00 AM EST",
    ],
    [
      at("2024-03-04T04:00Z"),
      at("2024-03-04T05:00Z"),
      { ...clock, timeZoneName: "short", zone: fixedZone(19800) },
      "9:30 AM GMT+5:30 – 10:30 AM GMT+5:30",
    ],
    [
      at("2024-11-03T05:30Z"),
      at("2024-11-03T06:30Z"),
      { ...clock, timeZoneName: "short", zone: newYork },
      "1:30 AM EDT – 1:30 AM EST",
    ],
    [at("2024-11-03T05:45Z"), at("2024-11-03T06:15Z"), { ...clock, zone: newYork }, "1:45 AM – 1:15 AM"],
  ])("%s to %s", (start, end, options, expected) => {
    expect(plain(formatLocaleRange(start, end, "en", options))).toBe(expected);
  });

  test("refuses two types, and an end before the start", () => {
    expect(() => formatLocaleRange(day("2024-03-04"), at("2024-03-05T00:00Z"), "en")).toThrow(
      new TypeError("end must be of the same type as start, which is CivilDate, got Instant object"),
    );
    expect(() => formatLocaleRange(day("2024-03-05"), day("2024-03-04"), "en")).toThrow(RangeError);
  });
});

describe("formatRelative", () => {
  test.each([
    ["2024-03-01", "2024-01-30", {}, "in 2 months"],
    ["2024-03-01", "2024-01-30", { by: "elapsed" }, "in 1 month"],
    ["2024-01-30", "2024-02-29", { by: "elapsed" }, "30 days ago"],
    ["2025-01-01", "2024-12-31", { unit: "year" }, "next year"],
    ["2025-01-01", "2024-12-31", { unit: "year", by: "elapsed" }, "in 0 years"],
    ["2022-03-05", "2024-03-04", { by: "elapsed" }, "1 year ago"],
    ["2024-02-06", "2024-03-04", { unit: "week" }, "3 weeks ago"],
    ["2024-02-27", "2024-03-04", { unit: "week" }, "0 weeks ago"],
    ["2024-02-26", "2024-03-04", { unit: "week", numeric: "auto" }, "last week"],
    ["2024-04-01", "2024-03-31", { unit: "quarter" }, "next quarter"],
    ["2024-12-25", "2024-03-08", { unit: "day" }, "in 292 days"],
    ["2024-03-03", "2024-03-04", {}, "yesterday"],
  ])("%s from %s with %o is %s, for dates and for instants", (value, now, options, expected) => {
    expect(formatRelative(day(value), day(now), "en", options)).toBe(expected);
    expect(formatRelative(day(value).start(), day(now).start(), "en", options)).toBe(expected);
    expect(formatRelative(day(value).atTime("09:00"), day(now).atTime("09:00"), "en", options)).toBe(expected);
  });

  test("counts days at the least between dates, and any unit between instants", () => {
    const [date, instant] = [day("2024-03-04"), at("2024-03-04T00:00Z")];
    expect(formatRelative(date, date, "en")).toBe("today");
    expect(formatRelative(date, date, "en", { by: "elapsed" })).toBe("today");
    expect(formatRelative(instant, instant, "en", { by: "elapsed" })).toBe("now");
    expect(formatRelative(at("2024-03-06T01:59Z"), instant, "en", { unit: "hour" })).toBe("in 49 hours");
    expect(formatRelative(at("2024-03-02T00:01Z"), instant, "en", { by: "elapsed" })).toBe("1 day ago");
    expect(() => formatRelative(date, date, "en", { unit: "hour" })).toThrow(RangeError);
    expect(() => formatRelative(date, instant, "en")).toThrow("now must be a CivilDate");
    expect(() => formatRelative(CivilDate.MAX, date, "en")).toThrow("infinitely far away");
  });
});

test.each([
  [["*", "en"], "March 4, 2024"],
  [["", "de"], "4. März 2024"],
  [[undefined, null, "xx", "de"], "4. März 2024"],
  ["fr_CA", "4 mars 2024"],
  [["en;q=0.9", "en_GB"], "4 March 2024"],
])("the locale %j falls back", (locale, expected) => {
  expect(formatLocale(day("2024-03-04"), locale, { dateStyle: "long" })).toBe(expected);
});

test.each([[["*", ""]], [[]], ["*"]])("nothing is left of the locale %j", (locale) => {
  expect(() => formatLocale(day("2024-03-04"), locale)).toThrow(RangeError);
});

test.each(["en", "en-GB", "en-AU", "en-CA", "en-IN", "en-ZA", "en-CH"])(
  "what formatUnits writes in %s is read back",
  (locale) => {
    forAll(durations, (nanos) => {
      const duration = Duration.nanoseconds(nanos);
      for (const style of ["long", "short", "narrow"])
        expect(parseLongDuration(formatUnits(duration, locale, { style }))).toEqual(duration);
    });
  },
);

describe("the digits of other scripts", () => {
  const options = { names: localeNames("ar"), zone: UTC };
  const scripts = Intl.supportedValuesOf("numberingSystem").map((numberingSystem) => {
    const { format } = new Intl.NumberFormat("en", { numberingSystem });
    return "2024-03-04 15:59".replace(/\d/g, (digit) => format(Number(digit)));
  });

  test("are read with names", () => {
    const decimal = scripts.filter((text) => /^\p{Nd}/u.test(text));
    expect(decimal.length).toBeGreaterThan(50);
    for (const text of decimal)
      expect(`${parse("2006-01-02 15:04", text, options).instant}`).toBe("2024-03-04T15:59:00Z");
    expect(`${parse("2 January 2006", "٤ مارس ٢٠٢٤", options).instant}`).toBe("2024-03-04T00:00:00Z");
  });

  test("are named by the error without names, and are never mixed", () => {
    expect(() => parse("2006-01-02", "٢٠٢٤-٠٣-٠٤", { zone: UTC })).toThrow('the digit "٢" is not ASCII');
    expect(() => parse("2006-01-02", "٢٠٢٤-۰۳-٠٤", options)).toThrow("it mixes the digits of two scripts");
    expect(() => parse("2006-01-02", "٢0٢٤-٠٣-٠٤", options)).toThrow("it mixes the digits of two scripts");
  });

  test("leave the index of a fault where it is in the text", () => {
    expect(() => parse("2006-01", "𞥒𞥐𞥒𞥔-x", options)).toThrow(expect.objectContaining({ index: 9 }));
  });
});
