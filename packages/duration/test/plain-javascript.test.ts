import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import {
  add,
  between,
  Duration,
  formatIsoDuration,
  formatLongDuration,
  formatProtoDuration,
  fromProtoDuration,
  parseDuration,
  parseIsoDuration,
  parseLongDuration,
  round,
  subtract,
  toProtoDuration,
  truncate,
} from "@gotime/duration";
import { expect, test } from "vitest";
import { INTEGER, refusesWrongPolicies, refusesWrongTypes } from "../../core/test/wrong-types.ts";

const t = Instant.fromUnix(0);
const d = Duration.seconds(1);
const UNITS = ["nanoseconds", "microseconds", "milliseconds", "seconds", "minutes", "hours"];

refusesWrongTypes([
  ...UNITS.map((unit) => [unit, INTEGER, (x) => Duration[unit](x)]),
  ["a", "Duration", (x) => Duration.compare(x, d)],
  ["b", "Duration", (x) => Duration.compare(d, x)],
  ...["equals", "add", "subtract"].map((method) => ["other", "Duration", (x) => d[method](x)]),
  ...["round", "truncate"].map((method) => ["unit", "Duration", (x) => d[method](x)]),
  ["factor", INTEGER, (x) => d.scaleBy(x)],
  ["divisor", "Duration", (x) => d.divideBy(x)],
  ...[add, subtract, round, truncate].flatMap((move) => [
    ["instant", "Instant", (x) => move(x, d)],
    ["duration|unit", "Duration", (x) => move(Instant.MAX, x)],
  ]),
  ["from", "Instant", (x) => between(x, t)],
  ["to", "Instant", (x) => between(t, x)],
  ["text", "string", (x) => parseDuration(x)],
  ["text", "string", (x) => parseIsoDuration(x)],
  ["duration", "Duration", (x) => formatIsoDuration(x)],
  ["duration", "Duration", (x) => toProtoDuration(x)],
  ["text", "string", (x) => parseLongDuration(x)],
  ["duration", "Duration", (x) => formatLongDuration(x)],
  ["duration", "Duration", (x) => formatProtoDuration(x)],
  ["message", "object bare", (x) => fromProtoDuration(x)],
  ["seconds", `${INTEGER} string null undefined`, (seconds) => fromProtoDuration({ seconds, nanos: 0 })],
  ["nanos", `${INTEGER} null undefined`, (nanos) => fromProtoDuration({ seconds: 0, nanos })],
]);

refusesWrongPolicies([
  ...UNITS.map((unit) => (x) => Duration[unit](1e30, x)),
  (x) => Duration.MAX.add(d, x),
  (x) => Duration.MIN.subtract(d, x),
  (x) => Duration.MIN.abs(x),
  (x) => Duration.MAX.round(d, x),
  (x) => d.scaleBy(1e30, x),
  (x) => add(Instant.fromUnix(2n ** 63n - 1n), d, x),
  (x) => between(t, Instant.MAX, x),
  (x) => parseIsoDuration("PT9999999H", x),
]);

test("a number, or compat-go's Duration, is told how to become a Duration", () => {
  expect(() => add(t, 1000)).toThrow("Duration.milliseconds(n)");
  expect(() => add(t, time.Second)).toThrow("time.ToDuration(d)");
  expect(() => new Duration(1000)).toThrow("a Duration needs a unit");
});
