// What every recipe on the manual's page on databases must do.

import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { add, Duration, parseDuration } from "@gotime/duration";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { at, durationIn, instantBetween, times } from "../text/samples.ts";
import type { Dialect } from "./dialects.ts";

export const SERVER_ZONE = "Asia/Kathmandu";

/** Puts the process in New York, for the tests of one file. */
export function useProcessZone() {
  beforeAll(() => {
    vi.stubEnv("TZ", "America/New_York");
    expect(new Date(0).getTimezoneOffset()).toBe(300);
  });
  afterAll(() => vi.unstubAllEnvs());
}

/** Each way to hold an instant's date, as the codecs name it. */
export const datedValuesAt = (instant: Instant) => ({
  instant,
  date: CivilDate.at(instant),
  dateTime: CivilDateTime.at(instant),
});

/** The table `samples`, whose column `x` has values of one kind, and whose column `n` numbers them. */
export interface Table {
  insert(n: number, value: unknown): Promise<unknown>;
  sortedBy(column: "n" | "x"): Promise<unknown[]>;
  /** In the order of `x`. */
  where(operator: "=" | ">", value: unknown): Promise<unknown[]>;
  /** In the order of `n`, loaded as an ORM's relation. */
  related?(): Promise<unknown[]>;
}

export interface Database extends Dialect {
  /** Runs a statement, with a value that the recipe converts for its `?`. Returns the column `x`, read by the recipe. */
  run(statement: string, kind?: string, value?: unknown): Promise<unknown[]>;
  /** An ORM's own way to the table. By default it is reached through `run`. */
  tableOf?(kind: string): Table;
}

/** Creates the table for the tests of one `describe`. */
export function useTable({ run, columns, tableOf }: Database, kind: string): Table {
  beforeAll(() => run(`CREATE TABLE samples (n integer, owner integer DEFAULT 1, x ${columns[kind]})`));
  afterAll(() => run("DROP TABLE samples"));
  return (
    tableOf?.(kind) ?? {
      insert: (n, value) => run(`INSERT INTO samples (n, x) VALUES (${n}, ?)`, kind, value),
      sortedBy: (column) => run(`SELECT x FROM samples ORDER BY ${column}`, kind),
      where: (operator, value) => run(`SELECT x FROM samples WHERE x ${operator} ? ORDER BY x`, kind, value),
    }
  );
}

export const ORDERS = {
  instant: Instant.compare,
  date: CivilDate.compare,
  time: TimeOfDay.compare,
  dateTime: CivilDateTime.compare,
  duration: Duration.compare,
};

/** The first has a whole second. The others do not exist, or happen twice, on the process's clock or the server's. */
const AWKWARD_TIMES = ["2024-03-04T05:06:07Z", "2024-03-10T02:30Z", "2024-11-03T01:30Z", "1986-01-01T00:05Z"];

/** Seeded values of each kind, which the dialect's columns hold exactly. */
export function samplesFor({ first, last, others = [], decimals, durationDecimals }: Dialect) {
  const random = new Random(23);
  const tick = Duration.nanoseconds(10 ** (9 - decimals));
  const instants = [
    ...[first, last, ...others, "2024-03-04T05:06:07.5Z", "2024-03-04T00:00Z", ...AWKWARD_TIMES].map(at),
    ...AWKWARD_TIMES.map((text) => add(at(text), tick)),
    ...times(60, () => instantBetween(random, first, last, decimals)),
  ];
  const unit = Duration.nanoseconds(10 ** (9 - durationDecimals));
  const [least, most] = [Duration.MIN.truncate(unit), Duration.MAX.truncate(unit)];
  return {
    instant: instants,
    date: instants.map((instant) => CivilDate.at(instant)),
    time: instants.filter((instant) => instant.isFinite).map((instant) => TimeOfDay.at(instant)),
    dateTime: instants.map((instant) => CivilDateTime.at(instant)),
    duration: [
      ...[least, least.add(unit), most.subtract(unit), most, Duration.ZERO, Duration.minutes(-90)],
      ...times(60, () => durationIn(random, unit.toNanoseconds())),
    ],
  };
}

/** For each kind, a reader, and text that would round up to the next second. */
const FINE_VALUES = {
  instant: [at, ["2020-12-31T23:59:59.9999996Z", "1969-12-31T23:59:59.9999996Z"]],
  time: [TimeOfDay.from, ["23:59:59.9999996"]],
  dateTime: [CivilDateTime.from, ["2020-12-31T23:59:59.9999996"]],
  duration: [parseDuration, ["59.9999996s", "-59.9999996s"]],
} as const;

export function testRoundTrips(database: Database) {
  const { run } = database;

  describe.each(Object.entries(samplesFor(database)))("values of the kind %s", (kind, values) => {
    const compare = ORDERS[kind];
    const sorted = values.toSorted(compare);
    const table = useTable(database, kind);

    beforeAll(async () => {
      for (const [n, value] of values.entries()) await table.insert(n, value);
    });
    afterEach(() => run(`DELETE FROM samples WHERE n >= ${values.length}`));

    test("come back unchanged, and so does NULL", async () => {
      await table.insert(values.length, null);
      expect(await table.sortedBy("n")).toStrictEqual([...values, null]);
    });

    test("sort in order", async () => {
      expect(await table.sortedBy("x")).toEqual(sorted);
    });

    test.each([
      ["=", 0],
      [">", 1],
    ] as const)("match with %s", async (operator, sign) => {
      for (const value of values) {
        const found = await table.where(operator, value);
        expect(found).toEqual(sorted.filter((other) => Math.sign(compare(other, value)) === sign));
      }
    });

    test("are read, sorted and matched together with the rows that 0.2.0 stored", async () => {
      for (const [n, value] of values.entries())
        await run(
          `INSERT INTO samples (n, x) VALUES (${values.length + n}, ?)`,
          kind,
          database.oldWriters[kind](value),
        );
      expect(await table.sortedBy("x")).toEqual(sorted.flatMap((value) => [value, value]));
      for (const value of values) {
        const equal = values.filter((other) => compare(other, value) === 0);
        expect(await table.where("=", value)).toEqual([...equal, ...equal]);
      }
    });

    // A relation of durations is tested apart where they are integers, since JSON cannot hold the long ones.
    if (table.related && (kind !== "duration" || database.columns.duration === "interval"))
      test("come back unchanged in a relation", async () => {
        await table.insert(values.length, null);
        expect(await table.related()).toStrictEqual([...values, null]);
      });

    if (kind in FINE_VALUES)
      test("keep the column's precision, and are never rounded up", async () => {
        const [read, texts] = FINE_VALUES[kind];
        const decimals = kind === "duration" ? database.durationDecimals : database.decimals;
        for (const [n, text] of texts.entries()) await table.insert(values.length + n, read(text));
        const kept = texts.map((text) => read(decimals === 9 ? text : text.replace("9999996", "999999")));
        expect((await table.sortedBy("n")).slice(values.length)).toEqual(kept);
      });

    if (kind in datedValuesAt(Instant.MAX))
      test.each([
        ["before", add(at(database.first), Duration.hours(-24))],
        ["after", at("+6000000-01-01T00Z")],
      ])("are refused in a year %s the column's range", async (_, instant) => {
        const value = datedValuesAt(instant)[kind];
        await expect(table.insert(values.length, value)).rejects.toThrow(/outside .*years/);
        await expect(table.where(">", value)).rejects.toThrow(/outside .*years/);
      });
  });
}

/** `countAfter` is the number of rows in the table `jobs` that a recipe finds to start later. */
export function testLaterJobs({ run, columns }: Database, countAfter: (start: Instant) => Promise<number>) {
  test("a query finds the later jobs", async () => {
    await run(`CREATE TABLE jobs (start ${columns.instant})`);
    const starts = ["07", "07.000001", "07.5"].map((second) => at(`2024-03-04T05:06:${second}Z`));
    for (const start of starts) await run("INSERT INTO jobs VALUES (?)", "instant", start);
    const counts = await Promise.all(starts.map((start) => countAfter(start)));
    await run("DROP TABLE jobs");
    expect(counts).toEqual([2, 1, 0]);
  });
}
