// What every recipe for Postgres must do with the types that only it has: intervals, ranges and arrays.

import { Interval, parseSpan } from "@gotime/civil";
import { describe, expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { at, times } from "../text/samples.ts";
import { POSTGRES } from "./dialects.ts";
import { type Database, datedValuesAt, ORDERS, samplesFor, useTable } from "./round-trips.ts";

const random = new Random(32);
const { duration, ...points } = samplesFor(POSTGRES);

/** In order. The first is Postgres's `empty`. */
function rangesOf(kind: string) {
  const compare = ORDERS[kind];
  const [min, max, bc] = ["-infinity", "infinity", "0044-03-15 12:00:00+00 BC"].map(
    (text) => datedValuesAt(at(text))[kind],
  );
  const seeded = times(25, () => times(2, () => random.pick(points[kind])).sort(compare));
  const ends = [[min, max], [min, bc], [bc, max], ...seeded].filter(([start, end]) => compare(start, end) < 0);
  ends.sort((a, b) => compare(a[0], b[0]) || compare(a[1], b[1]));
  return [[min, min], ...ends].map(([start, end]) => Interval.from({ start, end }));
}

const RANGES = Object.fromEntries(["instant", "date", "dateTime"].map((kind) => [`${kind}Range`, rangesOf(kind)]));
const SPANS = [
  ...["-P178000000Y", "-P1Y2M3DT4H5M6.000007S", "P178000000Y"].map((text) => parseSpan(text)),
  ...duration.slice(0, 20).map((time) => ({ years: 0, months: random.int(-11, 11), days: random.int(-99, 99), time })),
];

/** Seeded values of each kind that an array can hold. */
export const ITEMS = { ...points, span: SPANS, ...RANGES };

const arraysOf = (items: unknown[]) => [
  [],
  [null],
  [items[0]],
  [null, ...items, null],
  [
    [items[1], null],
    [items[2], items[3]],
  ],
  [[[[[[items[4], null]]]]]],
];
const ARRAYS = Object.entries(ITEMS).map(([kind, items]) => [`${kind}Array`, arraysOf(items)]);

export function testPostgresColumns(database: Database) {
  describe.each([["span", SPANS], ...Object.entries(RANGES), ...ARRAYS])("values of the kind %s", (kind, values) => {
    const table = useTable(database, kind);

    test("come back unchanged, with NULL, and match with =", async () => {
      const stored = [null, ...values.toReversed()];
      for (const [n, value] of stored.entries()) await table.insert(n, value);
      if (table.related) expect(await table.related()).toStrictEqual(stored);
      expect(await table.sortedBy("n")).toStrictEqual(stored);
      if (kind in RANGES) expect(await table.sortedBy("x")).toEqual([...values, null]);
      for (const value of values) {
        const equal = values.filter((other) => JSON.stringify(other) === JSON.stringify(value));
        expect(await table.where("=", value)).toEqual(equal);
      }
    });
  });

  describe("bookings with an exclusion constraint", () => {
    const constrained = { ...database, columns: { instantRange: "tstzrange, EXCLUDE USING gist (x WITH &&)" } };
    const table = useTable(constrained, "instantRange");
    const on4March = (clock: string) => at(clock.endsWith("infinity") ? clock : `2024-03-04T${clock}Z`);
    const during = (start: string, end: string) => Interval.from({ start: on4March(start), end: on4March(end) });

    test("may meet, but not overlap by a microsecond", async () => {
      const booked = [
        during("09:00", "10:00:00.000001"),
        during("10:00:00.000001", "11:00"),
        during("12:00", "infinity"),
      ];
      for (const [n, booking] of booked.entries()) await table.insert(n, booking);
      const clashes = [
        during("-infinity", "09:00:00.000001"),
        during("10:59:59.999999", "12:00"),
        during("23:00", "23:30"),
      ];
      for (const clash of clashes) await expect(table.insert(9, clash)).rejects.toThrow("exclusion constraint");
      await table.insert(3, during("11:00", "12:00"));
      expect(await table.sortedBy("x")).toEqual(booked.toSpliced(2, 0, during("11:00", "12:00")));
    });
  });
}
