import { TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { add, Duration } from "@gotime/duration";
import { drizzle } from "drizzle-orm/better-sqlite3";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { at } from "../text/samples.ts";
import { SQLITE } from "./dialects.ts";
import { testDrizzle } from "./drizzle.ts";
import { recipeUnder } from "./recipe.ts";
import { datedValuesAt, testLaterJobs, testRoundTrips, useProcessZone } from "./round-trips.ts";
import { buildSqliteAddon } from "./sqlite-addon.ts";

const { connect, futureStarts } = recipeUnder("SQLite with better-sqlite3");
const { codecs } = SQLITE;

useProcessZone();
let db: ReturnType<typeof connect>;
beforeAll(() => {
  buildSqliteAddon();
  db = connect(":memory:");
});
afterAll(() => db?.close());

const select = (statement: string) => db.prepare(statement).pluck();

const database = {
  ...SQLITE,
  async run(statement, kind, value) {
    const prepared = db.prepare(statement);
    const values = value === undefined ? [] : [codecs.encodeValue(value)];
    if (prepared.reader) return prepared.all(values).map(({ x }) => (x === null ? null : codecs[kind].decode(x)));
    prepared.run(values);
    return [];
  },
};

describe("Drizzle", () => {
  testDrizzle(database, { core: sqliteCore, table: sqliteCore.sqliteTable, open: (schema) => drizzle(db, { schema }) });
});

describe("SQLite's own clock", () => {
  const NOW = "2024-03-04 12:00:00.25";
  const now = at(`${NOW}Z`);
  const starts = [-3600e9, -1, 0, 1, 3600e9].map((nanoseconds) => add(now, Duration.nanoseconds(nanoseconds)));
  /** The database, with a fixed time in place of 'now'. */
  const stopped = { prepare: (statement: string) => db.prepare(statement.replace("'now'", `'${NOW}'`)) };

  function addJobs(list: Instant[]) {
    db.exec("CREATE TABLE jobs (start TEXT)");
    onTestFinished(() => void db.exec("DROP TABLE jobs"));
    for (const start of list) db.prepare("INSERT INTO jobs VALUES (?)").run(codecs.encodeValue(start));
  }

  test("CURRENT_TIMESTAMP is read as UTC", () => {
    const { text, seconds } = db.prepare("SELECT CURRENT_TIMESTAMP AS text, unixepoch() AS seconds").get();
    expect(codecs.instant.decode(text)).toEqual(Instant.fromUnix(seconds));
  });

  test("the recipe's comparison finds the future jobs", () => {
    const [past, future] = [-600, 600].map((seconds) => Instant.fromUnixMilli(Date.now() + seconds * 1000));
    addJobs([past, future]);
    expect(futureStarts(db)).toEqual([future]);
  });

  test("the recipe's comparison is exact", () => {
    addJobs(starts);
    expect(futureStarts(stopped)).toEqual(starts.slice(3));
  });

  test("datetime('now') is before all of today's rows, as the manual warns", () => {
    addJobs(starts);
    expect(stopped.prepare("SELECT * FROM jobs WHERE start > datetime('now')").all()).toHaveLength(starts.length);
  });
});

describe("the recipe", () => {
  testRoundTrips(database);
  testLaterJobs(database, async (start) => {
    return select("SELECT start FROM jobs WHERE start > ?").all(codecs.encodeValue(start)).length;
  });

  test.each([Instant.MIN, at("+010000-01-01T00Z"), Instant.MAX])("refuses %s", (instant) => {
    for (const [kind, value] of Object.entries(datedValuesAt(instant))) {
      expect(() => codecs[kind].encode(value)).toThrow("outside the years 0 to 9999");
    }
  });

  test("writes an instant that SQLite's own functions read", () => {
    const instant = at("2024-03-04T05:06:07.123456789Z");
    expect(select("SELECT unixepoch(?)").get(codecs.instant.encode(instant))).toBe(instant.unixSeconds);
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

  test("such a duration is refused when it is read", () => {
    const read = (value) =>
      codecs.duration.decode(select("SELECT ?").safeIntegers(false).get(codecs.encodeValue(value)));
    expect(read(Duration.hours(104 * 24))).toEqual(Duration.hours(104 * 24));
    expect(() => read(Duration.hours(105 * 24))).toThrow("past 2^53");
  });

  test.each(["1677-01-01T00Z", "2263-01-01T00Z"])("the Unix nanoseconds of %s are too big", (text) => {
    expect(() => select("SELECT ?").get(at(text).unixSeconds * 10n ** 9n)).toThrow("too big");
  });
});
