import assert from "node:assert";
import { format } from "node:util";
import * as time from "@gotime/compat-go";
import { Instant, OverflowError, orUndefined, UTC } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { describe, expect, test } from "vitest";
import { useLocal } from "../local.ts";
import { locationNamed, utc } from "../sample-times.ts";

const newYork = locationNamed("America/New_York");
const t = time.Date(2021, time.January, 3, 4, 5, 6, 7, newYork);
useLocal(newYork);

describe("fields", () => {
  test("are read in the Location, with Sunday as 0", () => {
    expect([...t.Date(), ...t.Clock(), t.Nanosecond()]).toEqual([2021, 1, 3, 4, 5, 6, 7]);
    expect([t.Weekday(), t.YearDay(), t.ISOWeek()]).toEqual([time.Sunday, 3, [2020, 53]]);
    expect([t.Zone(), t.IsDST(), t.AddDate(0, 6, 0).IsDST(), t.UTC().Hour()]).toEqual([
      ["EST", -18000],
      false,
      true,
      9,
    ]);
  });

  test("carry over in Date and AddDate", () => {
    expect(time.Date(2026, 14, 0, 24, -60, 3600, 0, time.UTC)).toEqual(utc(2027, 2, 1));
    expect(utc(2026, 1, 31).AddDate(0, 1, 0)).toEqual(utc(2026, 3, 3));
  });

  test("in a gap or a fold pick Go's side", () => {
    expect(`${time.Date(2026, 3, 8, 2, 30, 0, 0, newYork)}`).toBe("2026-03-08 01:30:00 -0500 EST");
    expect(`${time.Date(2026, 11, 1, 1, 30, 0, 0, newYork)}`).toBe("2026-11-01 01:30:00 -0400 EDT");
  });

  test("refuse fractions and opposite infinities", () => {
    expect(() => utc(2026, 1.5, 1)).toThrow(new RangeError("month must be an integer, got 1.5"));
    expect(() => utc(Infinity, 1, -Infinity)).toThrow("has no answer");
    expect([utc(-Infinity, 1, 1), utc(1, 1, 1).AddDate(0, 0, Infinity)]).toEqual([time.MinTime, time.MaxTime]);
  });

  test("have Go's names, out of range too", () => {
    expect([time.March, 13].map((month) => time.MonthString(month))).toEqual(["March", "%!Month(13)"]);
    expect([time.Saturday, 7n].map((day) => time.WeekdayString(day))).toEqual(["Saturday", "%!Weekday(7)"]);
  });
});

test("the zero Time is an ordinary instant, and stands for the ends of a fixed zone", () => {
  expect([time.ZeroTime.In(newYork).IsZero(), time.Unix(0, 0).IsZero()]).toEqual([true, false]);
  expect(time.ZeroTime.Add(time.Hour.Neg()).Year()).toBe(0);
  expect(t.UTC().ZoneBounds()).toEqual([time.ZeroTime, time.ZeroTime]);
});

test("SetLocal changes new Times alone", () => {
  const old = time.Unix(0, 0);
  time.SetLocal(time.FixedZone("IST", 19800));
  const shown = [old, old.Local(), time.UnixMicro(0)].map((each) => each.Format("15:04 MST"));
  time.SetLocal(newYork);
  expect(shown).toEqual(["19:00 EST", "05:30 IST", "05:30 IST"]);
});

describe("Parse", () => {
  test("reads no zone and an unknown abbreviation as UTC, and what Local explains as Local", () => {
    expect(time.Parse(time.DateOnly, "2021-01-03")).toEqual(utc(2021, 1, 3));
    expect(`${time.Parse(time.RFC822, "03 Jan 21 04:05 JST")}`).toBe("2021-01-03 04:05:00 +0000 JST");
    expect(time.Parse(time.RFC822, "03 Jan 21 04:05 EST").Location()).toBe(newYork);
    expect(time.Parse(time.RFC822Z, "03 Jan 21 04:05 -0500").Location()).toBe(newYork);
    expect(time.ParseInLocation(time.DateTime, "2021-01-03 04:05:06.000000007", newYork)).toEqual(t);
  });

  test("throws a ParseError with Go's fields", () => {
    const fields = { Layout: "2006-01-02", Value: "2021-x", LayoutElem: "01", ValueElem: "x", Message: "" };
    const error = new time.ParseError(fields);
    expect(error.Error()).toBe('parsing time "2021-x" as "2006-01-02": cannot parse "x" as "01"');
    expect(() => time.Parse(time.DateOnly, "2021-x")).toThrow(
      expect.objectContaining({ ...fields, message: error.message }),
    );
  });
});

describe("conversions", () => {
  test("go both ways without loss", () => {
    expect(time.FromInstant(time.ToInstant(t))).toEqual(t);
    expect(time.FromDate(new Date(1500), time.UTC)).toEqual(time.UnixMilli(1500).UTC());
    expect([time.ToDuration(time.Hour), time.FromDuration(Duration.MIN)]).toEqual([
      Duration.hours(1),
      time.MinDuration,
    ]);
    expect(time.ToInstant(time.MaxTime)).toBe(Instant.MAX);
    expect(time.FromZone(UTC)).toBe(time.UTC);
  });

  test("to a Date throw by default past its range", () => {
    expect(time.ToDate(t)).toEqual(new Date("2021-01-03T09:05:06Z"));
    expect(() => time.ToDate(time.MaxTime)).toThrow(OverflowError);
    expect(time.ToDate(time.MaxTime, orUndefined)).toBeUndefined();
  });
});

describe("as a value", () => {
  test("it prints as in Go", () => {
    expect(format([time.ZeroTime, time.Hour])).toBe("[ Time 0001-01-01 00:00:00 +0000 UTC, Duration 1h0m0s ]");
    expect(format(newYork)).toBe("Location America/New_York");
    expect(t.GoString()).toBe("time.Date(2021, time.January, 3, 4, 5, 6, 7, time.Local)");
    expect(t.In(locationNamed("Asia/Tokyo")).GoString()).toContain('18, 5, 6, 7, time.Location("Asia/Tokyo"))');
  });

  test("deep equality minds the instant and the Location, and Equal only the instant", () => {
    assert.deepStrictEqual(t.UTC().In(newYork), t);
    for (const other of [t.Add(time.Nanosecond), t.UTC()]) {
      assert.notDeepStrictEqual(other, t);
      expect(other).not.toEqual(t);
    }
    assert.notDeepStrictEqual(t.In(time.FixedZone("", 1)), t.In(time.FixedZone("", 2)));
    expect(t.Equal(t.UTC())).toBe(true);
  });

  test("operators throw, and name the methods to use", () => {
    expect(() => t < time.MaxTime).toThrow(
      new TypeError("a Time cannot be used as a number: use Before(), Sub() or UnixMilli()"),
    );
  });
});
