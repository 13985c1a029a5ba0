import { addSpan, CivilDate, CivilDateTime, Interval, series } from "@gotime/civil";
import { Instant, UTC } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { loadZone } from "@gotime/zones";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../../core/test/arbitraries.ts";
import { at } from "../samples.ts";

const day = (text) => CivilDate.from(text);
const days = (start, end) => Interval.from({ start: day(start), end: day(end) });

function take(values, count) {
  const taken = [];
  for (const value of values) if (taken.push(value) === count) break;
  return taken;
}

test.each([
  [day("2024-01-31"), { months: 1 }, {}, "2024-01-31 2024-02-29 2024-03-31"],
  [day("2024-01-31"), { months: 1 }, { monthEnd: "carry" }, "2024-01-31 2024-03-02 2024-03-31"],
  [day("2024-03-31"), { months: -1 }, {}, "2024-03-31 2024-02-29 2024-01-31"],
  [day("2024-01-31"), { months: 1 }, { within: days("2030-02-01", "2030-04-30") }, "2030-02-28 2030-03-31"],
  [day("2024-01-31"), { weeks: -1 }, { within: days("2024-01-03", "2024-01-17") }, "2024-01-10 2024-01-03"],
  [
    day("2024-01-31"),
    { months: 1 },
    { within: days("2024-07-01", "2024-09-01"), monthEnd: "reject" },
    "2024-07-31 2024-08-31",
  ],
  [day("2024-01-31"), { years: Infinity }, {}, "2024-01-31"],
  [day("+292277026595-01-01"), { years: 1 }, {}, "+292277026595-01-01 +292277026596-01-01"],
  [
    CivilDateTime.from("2024-03-04T23:00"),
    Duration.minutes(45),
    {},
    "2024-03-04T23:00:00 2024-03-04T23:45:00 2024-03-05T00:30:00",
  ],
  [
    at("2024-03-09T07:30Z"),
    { days: 1 },
    { zone: loadZone("America/New_York") },
    "2024-03-09T07:30:00Z 2024-03-10T07:30:00Z 2024-03-11T06:30:00Z",
  ],
  // Samoa had no 30 December.
  [
    at("2011-12-29T22:00Z"),
    { days: 1 },
    { zone: loadZone("Pacific/Apia") },
    "2011-12-29T22:00:00Z 2011-12-30T22:00:00Z 2011-12-31T22:00:00Z",
  ],
])("from %s by %o with %o", (start, step, options, expected) => {
  const values = series(start, step, options);
  expect(take(values, 3).join(" ")).toBe(expected);
  expect(take(values, 3).join(" ")).toBe(expected);
});

test("within keeps what filtering the whole series would", () => {
  const steps = fc.constantFrom({ days: 1 }, { days: -1 }, { hours: 7 }, { days: -2, minutes: -1 }, { weeks: 1 });
  const hours = fc.integer({ min: -300, max: 300 });
  forAll(steps, hours, fc.nat(200), fc.constantFrom("earlier", "later"), (step, offset, length, disambiguation) => {
    const [origin, options] = [at("2011-12-29T10:00Z"), { zone: loadZone("Pacific/Apia"), disambiguation }];
    const start = addSpan(origin, { hours: offset });
    const within = Interval.from({ start, end: addSpan(start, { hours: length }) });
    const all = take(series(origin, step, options), 80);
    expect([...series(origin, step, { ...options, within })]).toEqual(all.filter((value) => within.contains(value)));
  });
});

test("within reaches a far value exactly, in few steps", () => {
  const start = Instant.fromUnix(2n ** 62n, 2);
  const within = Interval.from({ start, end: Instant.MAX });
  const found = take(series(Instant.fromUnix(0), Duration.nanoseconds(7), { within }), 2);
  const first = ((start.unixNano + 6n) / 7n) * 7n;
  expect(found.map(({ unixNano }) => unixNano)).toEqual([first, first + 7n]);

  let lookups = 0;
  const zone = { name: "Counting", periodAt: (instant) => ++lookups && UTC.periodAt(instant) };
  take(series(Instant.fromUnix(0), { days: 1 }, { within, zone }), 1);
  expect(lookups).toBeLessThan(250);
});

test("a value is rejected only when the iteration reaches it", () => {
  const values = series(day("2023-12-31"), { months: 1 }, { monthEnd: "reject" });
  expect(take(values, 2)).toHaveLength(2);
  expect(() => take(values, 3)).toThrow("has no day 31");
});

test.each([
  [CivilDate.MAX, { days: 1 }, {}, RangeError, "cannot start at MIN or MAX"],
  [Instant.fromUnix(0), Duration.ZERO, {}, RangeError, "step must not be zero"],
  [Instant.fromUnix(0), { days: 1, hours: -1 }, {}, RangeError, "step must have one sign"],
  [Instant.fromUnix(0), { hours: 1, minutes: -30 }, {}, RangeError, "step must have one sign"],
  [day("2024-01-31"), { days: 1 }, days("2024-01-01", "2024-02-01"), TypeError, "{ within: interval }"],
  [Instant.fromUnix(0), 5, {}, TypeError, "step must be a Duration"],
  [day("2024-01-31"), Duration.hours(24), {}, TypeError, "a CivilDate has no time"],
  [
    Instant.fromUnix(0),
    { days: 1 },
    { within: days("2024-01-01", "2024-02-01") },
    TypeError,
    "within must be an Interval of Instants",
  ],
])("from %s by %o is refused at once", (start, step, options, kind, message) => {
  expect(() => series(start, step, options)).toThrow(kind);
  expect(() => series(start, step, options)).toThrow(message);
});
