import { addSpan, CivilDate, CivilDateTime, formatSpan, parseSpan } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { fixedZone, Instant, UTC } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { formatTimestamp, parseTimestamp } from "@gotime/format";
import type pg from "pg";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { unlessRefused } from "../../../packages/core/test/mistyped.ts";
import { zoneNamed } from "../../../packages/core/test/sample-zones.ts";
import { anyZone, at, durationIn, instantBetween, times, ZONE_NAMES } from "../text/samples.ts";
import { startPostgres } from "./postgres-server.ts";
import { recipeUnder } from "./recipe.ts";

const { connect } = recipeUnder("Postgres with pg");

let server: ReturnType<typeof startPostgres>;
let pool: pg.Pool;
let client: pg.PoolClient;

beforeAll(async () => {
  server = startPostgres();
  pool = connect(server.connection);
  client = await pool.connect();
});
afterAll(async () => {
  client?.release();
  await pool?.end();
  server?.stop();
});
beforeEach(() => client.query("RESET ALL; SET TIME ZONE 'UTC'"));

const set = (name: string, value: string) => client.query("SELECT set_config($1, $2, false)", [name, value]);

/** What `expression` makes of each value, which Postgres reads as `type` and calls `x`. */
async function select(type: string, values: unknown[], expression = "x") {
  const query = `SELECT ${expression} AS result FROM unnest($1::${type}[]) WITH ORDINALITY AS given(x, n) ORDER BY n`;
  return (await client.query(query, [values])).rows.map(({ result }) => result);
}

/** The same for one value, given as a parameter of its own. */
const selectOne = async (type: string, value: unknown) =>
  (await client.query(`SELECT $1::${type}::text AS result`, [value])).rows[0].result;

const random = new Random(4);
const FIRST = "4714-11-24 00:00:00+00 BC";
const LAST = "294276-12-31 23:59:59.999999+00";
const finite = [
  ...[FIRST, LAST, "0001-12-31 23:59:59.999999+00 BC", "0001-01-01 00:00:00+00"].map(at),
  ...times(500, () => instantBetween(random, FIRST, LAST, 6)),
  ...times(500, () => instantBetween(random, FIRST, "2000-01-01T00Z", 6)),
];
const instants = [Instant.MIN, Instant.MAX, ...finite];
const inUtc = (list: Instant[]) => list.map((instant) => formatTimestamp(instant, "postgres"));

describe("timestamptz", () => {
  test.each(["UTC", ...ZONE_NAMES])("written in any zone comes back equal from a session in %s", async (name) => {
    await set("TimeZone", name);
    const texts = instants.map((instant) => formatTimestamp(instant, "postgres", { zone: anyZone(random) }));
    expect(await select("timestamptz", texts)).toEqual(instants);
  });

  test("means to Postgres what it does to gotime", async () => {
    const texts = finite.map((instant) => formatTimestamp(instant, "postgres", { zone: anyZone(random) }));
    // The binary form counts microseconds from the year 2000.
    const stored = await select("timestamptz", texts, "timestamptz_send(x)");
    const start = at("2000-01-01T00Z").unixMicro;
    expect(stored.map((bytes) => Instant.fromUnixMicro(start + bytes.readBigInt64BE()))).toEqual(finite);
  });

  test.each(["UTC", "America/New_York"])("is written as a session in %s writes it", async (name) => {
    await set("TimeZone", name);
    const texts = instants.map((instant) => formatTimestamp(instant, "postgres", { zone: zoneNamed(name) }));
    expect(await select("timestamptz", texts, "x::text")).toEqual(texts);
  });

  test.each([57_599, -57_599, 57_600, -90_000])(
    "at an offset of %i s is read, at the ends of the range too",
    async (offset) => {
      const ends = [FIRST, LAST].map(at);
      const texts = ends.map((instant) => formatTimestamp(instant, "postgres", { zone: fixedZone(offset) }));
      expect(await select("timestamptz", texts)).toEqual(ends);
    },
  );

  test("ends where formatTimestamp says", async () => {
    for (const text of ["4714-11-23 23:59:59.999999+00 BC", "294277-01-01 00:00:00+00"]) {
      await expect(selectOne("timestamptz", text)).rejects.toThrow("out of range");
      expect(() => inUtc([at(text)])).toThrow("outside Postgres's years");
    }
  });

  test.each(["Postgres, MDY", "Postgres, DMY"])(
    "in the date style %s is read correctly or refused, in these IANA zones",
    async (style) => {
      await set("DateStyle", style);
      for (const name of ["UTC", ...ZONE_NAMES]) {
        await set("TimeZone", name);
        const texts = await select("timestamptz", inUtc(instants), "x::text");
        const found = texts.map((text, index) => unlessRefused(/^ParseError/, () => at(text)) ?? instants[index]);
        expect(found).toEqual(instants);
      }
    },
  );
});

test("a timestamp with no zone comes back equal, whatever the session's zone", async () => {
  await set("TimeZone", "Asia/Kathmandu");
  const texts = await select("timestamp", inUtc(instants), "x::text");
  expect(texts.map((text) => parseTimestamp(text, { zone: UTC }).instant)).toEqual(instants);
  expect(await select("timestamp", inUtc(instants))).toEqual(instants.map((instant) => CivilDateTime.at(instant)));
});

describe.each(["SQL, MDY", "SQL, DMY", "German", "Postgres, MDY", "Postgres, DMY"])("the date style %s", (style) => {
  const readers = { date: CivilDate.from, timestamp: CivilDateTime.from, timestamptz: at };
  const refusedTypes = style.startsWith("Postgres") ? ["date", "timestamp"] : Object.keys(readers);

  test.each(refusedTypes)("makes every finite %s unreadable", async (type) => {
    await set("DateStyle", style);
    for (const text of await select(type, inUtc(finite), "x::text"))
      expect(() => readers[type](text)).toThrow(RangeError);
  });

  test.each(["date", "timestamp", "timestamptz", "daterange", "tstzrange"])(
    "makes the recipe refuse a %s",
    async (type) => {
      await set("DateStyle", style);
      const text = type.endsWith("range") ? "[2024-03-04,)" : "2024-03-04";
      await expect(select(type, [text])).rejects.toThrow(RangeError);
    },
  );
});

test("the date style Postgres calls the local time of the zone UTC+3 UTC, which parseTimestamp misreads and the codec refuses", async () => {
  await set("TimeZone", "UTC+3");
  const noon = inUtc([at("2024-03-04T12Z")]);
  expect(await select("timestamptz", noon)).toEqual([at("2024-03-04T12Z")]);
  await set("DateStyle", "Postgres");
  expect(await select("timestamptz", noon, "x::text")).toEqual(["Mon Mar 04 09:00:00 2024 UTC"]);
  expect(at("Mon Mar 04 09:00:00 2024 UTC")).toEqual(at("2024-03-04T09Z"));
  await expect(select("timestamptz", noon)).rejects.toThrow(RangeError);
});

describe("date", () => {
  const days = finite.map((instant) => CivilDate.at(instant));
  const dates = [CivilDate.MIN, CivilDate.MAX, CivilDate.from("+5874897-12-31"), ...days];
  const textsOf = (list: CivilDate[]) => list.map((date) => date.toString("postgres"));

  test("comes back equal, and means the same day", async () => {
    await set("TimeZone", "Pacific/Apia");
    expect(await select("date", textsOf(dates))).toEqual(dates);
    const start = CivilDate.from("1970-01-01");
    expect(await select("date", textsOf(days), "x - '1970-01-01'")).toEqual(days.map((day) => start.daysUntil(day)));
  });
});

describe("interval", () => {
  const count = (bits: number) => (random.oneIn(3) ? 0 : Number(random.sized(bits)));
  const spans = times(2000, () => ({
    years: count(12),
    months: count(8),
    days: count(16),
    time: random.oneIn(4) ? Duration.ZERO : durationIn(random, random.pick([1000n, 10n ** 9n, 60n * 10n ** 9n])),
  }));
  const texts = spans.map((span) => formatSpan(span, "postgres"));
  /** Postgres keeps one count of months. */
  const stored = spans.map((span) => {
    const months = span.years * 12 + span.months;
    return { ...span, years: Math.trunc(months / 12) + 0, months: (months % 12) + 0 };
  });

  test.each(["postgres", "iso_8601"])("comes back equal in the style %s, with mixed signs", async (style) => {
    await set("IntervalStyle", style);
    expect(await select("interval", texts)).toEqual(stored);
  });

  test.each(["postgres", "iso_8601", "sql_standard", "postgres_verbose"])(
    "means to a session in the style %s what it does to gotime, and is read rightly or refused",
    async (style) => {
      await set("IntervalStyle", style);
      const binary = await select("interval", texts, "interval_send(x)");
      expect(
        binary.map((bytes) => [bytes.readInt32BE(12), bytes.readInt32BE(8), bytes.readBigInt64BE() * 1000n]),
      ).toEqual(spans.map((span) => [span.years * 12 + span.months, span.days, span.time.toNanoseconds()]));
      const shown = await select("interval", texts, "x::text");
      const found = shown.map((text, index) => unlessRefused(/^RangeError/, () => parseSpan(text)) ?? stored[index]);
      expect(found).toEqual(stored);
    },
  );

  test("is written as Postgres writes it", async () => {
    expect(await select("interval", texts, "x::text")).toEqual(stored.map((span) => formatSpan(span, "postgres")));
  });

  test("is added as addSpan adds it in UTC", async () => {
    const sums = await select("interval", texts, "timestamptz '2024-01-31 12:00+00' + x");
    expect(sums).toEqual(stored.map((span) => addSpan(at("2024-01-31T12Z"), span)));
  });
});

describe("the manual warns that", () => {
  test("AT TIME ZONE reverses the sign of an offset", async () => {
    const noonIn = (zone) => select("timestamptz", ["2024-03-04 12:00+00"], `x AT TIME ZONE '${zone}'`);
    expect(await noonIn("+05:30")).toEqual([CivilDateTime.from("2024-03-04T06:30")]);
    expect(await noonIn("Asia/Kolkata")).toEqual([CivilDateTime.from("2024-03-04T17:30")]);
  });

  test.each([
    ["interval", time.Second.Mul(30), "8333333:20:00"],
    ["interval", Duration.minutes(-90), "-00:30:00"],
    ["interval", formatSpan({ time: time.ToDuration(time.Second.Mul(30)) }, "postgres"), "00:00:30"],
    ["interval", formatSpan({ time: Duration.minutes(-90) }, "postgres"), "-01:30:00"],
    ["timestamptz", inUtc([at("2020-12-31T23:59:59.9999996Z")])[0], "2021-01-01 00:00:00+00"],
    ["timestamptz", at("2020-01-02T03:04:05Z"), "2020-01-02 03:04:05+00"],
    ["timestamp", "2020-01-02 03:04:05+09", "2020-01-02 03:04:05"],
  ])("as %s, %s arrives as %s", async (type, value, text) => {
    expect(await selectOne(type, value)).toBe(text);
  });

  test.each([
    ["interval", formatSpan({ days: -1 })],
    ["timestamptz", at("0044-03-15 12:00:00+00 BC")],
    ["timestamptz", Instant.MAX],
    ["date", CivilDate.from("0044-03-15 BC")],
    ["date", CivilDate.MIN],
  ])("as %s, %s is refused", async (type, value) => {
    await expect(selectOne(type, value)).rejects.toThrow(/invalid input syntax|out of range/);
  });
});
