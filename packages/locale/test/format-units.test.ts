import * as time from "@gotime/compat-go";
import { Duration, parseDuration } from "@gotime/duration";
import { expect, test } from "vitest";
import { formatUnits } from "../src/index.ts";
import { LOCALES } from "./locales.ts";

/** Intl's list of these counts, by unit. duration-format.ci.test.ts compares with `Intl.DurationFormat` itself. */
function listed(counts, { locale = "en", style = "long", signDisplay = "auto" } = {}) {
  const words = Object.entries(counts).map(([unit, count]) =>
    count.toLocaleString(locale, { style: "unit", unit, unitDisplay: style, signDisplay }),
  );
  return new Intl.ListFormat(locale, { type: "unit", style }).format(words);
}

test.each(LOCALES)("each style has Intl's words in %s", (locale) => {
  for (const style of ["long", "short", "narrow"] as const) {
    expect(formatUnits(parseDuration("51h0m21s"), locale, { style })).toBe(
      listed({ day: 2, hour: 3, second: 21 }, { locale, style }),
    );
  }
});

test("maxUnits counts the units that are not zero, and cuts the rest off", () => {
  expect(formatUnits(parseDuration("456h23m14s"), "en", { maxUnits: 1 })).toBe("19 days");
  expect(formatUnits(parseDuration("456h23m59s"), "en", { maxUnits: 2 })).toBe(listed({ day: 19, minute: 23 }));
  expect(formatUnits(parseDuration("-47h59m"), "en", { maxUnits: 1 })).toBe(listed({ day: -1 }));
});

test("nothing is lost, down to the nanosecond and out to the bounds", () => {
  expect(formatUnits(Duration.nanoseconds(-1), "en")).toBe(listed({ nanosecond: -1 }));
  expect(formatUnits(Duration.MIN, "en")).toBe(
    listed({ day: -106_751, hour: 23, minute: 47, second: 16, millisecond: 854, microsecond: 775, nanosecond: 808 }),
  );
});

test("a span's parts stay as they are", () => {
  expect(formatUnits({ months: 14, days: 40, time: Duration.hours(36) }, "en")).toBe(
    listed({ month: 14, day: 40, hour: 36 }),
  );
});

test("where the signs differ, each unit has its own", () => {
  expect(formatUnits({ days: -1, time: Duration.minutes(-90) }, "en")).toBe(listed({ day: -1, hour: 1, minute: 30 }));
  expect(formatUnits({ days: -1, time: Duration.minutes(90) }, "en")).toBe(
    listed({ day: -1, hour: 1, minute: 30 }, { signDisplay: "always" }),
  );
});

test.each([Duration.ZERO, {}, { days: -0, years: undefined }])("no time at all is zero seconds: %o", (value) => {
  expect(formatUnits(value, "de")).toBe(listed({ second: 0 }, { locale: "de" }));
});

test.each([
  [{ hour: 2 }, {}, /span takes years, months, weeks, days, and time/],
  [time.Hour, {}, /value must be a Duration .use time.ToDuration/],
  [3600, {}, /value must be a Duration .use a unit/],
  [{ time: 5 }, {}, /time must be a Duration/],
  [{ days: 1.5 }, {}, /days must be an integer/],
  [{ days: null }, {}, /days must be an integer/],
  [{ years: Infinity }, {}, /years must be from/],
  [{ days: 1 }, { maxUnits: 0 }, /maxUnits must be from 1/],
  [{ days: 1 }, { style: "digital" }, /style must be one of long, short, narrow/],
  [{ days: 1 }, "short", /options must be an object/],
])("%o with %o is refused", (value, options, message) => {
  expect(() => formatUnits(value, "en", options)).toThrow(message);
});
