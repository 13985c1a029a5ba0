import { hebrew } from "@gotime/calendars";
import { CivilDateTime, roundTo, startOf, startOfNext } from "@gotime/civil";
import { Instant, OverflowError, saturate, toCivil } from "@gotime/core";
import { loadZone } from "@gotime/zones";
import { expect, test } from "vitest";
import { at } from "../samples.ts";

const zone = loadZone("Europe/Amsterdam");

test.each([
  ["2021-02-19T01:00+01", "hour", 3, "2021-02-19T00:00+01", "2021-02-19T03:00+01"],
  ["2021-03-28T04:00+02", "hour", 6, "2021-03-28T00:00+01", "2021-03-28T06:00+02"],
  ["2021-10-31T02:30+01", "hour", 6, "2021-10-31T00:00+02", "2021-10-31T06:00+01"],
  ["2021-10-31T02:30+01", "hour", 2, "2021-10-31T02:00+01", "2021-10-31T04:00+01"],
  ["2021-03-28T03:30+02", "hour", 2, "2021-03-28T03:00+02", "2021-03-28T04:00+02"],
  ["2021-02-19T10:07:31+01", "second", 10, "2021-02-19T10:07:30+01", "2021-02-19T10:07:40+01"],
  ["2021-12-19T10:07+01", "month", 6, "2021-07-01T00:00+02", "2022-01-01T00:00+01"],
  ["2021-12-19T10:07+01", "day", 1, "2021-12-19T00:00+01", "2021-12-20T00:00+01"],
])("%s lies in the %s step of %i from %s to %s", (text, unit, step, start, end) => {
  expect([startOf, startOfNext].map((edge) => edge(at(text), unit, { zone, step }))).toEqual([at(start), at(end)]);
});

test("the last group of months takes a thirteenth", () => {
  const inThirteenth = at("2024-09-20T00:00Z");
  const months = (step) =>
    [startOf, startOfNext].map(
      (edge) => toCivil(edge(inThirteenth, "month", { calendar: hebrew, step }), { calendar: hebrew }).month,
    );
  expect([1, 2, 4, 12].map(months)).toEqual([
    [13, 1],
    [11, 1],
    [9, 1],
    [1, 1],
  ]);
});

test.each([
  ["hour", 5],
  ["minute", 0],
  ["second", -10],
  ["month", 24],
  ["day", 2],
  ["year", 10],
  ["minute", 1.5],
  ["hour", Infinity],
])("a step of %s cannot be %s", (unit, step) => {
  expect(() => startOf(Instant.MAX, unit, { step })).toThrow(/^step must be/);
});

test.each([
  ["10:07", "up", "10:15"],
  ["10:07", "down", "10:00"],
  ["10:07:29.999999999", undefined, "10:00"],
  ["10:07:30", "nearest", "10:15"],
  ["10:15", "up", "10:15"],
])("%s rounds %s to %s", (time, direction, expected) => {
  expect(roundTo(at(`2024-03-04T${time}Z`), "minute", { step: 15, direction })).toEqual(at(`2024-03-04T${expected}Z`));
});

test("nearest goes by elapsed time, and only the result can overflow", () => {
  expect(roundTo(at("2021-03-28T12:15+02"), "day", { zone })).toEqual(at("2021-03-28T00:00+01"));
  const nearEnd = Instant.fromUnix(Instant.MAX.unixSeconds - 1n);
  expect(roundTo(nearEnd, "month")).toEqual(startOf(nearEnd, "month"));
  expect(() => roundTo(nearEnd, "year")).toThrow(OverflowError);
  expect(roundTo(nearEnd, "year", { overflow: saturate })).toBe(Instant.MAX);
  expect(roundTo(Instant.MIN, "year")).toBe(Instant.MIN);
  expect(() => roundTo(nearEnd, "year", { direction: "ceil" })).toThrow("direction must be one of");
});

test.each(["up", "nearest", "down"])(
  "a result of rounding %s stays, where clocks go back across midnight",
  (direction) => {
    const options = { zone: loadZone("America/St_Johns"), direction };
    for (const unit of ["day", "week", "hour"]) {
      for (let minutes = -120; minutes <= 120; minutes += 15) {
        const instant = Instant.fromUnix(at("2006-10-29T03:00Z").unixSeconds + BigInt(minutes * 60));
        const rounded = roundTo(instant, unit, { ...options, weekStart: 7 });
        expect(roundTo(rounded, unit, { ...options, weekStart: 7 })).toEqual(rounded);
      }
    }
    if (direction !== "down") expect(roundTo(at("2006-10-29T03:00Z"), "day", options)).toEqual(at("2006-10-29T03:30Z"));
  },
);

test("inherited options count for a value with no zone too", () => {
  const wall = CivilDateTime.from("2024-03-04T10:07");
  expect(`${startOf(wall, "minute", Object.create({ step: 15 }))}`).toBe("2024-03-04T10:00:00");
  expect(`${roundTo(wall, "hour", Object.create({ direction: "up" }))}`).toBe("2024-03-04T11:00:00");
  expect(`${startOf(wall.date, "week", Object.create({ weekStart: 7 }))}`).toBe("2024-03-03");
  expect(wall.spanUntil(wall.add({ years: 1 }), Object.create({ largestUnit: "day" })).days).toBe(365);
});
