import { TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { at } from "../text/samples.ts";
import { recipeUnder } from "./recipe.ts";
import { datedValuesAt, testRoundTrips, useProcessZone } from "./round-trips.ts";
import { buildSqliteAddon } from "./sqlite-addon.ts";

const { connect, toSql, fromSql, jobsAfter } = recipeUnder("SQLite with better-sqlite3");

useProcessZone();
let db: ReturnType<typeof connect>;
beforeAll(() => {
  buildSqliteAddon();
  db = connect(":memory:");
});
afterAll(() => db?.close());

const select = (statement: string) => db.prepare(statement).pluck();

describe("the recipe", () => {
  testRoundTrips({
    columns: { instant: "TEXT", date: "TEXT", time: "TEXT", dateTime: "TEXT", duration: "INTEGER" },
    first: "0000-01-01T00Z",
    last: "9999-12-31T23:59:59.999999999Z",
    decimals: 9,
    durationDecimals: 9,
    async run(statement, kind, value) {
      const prepared = db.prepare(statement);
      const values = value ? [toSql[kind](value)] : [];
      if (prepared.reader) return prepared.all(values).map(({ x }) => fromSql[kind](x));
      prepared.run(values);
      return [];
    },
    countJobsAfter: async (start) => jobsAfter(db, start).length,
  });

  test.each([Instant.MIN, at("+010000-01-01T00Z"), Instant.MAX])("refuses %s", (instant) => {
    for (const [kind, value] of Object.entries(datedValuesAt(instant))) {
      expect(() => toSql[kind](value)).toThrow("outside the years 0 to 9999");
    }
  });

  test("writes an instant that SQLite's own functions read", () => {
    const instant = at("2024-03-04T05:06:07.123456789Z");
    expect(select("SELECT unixepoch(?)").get(toSql.instant(instant))).toBe(instant.unixSeconds);
  });
});

describe("the manual warns that", () => {
  test("the strings of instants sort out of order", () => {
    const [earlier, later] = ["2024-03-04T05:06:07Z", "2024-03-04T05:06:07.5Z"].map((text) => String(at(text)));
    expect(select("SELECT min(?, ?)").get(earlier, later)).toBe(later);
  });

  test.each([
    ...Object.values(datedValuesAt(at("2024-03-04T05:06Z"))),
    TimeOfDay.from("13:40"),
    Duration.ZERO,
    time.Unix(0, 0),
  ])("%s is refused when it is passed directly", (value) =>
    expect(() => select("SELECT ?").get(value)).toThrow(TypeError),
  );

  test("a duration of more than 104 days loses digits without safe integers", () => {
    const comesBack = (days: number) => {
      const nanoseconds = Duration.hours(days * 24).toNanoseconds() + 1n;
      return BigInt(select("SELECT ?").safeIntegers(false).get(nanoseconds)) === nanoseconds;
    };
    expect([comesBack(104), comesBack(105)]).toEqual([true, false]);
  });

  test.each(["1677-01-01T00Z", "2263-01-01T00Z"])("the Unix nanoseconds of %s are too big", (text) => {
    expect(() => select("SELECT ?").get(at(text).unixSeconds * 10n ** 9n)).toThrow("too big");
  });
});
