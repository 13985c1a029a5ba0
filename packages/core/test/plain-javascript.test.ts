import { addDate, fixedZone, fromCivil, Instant, toCivil, UTC } from "@gotime/core";
import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";
import { INTEGER, OPTIONS, refusesWrongPolicies, refusesWrongTypes } from "./wrong-types.ts";

const t = Instant.fromUnix(0);
const date = { year: 2000, month: 1, day: 1 };
const OPTIONAL_INTEGER = `${INTEGER} undefined`;

refusesWrongTypes([
  ["clock.*", "undefined", (x) => Instant.now(x)],
  ["a|other", "Instant", (x) => Instant.compare(x, t)],
  ["b|other", "Instant", (x) => Instant.compare(t, x)],
  ["seconds", INTEGER, (x) => Instant.fromUnix(x)],
  ["nanos", OPTIONAL_INTEGER, (x) => Instant.fromUnix(0, x)],
  ["millis", INTEGER, (x) => Instant.fromUnixMilli(x)],
  ["micros", INTEGER, (x) => Instant.fromUnixMicro(x)],
  ["nanos", INTEGER, (x) => Instant.fromUnixNano(x)],
  ["date.*", "Date", (x) => Instant.fromDate(x)],
  ...["equals", "isBefore", "isAfter"].map((method) => ["other", "Instant", (x) => t[method](x)]),
  ["offset", INTEGER, (x) => fixedZone(x)],
  ["name", "string undefined", (x) => fixedZone(0, x)],
  ["instant", "Instant", (x) => toCivil(x)],
  ["instant", "Instant", (x) => addDate(x, {})],
  ["span", "object bare", (x) => addDate(t, x)],
  ["fields|year", "", (x) => fromCivil(x)],
  ...["year", "month", "day"].map((name) => [name, INTEGER, (x) => fromCivil({ ...date, [name]: x })]),
  ...["hour", "minute", "second", "nanosecond", "offset"].map((name) => [
    name,
    OPTIONAL_INTEGER,
    (x) => fromCivil({ ...date, [name]: x }),
  ]),
  ...["years", "months", "days"].map((name) => [name, OPTIONAL_INTEGER, (x) => addDate(t, { [name]: x })]),
  ["monthEnd", "string undefined", (x) => addDate(t, {}, { monthEnd: x })],
  ["disambiguation", "string undefined", (x) => fromCivil(date, { disambiguation: x })],
  ["overflow", "function undefined", (x) => fromCivil(date, { overflow: x })],
  ...[(x) => toCivil(t, x), (x) => fromCivil(date, x), (x) => addDate(t, {}, x)].flatMap((call) => [
    ["options", OPTIONS, (x) => call(x)],
    ["zone", "Zone undefined", (zone) => call({ zone })],
    ["calendar", "Calendar undefined", (calendar) => call({ calendar })],
  ]),
]);

refusesWrongPolicies([
  (x) => Instant.fromUnix(1e30, 0, x),
  (x) => Instant.fromUnixMilli(1e30, x),
  (x) => Instant.fromUnixMicro(1e30, x),
  (x) => Instant.fromUnixNano(1e30, x),
  (x) => Instant.MAX.toDate(x),
  (x) => addDate(t, { years: 1e30 }, { overflow: x }),
]);

test("Date and performance, whose now() gives a number, are no Clocks", () => {
  expect(() => Instant.now(Date)).toThrow(TypeError);
  expect(() => Instant.now(performance)).toThrow(TypeError);
});

test("a Temporal.Duration is no span: its weeks and hours would be lost", () => {
  expect(() => addDate(t, Temporal.Duration.from({ days: 1, hours: 5 }))).toThrow(TypeError);
});

test("an error shows what was given, briefly", () => {
  expect(() => toCivil(t, { zone: "UTC" })).toThrow('(use loadZone(name) or fixedZone(offset)), got "UTC"');
  expect(() => toCivil(t, UTC)).toThrow("options must be an object such as { zone, calendar }, got ");
  expect(() => toCivil(new Date())).toThrow(/Instant\.fromDate.*got Date/);
  expect(() => fromCivil(5)).toThrow(
    "fields must be an object such as { year, month, day } (use a number for each), got 5",
  );
  expect(() => Instant.fromUnix("9".repeat(1e6))).toThrow(/^.{40,200}$/);
});
