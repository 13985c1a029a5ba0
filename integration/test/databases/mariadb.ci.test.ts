import { CivilDateTime, TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { at } from "../text/samples.ts";
import { startMariadb } from "./mariadb-server.ts";
import { recipeUnder } from "./recipe.ts";
import { datedValuesAt, SERVER_ZONE, testRoundTrips, useProcessZone } from "./round-trips.ts";

const { connect, toSql, fromSql, jobsAfter } = recipeUnder("MySQL and MariaDB with mysql2");
const columns = { instant: "DATETIME(6)", date: "DATE", time: "TIME(6)", dateTime: "DATETIME(6)", duration: "BIGINT" };

useProcessZone();
let server: Awaited<ReturnType<typeof startMariadb>>;
let pool: ReturnType<typeof connect>;
beforeAll(async () => {
  server = await startMariadb(SERVER_ZONE);
  // With one connection, a setting holds for every later statement.
  pool = connect({ ...server.connection, connectionLimit: 1 });
});
afterAll(async () => {
  await pool?.end();
  await server?.stop();
});

const setMode = (mode: string) => pool.query("SET sql_mode = ?", [mode]);

async function select(statement: string, values: unknown[] = [], method = "query") {
  const [rows] = await pool[method](statement, values);
  return Array.isArray(rows) ? rows.map(({ x }) => x) : [];
}

/** What a column of `type` holds after `value` is inserted. */
async function stored(type: string, value: unknown) {
  await pool.query(`CREATE OR REPLACE TEMPORARY TABLE cell (x ${type})`);
  await pool.query("INSERT INTO cell VALUES (?)", [value]);
  return (await select("SELECT x FROM cell"))[0];
}

describe.each([
  ["query", "TRADITIONAL"],
  ["execute", "TRADITIONAL"],
  ["query", ""],
  ["execute", ""],
])("the recipe, through %s and with the sql_mode '%s'", (method, mode) => {
  beforeAll(() => setMode(mode));
  testRoundTrips({
    columns,
    first: "0001-01-01T00Z",
    last: "9999-12-31T23:59:59.999999Z",
    decimals: 6,
    durationDecimals: 9,
    async run(statement, kind, value) {
      const found = await select(statement, value ? [toSql[kind](value)] : [], method);
      return found.map((x) => fromSql[kind](x));
    },
    countJobsAfter: async (start) => (await jobsAfter(pool, start))[0].length,
  });
});

test.each([Instant.MIN, at("+010000-01-01T00Z"), Instant.MAX])("the recipe refuses %s", (instant) => {
  for (const [kind, value] of Object.entries(datedValuesAt(instant))) {
    expect(() => toSql[kind](value)).toThrow("outside the years 1 to 9999");
  }
});

test.each([
  ["instant", at("9999-12-31T23:59:59.9999996Z"), "9999-12-31 23:59:59.999999"],
  ["dateTime", CivilDateTime.from("2024-03-04T23:59:59.9999996"), "2024-03-04 23:59:59.999999"],
  ["time", TimeOfDay.from("23:59:59.9999996"), "23:59:59.999999"],
])("the recipe truncates the %s %s, even on a server that rounds", async (kind, value, text) => {
  await setMode("TIME_ROUND_FRACTIONAL");
  expect(await stored(columns[kind], toSql[kind](value))).toBe(text);
});

describe("the manual warns that", () => {
  const START = "2024-03-04 05:06:07.000000";
  const AN_HOUR_LATER = "2024-03-04 06:06:07.000000";
  const instant = fromSql.instant(START);
  const rowsWhere = (condition, value, method) =>
    select(`SELECT x FROM starts WHERE x ${condition} ? ORDER BY x`, [value], method);

  beforeAll(async () => {
    await pool.query("CREATE TABLE starts (x DATETIME(6))");
    await pool.query("INSERT INTO starts VALUES (?), (?)", [START, AN_HOUR_LATER]);
  });

  test("execute matches every row with a value that is passed directly", async () => {
    await setMode("TRADITIONAL");
    for (const value of [...Object.values(datedValuesAt(at("2030-01-01T00Z"))), time.Unix(2e9, 0)]) {
      expect(await rowsWhere(">", value, "execute")).toEqual([START, AN_HOUR_LATER]);
    }
  });

  test("query loses the offset of a Time", async () => {
    await setMode("TRADITIONAL");
    const inBerlin = time.Unix(instant.unixSeconds, 0).In(time.LoadLocation("Europe/Berlin"));
    expect(await rowsWhere("=", inBerlin, "query")).toEqual([AN_HOUR_LATER]);
  });

  test("a bad date in a WHERE clause is no error, even in a strict mode", async () => {
    await setMode("TRADITIONAL");
    expect(await rowsWhere("<", "10000-01-01 00:00:00", "execute")).toEqual([]);
  });

  test.each(["instant", "date", "dateTime"])(
    "a lax mode stores a bad %s as a zero date, which is refused",
    async (kind) => {
      await setMode("");
      const text = await stored(columns[kind], "10000-01-01");
      expect(text).toMatch(/^0000-00-00/);
      expect(() => fromSql[kind](text)).toThrow(RangeError);
    },
  );

  test("TIME ends at 838:59:59, where a lax mode clamps it", async () => {
    await setMode("TRADITIONAL");
    await expect(stored("TIME", "839:00:00")).rejects.toThrow("Incorrect time value");
    await setMode("");
    expect(await stored("TIME", "839:00:00")).toBe("838:59:59");
    for (const text of ["838:59:59", "24:00:00", "-01:00:00"]) expect(() => fromSql.time(text)).toThrow(RangeError);
  });

  test("TIMESTAMP and NOW() are in the session's zone", async () => {
    await stored("TIMESTAMP(6) NULL", toSql.instant(instant));
    expect(await select(`SELECT ${instant.unixSeconds} - UNIX_TIMESTAMP(x) AS x FROM cell`)).toEqual(["20700.000000"]);
    expect(await select("SELECT TIMESTAMPDIFF(SECOND, UTC_TIMESTAMP(6), NOW(6)) AS x")).toEqual(["20700"]);
  });
});
