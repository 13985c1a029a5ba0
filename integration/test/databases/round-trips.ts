// What every recipe on the manual's page on databases must do.

import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { add, Duration } from "@gotime/duration";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { at, durationIn, instantBetween, times } from "../text/samples.ts";

export const SERVER_ZONE = "Asia/Kathmandu";

/** Puts the process in New York, for the tests of one file. */
export function useProcessZone() {
  beforeAll(() => {
    vi.stubEnv("TZ", "America/New_York");
    expect(new Date(0).getTimezoneOffset()).toBe(300);
  });
  afterAll(() => vi.unstubAllEnvs());
}

/** Each way to hold an instant's date, as the recipes name it. */
export const datedValuesAt = (instant: Instant) => ({
  instant,
  date: CivilDate.at(instant),
  dateTime: CivilDateTime.at(instant),
});

export interface Database {
  /** The SQL type for each kind of value. */
  columns: Record<string, string>;
  /** The ends of the range of instants. */
  first: string;
  last: string;
  /** The digits that are kept of a time's fraction, and of a duration's. */
  decimals: number;
  durationDecimals: number;
  /** Runs a statement, with a value that the recipe converts for its `?`. Returns the column `x`, read by the recipe. */
  run(statement: string, kind?: string, value?: unknown): Promise<unknown[]>;
  /** The number of rows from the recipe's own query. */
  countJobsAfter(start: Instant): Promise<number>;
}

const ORDERS = {
  instant: Instant.compare,
  date: CivilDate.compare,
  time: TimeOfDay.compare,
  dateTime: CivilDateTime.compare,
  duration: Duration.compare,
};

/** The first has a whole second. The others do not exist, or happen twice, on the process's clock or the server's. */
const AWKWARD_TIMES = ["2024-03-04T05:06:07Z", "2024-03-10T02:30Z", "2024-11-03T01:30Z", "1986-01-01T00:05Z"];

function samplesFor({ first, last, decimals, durationDecimals }: Database) {
  const random = new Random(23);
  const tick = Duration.nanoseconds(10 ** (9 - decimals));
  const instants = [
    ...[first, last, "2024-03-04T05:06:07.5Z", "2024-03-04T00:00Z", ...AWKWARD_TIMES].map(at),
    ...AWKWARD_TIMES.map((text) => add(at(text), tick)),
    ...times(60, () => instantBetween(random, first, last, decimals)),
  ];
  const unit = Duration.nanoseconds(10 ** (9 - durationDecimals));
  const [least, most] = [Duration.MIN.truncate(unit), Duration.MAX.truncate(unit)];
  return {
    instant: instants,
    date: instants.map((instant) => CivilDate.at(instant)),
    time: instants.map((instant) => TimeOfDay.at(instant)),
    dateTime: instants.map((instant) => CivilDateTime.at(instant)),
    duration: [
      ...[least, least.add(unit), most.subtract(unit), most, Duration.ZERO, Duration.minutes(-90)],
      ...times(60, () => durationIn(random, unit.toNanoseconds())),
    ],
  };
}

export function testRoundTrips(database: Database) {
  const { run, columns } = database;

  describe.each(Object.entries(samplesFor(database)))("values of the kind %s", (kind, values) => {
    const compare = ORDERS[kind];
    const sorted = values.toSorted(compare);

    beforeAll(async () => {
      await run(`CREATE TABLE samples (n integer, x ${columns[kind]})`);
      for (const [n, value] of values.entries()) await run(`INSERT INTO samples VALUES (${n}, ?)`, kind, value);
    });
    afterAll(() => run("DROP TABLE samples"));

    test("come back unchanged", async () => {
      expect(await run("SELECT x FROM samples ORDER BY n", kind)).toStrictEqual(values);
    });

    test("sort in order", async () => {
      expect(await run("SELECT x FROM samples ORDER BY x", kind)).toEqual(sorted);
    });

    test.each([
      ["=", 0],
      [">", 1],
    ])("match with %s", async (operator, sign) => {
      for (const value of values) {
        const found = await run(`SELECT x FROM samples WHERE x ${operator} ? ORDER BY x`, kind, value);
        expect(found).toEqual(sorted.filter((other) => Math.sign(compare(other, value)) === sign));
      }
    });
  });

  describe.each([
    ["before", add(at(database.first), Duration.hours(-24))],
    ["after", at("+6000000-01-01T00Z")],
  ])("a year %s the column's range", (_, instant) => {
    test.each(Object.entries(datedValuesAt(instant)))("is an error in a value of the kind %s", async (kind, value) => {
      await run(`CREATE TABLE refusals (x ${columns[kind]})`);
      try {
        for (const statement of ["INSERT INTO refusals VALUES (?)", "SELECT x FROM refusals WHERE x > ?"]) {
          await expect(run(statement, kind, value)).rejects.toThrow(/outside .*years|out of range/);
        }
      } finally {
        await run("DROP TABLE refusals");
      }
    });
  });

  test("the recipe's query finds the later jobs", async () => {
    await run(`CREATE TABLE jobs (start ${columns.instant})`);
    const starts = ["07", "07.000001", "07.5"].map((second) => at(`2024-03-04T05:06:${second}Z`));
    for (const start of starts) await run("INSERT INTO jobs VALUES (?)", "instant", start);
    const counts = await Promise.all(starts.map((start) => database.countJobsAfter(start)));
    await run("DROP TABLE jobs");
    expect(counts).toEqual([2, 1, 0]);
  });
}
