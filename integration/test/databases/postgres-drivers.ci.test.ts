import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import postgres from "postgres";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { at } from "../text/samples.ts";
import { startPostgres } from "./postgres-server.ts";
import { recipeUnder } from "./recipe.ts";
import { datedValuesAt, SERVER_ZONE, testRoundTrips, useProcessZone } from "./round-trips.ts";

const POSTGRES = {
  columns: { instant: "timestamptz", date: "date", time: "time", dateTime: "timestamp", duration: "interval" },
  first: "4714-11-24 00:00:00+00 BC",
  last: "294276-12-31 23:59:59.999999+00",
  decimals: 6,
  durationDecimals: 6,
};

useProcessZone();
let server: ReturnType<typeof startPostgres>;
beforeAll(() => {
  server = startPostgres(SERVER_ZONE);
});
afterAll(() => server?.stop());

function valuesOf(rows, kind) {
  if (kind !== "duration") return Array.from(rows, ({ x }) => x);
  for (const { x } of rows) expect(x).toMatchObject({ years: 0, months: 0, days: 0 });
  return Array.from(rows, ({ x }) => x.time);
}

function testRecipe(database) {
  const { run } = database;
  testRoundTrips({ ...POSTGRES, ...database });

  test("the server reads an instant in its own zone", async () => {
    const texts = await run("SELECT ?::timestamptz::text AS x", "instant", at("2024-03-04T05:06:07.123456Z"));
    expect(texts).toEqual(["2024-03-04 10:51:07.123456+05:45"]);
  });

  test.each([
    ["-infinity", Instant.MIN],
    ["infinity", Instant.MAX],
  ])("a bound is stored as %s", async (text, bound) => {
    for (const [kind, value] of Object.entries(datedValuesAt(bound))) {
      expect(await run(`SELECT ?::${POSTGRES.columns[kind]} AS x`, kind, value)).toEqual([value]);
      expect(await run(`SELECT ?::${POSTGRES.columns[kind]}::text AS x`, kind, value)).toEqual([text]);
    }
  });

  test("a time of day that Postgres rounds up to 24:00 is refused when it is read", async () => {
    const late = TimeOfDay.from("23:59:59.9999996");
    expect(await run("SELECT ?::time::text AS x", "time", late)).toEqual(["24:00:00"]);
    await expect(run("SELECT ?::time AS x", "time", late)).rejects.toThrow(RangeError);
  });

  test("an interval that is too long for a Duration is refused when it is read", async () => {
    await expect(run("SELECT interval '3000000 hours' AS x")).rejects.toThrow(RangeError);
  });
}

describe("the recipe for pg", () => {
  const { connect, toSql, jobsAfter } = recipeUnder("Postgres with pg");
  let pool: ReturnType<typeof connect>;
  beforeAll(() => {
    pool = connect(server.connection);
  });
  afterAll(() => pool.end());

  testRecipe({
    async run(statement, kind, value) {
      const { rows } = await pool.query(statement.replace("?", "$1"), value ? [toSql[kind](value)] : []);
      return valuesOf(rows, kind);
    },
    countJobsAfter: async (start) => (await jobsAfter(pool, start)).rowCount,
  });
});

describe("the recipe for postgres.js", () => {
  const { connect, jobsAfter } = recipeUnder("Postgres with postgres.js");
  let sql: ReturnType<typeof connect>;
  beforeAll(() => {
    sql = connect(server.connection);
  });
  afterAll(() => sql.end());

  const typed = (kind, value) => (kind === "duration" ? sql.typed.span({ time: value }) : sql.typed[kind](value));
  testRecipe({
    async run(statement, kind, value) {
      return valuesOf(await sql.unsafe(statement.replace("?", "$1"), value ? [typed(kind, value)] : []), kind);
    },
    countJobsAfter: async (start) => (await jobsAfter(sql, start)).length,
  });

  test.each(["2024-03-04T05:06Z", new Date(0)])("%s is refused as a timestamptz", async (value) => {
    await expect(sql`SELECT ${value}::timestamptz`).rejects.toThrow(TypeError);
  });

  test.each([Duration.minutes(-90), time.Second.Mul(30)])(
    "the duration %s is refused outside a span",
    async (value) => {
      await expect(sql`SELECT ${value}::interval`).rejects.toThrow(TypeError);
    },
  );
});

describe("postgres.js without the recipe", () => {
  let sql: postgres.Sql;
  beforeAll(() => {
    sql = postgres(server.connection);
  });
  afterAll(() => sql.end());
  const arrivalOf = async (type, value) => (await sql.unsafe(`SELECT $1::${type}::text AS x`, [value]))[0].x;

  test.each([
    ["timestamptz", "2024-03-04 10:51:07.123456+05:45", "2024-03-04 10:51:07.123+05:45"],
    ["timestamp", "2024-03-04 05:06:07", "2024-03-04 10:06:07"],
  ])("changes the %s %s to %s", async (type, text, changed) => {
    expect(await arrivalOf(type, text)).toBe(changed);
  });

  test("throws for infinity", () => expect(arrivalOf("timestamptz", "infinity")).rejects.toThrow("Invalid time value"));

  test.each([
    ["timestamptz", at("2024-03-04T05:06Z")],
    ["timestamptz", time.Unix(0, 0)],
    ["date", CivilDate.from("2024-03-04")],
    ["time", TimeOfDay.from("13:40")],
    ["timestamp", CivilDateTime.from("2024-03-04T05:06")],
    ["interval", Duration.minutes(-90)],
  ])("throws for the %s %s", (type, value) => expect(arrivalOf(type, value)).rejects.toThrow(TypeError));
});
