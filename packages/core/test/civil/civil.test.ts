import { fixedZone, fromCivil, gregorian, Instant, orUndefined, saturate, toCivil, UTC } from "@gotime/core";
import { describe, expect, test } from "vitest";
import { zoneNamed } from "../sample-zones.ts";

const newYork = zoneNamed("America/New_York");
const gap = { year: 2026, month: 3, day: 8, hour: 2, minute: 30 };
const fold = { year: 2026, month: 11, day: 1, hour: 1, minute: 30 };

describe("toCivil", () => {
  test("reads UTC and the Gregorian calendar by default, with Sunday as 7", () => {
    // biome-ignore format: date, time, the rest
    expect(toCivil(Instant.fromUnix(1709469296, 7))).toStrictEqual({
      year: 2024, month: 3, day: 3, monthCode: "M03", era: "ce", eraYear: 2024,
      hour: 12, minute: 34, second: 56, nanosecond: 7,
      weekday: 7, yearDay: 63, offset: 0,
    });
  });

  test.each([
    [1, "ce", 1],
    [0, "bce", 1],
    [-43, "bce", 44],
  ])("puts year %i in era %s as %i", (year, era, eraYear) => {
    expect(toCivil(fromCivil({ year, month: 1, day: 1 }))).toMatchObject({ year, era, eraYear });
  });

  test("leaves out what a calendar does not give", () => {
    const calendar = { ...gregorian, fromEpochDay: () => ({ year: 1970, month: 1, day: 1 }) };
    const keys = Object.keys(toCivil(Instant.fromUnix(0), { calendar }));
    expect(keys.filter((key) => ["monthCode", "era", "eraYear"].includes(key))).toEqual([]);
  });
});

describe("fromCivil", () => {
  test.each([
    [{ month: 2, day: 30 }, "day must be from 1 to 29, got 30"],
    [{ year: 1900, month: 2, day: 29 }, "day must be from 1 to 28, got 29"],
    [{ day: 0 }, "day must be from 1 to 31, got 0"],
    [{ month: 13 }, "month must be from 1 to 12, got 13"],
    [{ hour: 24 }, "hour must be from 0 to 23, got 24"],
    [{ minute: 60 }, "minute must be from 0 to 59, got 60"],
    [{ second: 60 }, "second must be from 0 to 59, got 60"],
    [{ nanosecond: 1e9 }, "nanosecond must be from 0 to 999999999, got 1000000000"],
    [{ year: 0.5 }, "year must be an integer, got 0.5"],
    [{ offset: NaN }, "offset must be an integer, got NaN"],
    [{ year: 1e30, month: 0 }, "month must be from 1 to Infinity, got 0"],
    [{ year: 1e30, day: 0 }, "day must be from 1 to Infinity, got 0"],
  ])("refuses %o, even when saturating", (fields, message) => {
    const call = () => fromCivil({ year: 2000, month: 1, day: 1, ...fields }, { overflow: saturate });
    expect(call).toThrow(new RangeError(message));
  });

  test("asks no calendar or zone about a year far past the bounds", () => {
    const never = () => expect.unreachable();
    const options = { calendar: { ...gregorian, monthsInYear: never }, zone: { name: "", periodAt: never } };
    expect(fromCivil({ year: -Infinity, month: 1, day: 1 }, { ...options, overflow: saturate })).toBe(Instant.MIN);
    expect(fromCivil({ year: 1e12 + 1, month: 1, day: 1 }, { ...options, overflow: orUndefined })).toBeUndefined();
  });

  test.each([
    [undefined, "07:30", "05:30"],
    ["compatible", "07:30", "05:30"],
    ["earlier", "06:30", "05:30"],
    ["later", "07:30", "06:30"],
  ])("under %s puts a gap at %s and a fold at %s UTC", (disambiguation, inGap, inFold) => {
    expect(`${fromCivil(gap, { zone: newYork, disambiguation })}`).toBe(`2026-03-08T${inGap}:00Z`);
    expect(`${fromCivil(fold, { zone: newYork, disambiguation })}`).toBe(`2026-11-01T${inFold}:00Z`);
  });

  test("under reject refuses a gap or a fold from its first second to its last", () => {
    const read = (fields) => () => `${fromCivil(fields, { zone: newYork, disambiguation: "reject" })}`;
    expect(read(gap)).toThrow(
      new RangeError("2026-03-08T02:30:00 does not exist in America/New_York: clocks went from -05:00 to -04:00"),
    );
    expect(read(fold)).toThrow("01:30:00 happens twice in America/New_York: clocks went from -04:00 to -05:00");
    for (const fields of [gap, fold]) {
      expect(read({ ...fields, minute: 0 })).toThrow(RangeError);
      expect(read({ ...fields, minute: 59, second: 59 })).toThrow(RangeError);
    }
    expect(read({ ...gap, hour: 3, minute: 0 })()).toBe("2026-03-08T07:00:00Z");
    expect(read({ ...fold, hour: 2, minute: 0 })()).toBe("2026-11-01T07:00:00Z");
  });

  test("crosses Samoa's lost day", () => {
    const read = (disambiguation) =>
      `${fromCivil({ year: 2011, month: 12, day: 30, hour: 12 }, { zone: zoneNamed("Pacific/Apia"), disambiguation })}`;
    expect([read("earlier"), read("later")]).toEqual(["2011-12-29T22:00:00Z", "2011-12-30T22:00:00Z"]);
  });

  test("lets an offset pick the side of a fold, and passes over or rejects one that the zone lacks", () => {
    const reject = { zone: newYork, disambiguation: "reject" };
    expect(`${fromCivil({ ...fold, offset: -18000 }, reject)}`).toBe("2026-11-01T06:30:00Z");
    expect(`${fromCivil({ ...fold, offset: 3600 }, { zone: newYork })}`).toBe("2026-11-01T05:30:00Z");
    expect(() => fromCivil({ ...fold, day: 9, offset: 3600 }, reject)).toThrow(
      "America/New_York is at -05:00 at that time, not +01:00",
    );
  });

  test("takes the offset as the zone where there is none", () => {
    expect(`${fromCivil({ ...fold, offset: 3600 })}`).toBe("2026-11-01T00:30:00Z");
  });

  test("refuses an unknown disambiguation", () => {
    expect(() => fromCivil(gap, { disambiguation: "first" })).toThrow(
      new RangeError('disambiguation must be one of compatible, earlier, later, reject, got "first"'),
    );
  });

  test("does not hang on a zone whose periods do not advance", () => {
    const period = { ...UTC.periodAt(Instant.MIN), end: Instant.fromUnix(0) };
    expect(() => fromCivil(gap, { zone: { name: "Stuck", periodAt: () => period } })).toThrow(
      "zone Stuck gave a period that does not hold 1970-01-01T00:00:00Z",
    );
  });
});

describe("fixedZone", () => {
  test("is named after its offset by default", () => {
    const names = [19800, -17762, -30, 0, -0].map((offset) => fixedZone(offset).name);
    expect(names).toEqual(["+05:30", "-04:56:02", "-00:00:30", "+00:00", "+00:00"]);
  });

  test("has one period, from bound to bound", () => {
    const always = { offset: 0, isDst: false, start: Instant.MIN, end: Instant.MAX };
    expect(fixedZone(-0, "").periodAt(Instant.MAX)).toEqual({ ...always, abbreviation: "" });
    expect(UTC.periodAt(Instant.MIN)).toEqual({ ...always, abbreviation: "UTC" });
  });

  test("ends at 2^52 seconds", () => {
    expect(toCivil(Instant.fromUnix(2 ** 52), { zone: fixedZone(-(2 ** 52)) }).year).toBe(1970);
    expect(() => fixedZone(2 ** 52 + 1)).toThrow("offset must be within 2^52 seconds, got 4503599627370497");
    expect(() => fixedZone(0.5)).toThrow("offset must be an integer");
  });
});

test("the Gregorian calendar has Temporal's id and English month names", () => {
  const months = Array.from({ length: 12 }, (_, index) => new Date(Date.UTC(2000, index)));
  for (const width of ["long", "short"]) {
    expect(months.map((_, index) => gregorian.monthName(2000, index + 1, width))).toEqual(
      months.map((date) => date.toLocaleString("en-US", { month: width, timeZone: "UTC" })),
    );
  }
  expect(gregorian.id).toBe("gregory");
});
