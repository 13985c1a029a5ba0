import { CivilDate, CivilDateTime, Interval, TimeOfDay } from "@gotime/civil";
import * as codecs from "@gotime/codecs/postgres";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle as drizzleOverPg } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import { drizzle as drizzleOverPostgresJs } from "drizzle-orm/postgres-js";
import * as kysely from "kysely";
import pg from "pg";
import postgres3 from "postgres";
import postgres4 from "postgres-4";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { at } from "../text/samples.ts";
import { POSTGRES } from "./dialects.ts";
import { testDrizzle } from "./drizzle.ts";
import { testPostgresColumns } from "./postgres-columns.ts";
import { startPostgres } from "./postgres-server.ts";
import { recipeUnder } from "./recipe.ts";
import { datedValuesAt, SERVER_ZONE, testLaterJobs, testRoundTrips, useProcessZone } from "./round-trips.ts";

const POSTGRES_JS = [
  [3, postgres3],
  [4, postgres4],
];
const INSTANT = at("2024-03-04T05:06:07.123456Z");
const pgRecipe = recipeUnder("Postgres with pg");

useProcessZone();
let server: ReturnType<typeof startPostgres>;
let pool: pg.Pool;
beforeAll(() => {
  server = startPostgres(SERVER_ZONE);
  pool = pgRecipe.connect(server.connection);
});
afterAll(async () => {
  await pool?.end();
  server?.stop();
});

/** The drivers read an `interval` as a Span. */
function valuesOf(rows, kind) {
  return Array.from(rows, ({ x }) => {
    if (kind !== "duration" || x === null) return x;
    expect(x).toMatchObject({ years: 0, months: 0, days: 0 });
    return x.time;
  });
}

/** `query` runs a statement with its parameters, and gives the rows. */
const databaseOf = (query) => ({
  ...POSTGRES,
  async run(statement, kind, value) {
    return valuesOf(
      await query(
        statement.replace("?", () => "$1"),
        value === undefined ? [] : [value],
        kind,
      ),
      kind,
    );
  },
});
const throughPg = databaseOf(async (text, values) => (await pgRecipe.query(pool, text, values)).rows);

function testDriver(database) {
  const { run } = database;
  testRoundTrips(database);
  testPostgresColumns(database);

  test("the server reads an instant in its own zone", async () => {
    const texts = await run("SELECT ?::timestamptz::text AS x", "instant", INSTANT);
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

  test("24:00, to which 0.2.0's text was rounded, is refused as a time of day and read as a duration", async () => {
    const late = POSTGRES.oldWriters.time(TimeOfDay.from("23:59:59.9999996"));
    const [text] = await run("SELECT ?::time::text AS x", "time", late);
    expect(text).toBe("24:00:00");
    await expect(run("SELECT ?::time AS x", "time", late)).rejects.toThrow(RangeError);
    await expect(run("SELECT time '24:00' AS x")).rejects.toThrow("duration codec");
    expect(codecs.duration.decode(text)).toEqual(Duration.hours(24));
    expect(await run("SELECT time '24:00'::interval AS x", "duration")).toEqual([Duration.hours(24)]);
  });

  test.each([Duration.MIN, Duration.MAX])("%s is cut to microseconds, even where 0.2.0 stored it", async (bound) => {
    for (const value of [bound, POSTGRES.oldWriters.duration(bound)])
      expect(await run("SELECT ?::interval AS x", "duration", value)).toEqual([
        bound.truncate(Duration.microseconds(1)),
      ]);
  });

  test("an interval that is too long for a Duration is refused when it is read", async () => {
    await expect(run("SELECT interval '3000000 hours' AS x")).rejects.toThrow(RangeError);
  });

  test("other types are left to the driver", async () => {
    expect(await run("SELECT ARRAY[7, 8] AS x")).toEqual([[7, 8]]);
    expect(await run(`SELECT '{"a": 1}'::jsonb AS x`)).toEqual([{ a: 1 }]);
  });

  test("a Time is refused as it is, and stored once it is converted", async () => {
    const t = time.Unix(90, 1000).In(time.LoadLocation("Europe/Berlin"));
    await expect(run("SELECT ?::timestamptz AS x", "instant", t)).rejects.toThrow("ToInstant");
    await expect(run("SELECT ?::interval AS x", "duration", time.Second.Mul(30))).rejects.toThrow(TypeError);
    const [stored] = await run("SELECT ?::timestamptz AS x", "instant", time.ToInstant(t));
    expect(time.FromInstant(stored).Equal(t)).toBe(true);
  });
}

describe("the recipe for pg", () => {
  testDriver(throughPg);
  testLaterJobs(throughPg, async (start) => {
    return (await pgRecipe.query(pool, "SELECT * FROM jobs WHERE start > $1", [start])).rowCount;
  });

  test.each(Object.values(POSTGRES.columns))("with binary: true, a %s is a clear error", async (type) => {
    const client = new pg.Client({ ...server.connection, types: codecs.pgTypes(pg.types), binary: true });
    await client.connect();
    onTestFinished(() => client.end());
    const text = type.endsWith("[]") ? "{}" : ({ time: "05:06", interval: "05:06" }[type] ?? "infinity");
    const query = client.query(`SELECT $1::${type}`, [type.endsWith("range") ? "empty" : text]);
    await expect(query).rejects.toThrow("binary: true");
    expect((await client.query("SELECT $1::integer AS x", [7])).rows).toEqual([{ x: 7 }]);
  });
});

describe.each(POSTGRES_JS)("the recipe for postgres.js %i", (version, postgres) => {
  const { connect } = recipeUnder("Postgres with postgres.js", { postgres });
  let sql: ReturnType<typeof connect>;
  beforeAll(() => {
    sql = connect(server.connection);
  });
  afterAll(() => sql.end());

  const database = databaseOf((text, values, kind) => {
    return sql.unsafe(
      text,
      values.map((value) => sql.typed[kind === "duration" ? "span" : kind](value)),
    );
  });
  testDriver(database);
  testLaterJobs(
    database,
    async (start) => (await sql`SELECT * FROM jobs WHERE start > ${sql.typed.instant(start)}`).length,
  );

  describe("without sql.typed", () => {
    const untyped = databaseOf((text, values) => sql.unsafe(text, values));
    testRoundTrips(untyped);
    testPostgresColumns(untyped);
  });

  test.each(["1970-01-01T00:00Z", new Date(0)])("%s is still taken as a timestamptz", async (value) => {
    expect(valuesOf(await sql`SELECT ${value}::timestamptz AS x`)).toEqual([Instant.fromUnix(0)]);
  });

  test("a Date is still taken as a date or a timestamp", async () => {
    const noon = new Date("2024-03-04T12:00Z");
    expect(valuesOf(await sql`SELECT ${noon}::date AS x`)).toEqual([CivilDate.from("2024-03-04")]);
    // Version 3 sends a timestamptz, which the server moves to its zone. Version 4 sends the time in UTC.
    const expected = CivilDateTime.from(version === 3 ? "2024-03-04T17:45" : "2024-03-04T12:00");
    expect(valuesOf(await sql`SELECT ${noon}::timestamp AS x`)).toEqual([expected]);
  });

  test("compat-go's duration is refused", async () => {
    await expect(sql`SELECT ${time.Second.Mul(30)}::interval`).rejects.toThrow(TypeError);
  });

  if (version === 3)
    test.each([INSTANT, new Date(0)])("sql.array fails for %s, as the manual warns", async (value) => {
      await expect(sql`SELECT ${sql.array([value])}::timestamptz[]`).rejects.toThrow(/not a number|cannot cast/);
    });
});

describe.each(POSTGRES_JS)("postgres.js %i without the recipe", (version, postgres) => {
  let sql: postgres3.Sql;
  beforeAll(() => {
    sql = postgres(server.connection);
  });
  afterAll(() => sql.end());
  const arrivalOf = async (type, value) => (await sql.unsafe(`SELECT $1::${type}::text AS x`, [value]))[0].x;
  const STRINGS = [
    ["timestamptz", "2024-03-04 10:51:07.123456+05:45", "2024-03-04 10:51:07.123+05:45"],
    ["timestamp", "2024-03-04 05:06:07", "2024-03-04 10:06:07"],
  ];

  test("takes a Date as a timestamp", async () => {
    const text = await arrivalOf("timestamp", new Date("2024-03-04T12:00Z"));
    expect(text).toBe(version === 3 ? "2024-03-04 17:45:00" : "2024-03-04 12:00:00");
  });

  if (version === 4) {
    test.each([...STRINGS, ["timestamptz", "infinity"]])("leaves the %s %s as it is", async (type, text) => {
      expect(await arrivalOf(type, text)).toBe(text);
    });
    return;
  }

  test.each(STRINGS)("changes the %s %s to %s", async (type, text, changed) => {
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

describe("Drizzle over pg", () => {
  const open = (schema) => drizzleOverPg(pool, { schema });
  testPostgresColumns(testDrizzle(throughPg, { core: pgCore, table: pgCore.pgTable, open }));

  const { bookings, column } = recipeUnder("Drizzle", { "drizzle-orm/pg-core": pgCore });
  async function createTable(name: string, columns: string) {
    await pool.query(`CREATE TABLE ${name} (${columns})`);
    onTestFinished(async () => void (await pool.query(`DROP TABLE ${name}`)));
  }

  test("the recipe's table keeps the microseconds that Drizzle's own column loses", async () => {
    const columns = pgCore.getTableConfig(bookings).columns.map((each) => `${each.name} ${each.getSQLType()}`);
    await createTable("bookings", columns.join());
    const row = { created: INSTANT, during: Interval.from({ start: INSTANT, end: Instant.MAX }) };
    expect(await open().insert(bookings).values(row).returning()).toEqual([row]);
    const own = pgCore.pgTable("bookings", { created: pgCore.timestamp({ withTimezone: true }) });
    expect(await open().select().from(own)).toEqual([{ created: new Date("2024-03-04T05:06:07.123Z") }]);
  });

  test(".array() fails on a NULL element, as the manual warns", async () => {
    await createTable("lists", "x timestamptz[]");
    const lists = pgCore.pgTable("lists", { x: column("timestamptz", codecs.instant).array() });
    const insert = (x) => open().insert(lists).values({ x }).returning();
    expect(await insert([INSTANT])).toEqual([{ x: [INSTANT] }]);
    await expect(insert([INSTANT, null])).rejects.toThrow(RangeError);
  });

  test("a placeholder takes a value, and NULL", async () => {
    await createTable("bookings", "created timestamptz, during tstzrange");
    const insert = open()
      .insert(bookings)
      .values({ created: drizzleSql.placeholder("created") })
      .returning();
    for (const created of [INSTANT, null])
      expect(await insert.execute({ created })).toEqual([{ created, during: null }]);
  });
});

describe.each(POSTGRES_JS)("Drizzle over postgres.js %i", (_, postgres) => {
  let sql: postgres3.Sql;
  beforeAll(() => {
    sql = postgres(server.connection);
  });
  afterAll(() => sql.end());
  const open = (schema) => drizzleOverPostgresJs(sql, { schema });
  testPostgresColumns(testDrizzle(throughPg, { core: pgCore, table: pgCore.pgTable, open }));

  test("with postgresJsTypes too, a range is decoded twice, as the manual warns", async () => {
    const typed = postgres({ ...server.connection, types: codecs.postgresJsTypes });
    onTestFinished(() => typed.end());
    const x = drizzleSql`tstzrange(NULL, NULL)`.mapWith(POSTGRES.codecs.instantRange.decode);
    await expect(drizzleOverPostgresJs(typed).select({ x }).from(drizzleSql`now()`)).rejects.toThrow(TypeError);
  });
});

describe("the recipe for Kysely", () => {
  const { Dialect } = recipeUnder("Kysely", { kysely });
  let db: kysely.Kysely<unknown>;
  beforeAll(() => {
    db = new kysely.Kysely({ dialect: new Dialect({ pool: pgRecipe.connect(server.connection) }) });
  });
  afterAll(() => db.destroy());

  function tableOf(kind: string) {
    const select = () => db.selectFrom("samples").select("x");
    return {
      insert: async (n, x) => db.insertInto("samples").values({ n, x }).execute(),
      sortedBy: async (column) => valuesOf(await select().orderBy(column).execute(), kind),
      async where(operator, value) {
        // Kysely takes a bare array for a list.
        const operand = Array.isArray(value) ? kysely.sql.val(value) : value;
        return valuesOf(await select().where("x", operator, operand).orderBy("x").execute(), kind);
      },
    };
  }
  testRoundTrips({ ...throughPg, tableOf });
  testPostgresColumns({ ...throughPg, tableOf });

  test("converts the values in a list and in raw SQL", async () => {
    const length = Duration.minutes(-90);
    const { rows } = await kysely.sql`SELECT ${length}::interval::text AS x`.execute(db);
    expect(rows).toEqual([{ x: "-01:30:00" }]);
    const isListed = (eb) => eb(kysely.sql`interval '-90 minutes'`, "in", [Duration.ZERO, length]).as("x");
    expect(await db.selectNoFrom(isListed).execute()).toEqual([{ x: true }]);
  });
});
