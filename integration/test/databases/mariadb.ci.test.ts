import { CivilDateTime, TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { relations } from "drizzle-orm";
import * as mysqlCore from "drizzle-orm/mysql-core";
import { drizzle } from "drizzle-orm/mysql2";
import mysql from "mysql2/promise";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { at } from "../text/samples.ts";
import { MYSQL } from "./dialects.ts";
import { testDrizzle } from "./drizzle.ts";
import { startMariadb } from "./mariadb-server.ts";
import { recipeUnder } from "./recipe.ts";
import { datedValuesAt, SERVER_ZONE, testLaterJobs, testRoundTrips, useProcessZone } from "./round-trips.ts";

const { connect, jobsAfter } = recipeUnder("MySQL and MariaDB with mysql2");
const { columns, codecs } = MYSQL;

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

const databaseThrough = (method: string) => ({
  ...MYSQL,
  async run(statement, kind, value) {
    const found = await select(statement, value === undefined ? [] : [codecs.encodeValue(value)], method);
    return found.map((x) => (x === null ? null : codecs[kind].decode(x)));
  },
});

describe.each([
  ["query", "TRADITIONAL"],
  ["execute", "TRADITIONAL"],
  ["query", ""],
  ["execute", ""],
])("the recipe, through %s and with the sql_mode '%s'", (method, mode) => {
  beforeAll(() => setMode(mode));
  testRoundTrips(databaseThrough(method));
  testLaterJobs(databaseThrough(method), async (start) => (await jobsAfter(pool, start))[0].length);
});

describe("Drizzle", () => {
  testDrizzle(databaseThrough("query"), {
    core: mysqlCore,
    table: mysqlCore.mysqlTable,
    open: (schema) => drizzle(pool, { schema, mode: "planetscale" }),
  });

  test("cannot load a relation in its default mode, as the manual warns", async () => {
    const owners = mysqlCore.mysqlTable("owners", { id: mysqlCore.int() });
    const self = relations(owners, ({ one }) => ({
      self: one(owners, { fields: [owners.id], references: [owners.id] }),
    }));
    const query = drizzle(pool, { schema: { owners, self }, mode: "default" }).query.owners.findMany({
      with: { self: true },
    });
    await expect(query).rejects.toMatchObject({ cause: { code: "ER_PARSE_ERROR" } });
  });
});

test("without dateStrings, the error says to set it", async () => {
  const plain = await mysql.createConnection(server.connection);
  const [[{ x }]] = await plain.query("SELECT UTC_TIMESTAMP(6) AS x").finally(() => plain.end());
  expect(() => codecs.instant.decode(x)).toThrow("set dateStrings");
});

test.each([Instant.MIN, at("+010000-01-01T00Z"), Instant.MAX])("the recipe refuses %s", (instant) => {
  for (const [kind, value] of Object.entries(datedValuesAt(instant))) {
    expect(() => codecs[kind].encode(value)).toThrow("outside the years 1 to 9999");
  }
});

test.each([
  ["instant", at("9999-12-31T23:59:59.9999996Z"), "9999-12-31 23:59:59.999999"],
  ["dateTime", CivilDateTime.from("2024-03-04T23:59:59.9999996"), "2024-03-04 23:59:59.999999"],
  ["time", TimeOfDay.from("23:59:59.9999996"), "23:59:59.999999"],
])("the recipe truncates the %s %s, even on a server that rounds", async (kind, value, text) => {
  await setMode("TIME_ROUND_FRACTIONAL");
  expect(await stored(columns[kind], codecs[kind].encode(value))).toBe(text);
});

describe("the manual warns that", () => {
  const START = "2024-03-04 05:06:07.000000";
  const AN_HOUR_LATER = "2024-03-04 06:06:07.000000";
  const instant = codecs.instant.decode(START);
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
      expect(() => codecs[kind].decode(text)).toThrow(RangeError);
    },
  );

  test("TIME ends at 838:59:59, where a lax mode clamps it", async () => {
    await setMode("TRADITIONAL");
    await expect(stored("TIME", "839:00:00")).rejects.toThrow("Incorrect time value");
    await setMode("");
    expect(await stored("TIME", "839:00:00")).toBe("838:59:59");
    for (const text of ["838:59:59", "24:00:00", "-01:00:00"])
      expect(() => codecs.time.decode(text)).toThrow(RangeError);
  });

  test("TIMESTAMP and NOW() are in the session's zone", async () => {
    await stored("TIMESTAMP(6) NULL", codecs.instant.encode(instant));
    expect(await select(`SELECT ${instant.unixSeconds} - UNIX_TIMESTAMP(x) AS x FROM cell`)).toEqual(["20700.000000"]);
    expect(await select("SELECT TIMESTAMPDIFF(SECOND, UTC_TIMESTAMP(6), NOW(6)) AS x")).toEqual(["20700"]);
  });
});
