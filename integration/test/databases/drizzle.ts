// The manual's recipe for Drizzle, on any of the databases.

import { Duration } from "@gotime/duration";
import { eq, gt, relations } from "drizzle-orm";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { recipeUnder } from "./recipe.ts";
import { type Database, testRoundTrips, useTable } from "./round-trips.ts";

/** `core` is Drizzle's module for the database, `table` is its maker of tables, and `open` connects with a schema. */
export function testDrizzle(driver: Database, { core, table, open }): Database {
  const { column } = recipeUnder("Drizzle", { "drizzle-orm/pg-core": { ...core, pgTable: table } });
  const integer = core.integer ?? core.int;

  function tableOf(kind: string) {
    const owners = table("owners", { id: integer() });
    const samples = table("samples", {
      n: integer(),
      owner: integer().default(1),
      x: column(driver.columns[kind], driver.codecs[kind]),
    });
    const schema = {
      owners,
      samples,
      ofOwners: relations(owners, ({ many }) => ({ samples: many(samples) })),
      ofSamples: relations(samples, ({ one }) => ({
        of: one(owners, { fields: [samples.owner], references: [owners.id] }),
      })),
    };
    const valuesOf = (rows) => rows.map(({ x }) => x);
    const select = () => open(schema).select().from(samples);
    return {
      insert: (n, x) => unwrapped(() => open(schema).insert(samples).values({ n, x })),
      sortedBy: async (name) => valuesOf(await select().orderBy(samples[name])),
      async where(operator, value) {
        const condition = (operator === "=" ? eq : gt)(samples.x, value);
        return valuesOf(await unwrapped(() => select().where(condition).orderBy(samples.x)));
      },
      async related() {
        const [owner] = await open(schema).query.owners.findMany({ with: { samples: true } });
        return valuesOf(owner.samples.toSorted((a, b) => a.n - b.n));
      },
    };
  }

  beforeAll(async () => {
    await driver.run("CREATE TABLE owners (id integer)");
    await driver.run("INSERT INTO owners VALUES (1)");
  });
  afterAll(() => driver.run("DROP TABLE owners"));

  const database = { ...driver, tableOf };
  testRoundTrips(database);

  if (driver.columns.duration !== "interval")
    describe("a duration in a relation", () => {
      const samples = useTable(database, "duration");

      test("is exact up to 104 days, and then refused", async () => {
        const longest = Duration.nanoseconds(Number.MAX_SAFE_INTEGER);
        const values = [longest, Duration.nanoseconds(-Number.MAX_SAFE_INTEGER), Duration.ZERO, null];
        for (const [n, value] of values.entries()) await samples.insert(n, value);
        expect(await samples.related()).toEqual(values);
        await samples.insert(values.length, Duration.hours(105 * 24));
        await expect(samples.related()).rejects.toThrow("past 2^53");
      });
    });
  return database;
}

/** Drizzle wraps a driver's errors in its own. */
async function unwrapped(query: () => unknown) {
  try {
    return await query();
  } catch (error) {
    throw error.cause ?? error;
  }
}
