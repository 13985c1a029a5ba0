// What one function returns, the others accept. properties.test.ts sees to it that every function is in signatures.ts.

import * as civil from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { Instant, toCivil } from "@gotime/core";
import { Duration } from "@gotime/duration";
import fc from "fast-check";
import _ from "lodash";
import { expect, test } from "vitest";
import { CALLS, entries, firstOf, isSeries } from "./calls.ts";
import { ARGUMENTS } from "./samples.ts";
import { SOURCES } from "./signatures.ts";

const SAMPLES = 12;
const isSpan = (value) => ["years", "months", "days"].every((part) => typeof value[part] === "number");
const hasNoTime = (span) => (span.time?.equals(Duration.ZERO) ?? true) && !/T.*[1-9]/.test(span.toJSON?.() ?? "");

/** Whether a value is one of each kind of argument. */
const KINDS = {
  instant: (value) => value instanceof Instant,
  duration: (value) => value instanceof Duration,
  date: (value) => value instanceof civil.CivilDate,
  dateTime: (value) => value instanceof civil.CivilDateTime,
  timeOfDay: (value) => value instanceof civil.TimeOfDay,
  interval: (value) => value instanceof civil.Interval,
  zone: (value) => typeof value.periodAt === "function",
  Time: (value) => value instanceof time.Time,
  Duration: (value) => value instanceof time.Duration,
  Location: (value) => value instanceof time.Location,
  span: isSpan,
  dateSpan: (value) => isSpan(value) && hasNoTime(value),
  // The fields of another calendar need that calendar, which a test below gives them.
  fields: (value) =>
    typeof value.day === "number" && typeof value.year === "number" && /^b?ce$/.test(value.era ?? "ce"),
};

const argumentsFor = (kinds, seed) =>
  kinds.map((kind, place) => fc.sample(ARGUMENTS[kind], { numRuns: 1, seed: seed * 10 + place })[0]());
const seeds = _.range(1, SAMPLES + 1);

/** A result, and the values in it, as in `{ instant, zone }` or a pair of Times. */
const partsOf = (result) => [
  result,
  ...(isSeries(result) ? firstOf(result) : []),
  ...(_.isPlainObject(result) || Array.isArray(result) || result instanceof civil.Interval
    ? Object.values(result)
    : []),
];

const results = [
  ...Object.entries(SOURCES).map(([name, args]) => ({ name, result: _.invoke(entries, name.split("."), ...args) })),
  ...CALLS.flatMap(({ name, kinds, call }) =>
    seeds.map((seed) => ({ name, result: _.attempt(call, ...argumentsFor(kinds, seed)) })),
  ),
].flatMap(({ name, result }) =>
  partsOf(result)
    .filter(_.isObject)
    .map((value) => ({ name, value })),
);

const resultsOfKind = _.mapValues(KINDS, (isOfKind) => {
  const byFunction = _.groupBy(
    results.filter(({ value }) => isOfKind(value)),
    "name",
  );
  return Object.values(byFunction).flatMap((made) => made.slice(0, 3));
});

test("there are results of each kind, and each source gives one", () => {
  expect(Object.keys(KINDS).filter((kind) => resultsOfKind[kind].length === 0)).toEqual([]);
  const makers = Object.values(resultsOfKind).flatMap((made) => made.map(({ name }) => name));
  expect(_.difference(Object.keys(SOURCES), makers)).toEqual([]);
});

const takers = CALLS.filter(({ name, kinds }) => !name.endsWith("valueOf") && kinds.some((kind) => kind in KINDS));

test.each(takers)("$name takes what every function returns", ({ kinds, call }) => {
  const others = seeds.slice(0, 3).map((seed) => argumentsFor(kinds, seed));
  const refusals = kinds.flatMap((kind, place) =>
    (resultsOfKind[kind] ?? []).flatMap(({ name, value }, index) => {
      const outcome = _.attempt(call, ...others[index % others.length].with(place, value));
      // A value out of range is a RangeError, and a value of the wrong kind a TypeError.
      return outcome instanceof TypeError ? `from ${name}: ${outcome.message}` : [];
    }),
  );
  expect(refusals).toEqual([]);
});

test("the fields of any calendar lead back to their instant and their date", () => {
  for (const seed of _.range(100)) {
    const [instant, options] = argumentsFor(["instant", "options"], seed);
    const fields = toCivil(instant, options);
    expect(entries.core.fromCivil(fields, options)).toEqual(instant);
    if (instant.isFinite) expect(civil.CivilDate.from(fields, options)).toEqual(civil.CivilDate.at(instant, options));
  }
});
