// The readers and writers of arrays and ranges, with Postgres as the judge.

import { Interval } from "@gotime/civil";
import { arrayOf, instant } from "@gotime/codecs/postgres";
import { Instant } from "@gotime/core";
import pg from "pg";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { at, times, ZONE_NAMES } from "../text/samples.ts";
import { POSTGRES } from "./dialects.ts";
import { ITEMS } from "./postgres-columns.ts";
import { startPostgres } from "./postgres-server.ts";
import { recipeUnder } from "./recipe.ts";
import { ORDERS, useProcessZone } from "./round-trips.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const SEED = Number(process.env.FUZZ_SEED ?? 32);
const { columns, codecs } = POSTGRES;
/** A user's own codec, whose items can have every character that needs quotes. */
const TEXT = { is: (value) => typeof value === "string", encode: String, decode: String };
const PIECES = [..."\"\\{},[]():= \t\n'aé-0", "NULL", "null", "empty"];

useProcessZone();
let server: ReturnType<typeof startPostgres>;
let client: pg.Client;
let random: Random;
beforeAll(async () => {
  server = startPostgres();
  // Every column arrives as Postgres's own text.
  client = new pg.Client({ ...server.connection, types: { getTypeParser: () => String } });
  await client.connect();
  await client.query("SET client_encoding = 'UTF8'");
});
afterAll(async () => {
  await client?.end();
  server?.stop();
});
beforeEach(() => {
  random = new Random(SEED);
  return client.query("RESET TimeZone; RESET IntervalStyle");
});

const rowOf = async (text: string, values: unknown[] = []) => (await client.query(text, values)).rows[0];
const changeSettings = () =>
  client.query(
    `SET TimeZone = '${random.pick(["UTC", ...ZONE_NAMES])}'; SET IntervalStyle = ${random.pick(["postgres", "iso_8601"])}`,
  );
const slipIn = (text: string) => random.mutate(text, () => random.pick(PIECES)).join("");

/** The result of `read`, or nothing if it refuses its input with a RangeError. */
function unlessRefused(read: () => unknown) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** Has Postgres build an array of up to six dimensions, from parameters that hold one item each. */
async function buildArray(type: string, codec, makeItem: () => unknown) {
  const lengths = random.list(1, 6, () => random.pick([1, 1, 2, 3]));
  const values = [];
  const make = (depth: number) => {
    if (depth < lengths.length) {
      const rows = times(lengths[depth], () => make(depth + 1));
      return { value: rows.map(({ value }) => value), sql: `ARRAY[${rows.map(({ sql }) => sql)}]` };
    }
    const value = random.oneIn(5) ? null : makeItem();
    return { value, sql: `$${values.push(value === null ? null : codec.encode(value))}::${type}` };
  };
  const { value, sql } = random.oneIn(30) ? { value: [], sql: `ARRAY[]::${type}[]` } : make(0);
  const query = `SELECT x AS text, to_json(x) AS json, $${values.length + 1}::${type}[] AS ours FROM (SELECT ${sql} AS x) AS built`;
  return { value, lengths, ...(await rowOf(query, [...values, arrayOf(codec).encode(value)])) };
}

const ARRAY_KINDS = [
  ...Object.entries(ITEMS).map(([kind, items]) => [columns[kind], codecs[kind], () => random.pick(items)]),
  ["text", TEXT, () => random.list(0, 4, () => random.pick(PIECES)).join("")],
];

describe.each(ARRAY_KINDS)("an array of %s", (type, codec, makeItem) => {
  const { decode } = arrayOf(codec);

  test("is read from Postgres's text and JSON, and written as Postgres would build it", async () => {
    for (let run = 0; run < RUNS; run++) {
      await changeSettings();
      const { value, lengths, text, json, ours } = await buildArray(type, codec, makeItem);
      expect(decode(text), text).toEqual(value);
      expect(ours).toBe(text);
      // In an array that is already split, the text NULL is how postgres.js 3 gives a null.
      if (codec !== TEXT) expect(decode(JSON.parse(json)), json).toEqual(value);
      if (value.length === 0) continue;
      const starts = lengths.map(() =>
        random.oneOf(
          () => random.int(-3, 3),
          () => random.int(-2e9, 2e9),
        ),
      );
      const bounds = starts.map((start, index) => `[${start}:${start + lengths[index] - 1}]`).join("");
      const { moved } = await rowOf(`SELECT $1::${type}[] AS moved`, [`${bounds}=${text}`]);
      expect(decode(moved), moved).toEqual(value);
    }
  });
});

test("damaged text of an array is refused, or read as Postgres reads it", async () => {
  const [, , makeItem] = ARRAY_KINDS.at(-1);
  let read = 0;
  for (let run = 0; run < 5 * RUNS; run++) {
    const text = slipIn((await buildArray("text", TEXT, makeItem)).text);
    const ours = unlessRefused(() => arrayOf(TEXT).decode(text));
    if (ours === undefined) continue;
    read++;
    expect(ours, text).toEqual(JSON.parse((await rowOf("SELECT to_json($1::text[]) AS json", [text])).json));
  }
  expect(read).toBeGreaterThan(RUNS / 10);
});

test("an item with a space that is not ASCII is read, though Postgres does not quote it", async () => {
  const { text } = await rowOf("SELECT ARRAY[$1::text] AS text", ["9:00\u202fAM"]);
  expect(arrayOf(TEXT).decode(text)).toEqual(["9:00\u202fAM"]);
});

test.each(["[1:3]={a}", "[1:1][1:1]={a}", "{{{{{{{a}}}}}}}"])("%s is refused, as Postgres refuses it", async (text) => {
  await expect(rowOf("SELECT $1::text[]", [text])).rejects.toThrow(/malformed array|dimensions/);
  expect(() => arrayOf(TEXT).decode(text)).toThrow(RangeError);
});

describe.each(["instant", "date", "dateTime"])("a range of %s", (kind) => {
  const [type, rangeType] = [columns[kind], columns[`${kind}Range`]];
  const [codec, rangeCodec] = [codecs[kind], codecs[`${kind}Range`]];
  const step = kind === "date" ? "1" : "interval '1 microsecond'";
  // Postgres cannot step past its first and last values, which the samples start with.
  const points = ITEMS[kind].slice(2);

  /** Has Postgres build a range, and list the values at and beside its ends with whether it contains each. */
  async function buildRange() {
    const first = random.pick(points);
    const ends = [first, random.oneIn(8) ? first : random.pick(points)].sort(ORDERS[kind]).map(codec.encode);
    const { text } = await rowOf(`SELECT ${rangeType}($1, $2, $3) AS text`, [
      ...ends.map((end) => (random.oneIn(6) ? null : end)),
      random.pick(["[)", "[]", "()", "(]"]),
    ]);
    return { text, ends };
  }

  async function expectSameValues(interval: Interval<never>, text: string, near: string[]) {
    const { rows } = await client.query(
      `SELECT point, $1::${rangeType} @> point AS theirs, $2::${rangeType} @> point AS written
       FROM unnest($3::${type}[]) AS x, unnest(ARRAY[x - ${step}, x, x + ${step}]) AS point WHERE isfinite(point)`,
      [text, rangeCodec.encode(interval), [...near, "2000-01-01"]],
    );
    for (const { point, theirs, written } of rows)
      expect([interval.contains(codec.decode(point)), written], `${point} in ${text}`).toEqual([
        theirs === "t",
        theirs,
      ]);
  }

  test("has the values that it has in Postgres, whatever its ends", async () => {
    for (let run = 0; run < RUNS; run++) {
      await changeSettings();
      const { text, ends } = await buildRange();
      await expectSameValues(rangeCodec.decode(text), text, ends);
    }
  });

  test("with damaged text is refused, or read as Postgres reads it", async () => {
    let read = 0;
    for (let run = 0; run < 5 * RUNS; run++) {
      const { text: whole, ends } = await buildRange();
      const text = slipIn(whole);
      // Postgres rounds a seventh decimal, and never writes one.
      if (/\.\d{7}/.test(text)) continue;
      const interval = unlessRefused(() => rangeCodec.decode(text));
      // A slip can also give a year or an offset that gotime holds and Postgres does not.
      const isOutOfRange = (error) => /^2200[89]$/.test(error.code) || Promise.reject(error);
      if (!interval || (await rowOf(`SELECT $1::${rangeType}`, [text]).then(() => false, isOutOfRange))) continue;
      read++;
      await expectSameValues(interval, text, ends);
    }
    expect(read).toBeGreaterThan(RUNS / 10);
  });
});

test("a range that includes the last timestamp is read", async () => {
  const { text } = await rowOf("SELECT tstzrange(NULL, $1, '(]') AS text", [POSTGRES.last]);
  expect(codecs.instantRange.decode(text)).toEqual(Interval.from({ start: Instant.MIN, end: at("+294277-01-01T00Z") }));
});

test("an array of a million timestamps is read", async () => {
  const pool = recipeUnder("Postgres with pg").connect(server.connection);
  const query =
    "SELECT array_agg(to_timestamp(0) + n * interval '1.000001 s' ORDER BY n) AS x FROM generate_series(0, 999999) n";
  const [{ x }] = (await pool.query(query).finally(() => pool.end())).rows;
  expect(x).toHaveLength(1e6);
  expect(x.findIndex((item, n) => !instant.is(item) || item.unixMicro !== BigInt(n * 1_000_001))).toBe(-1);
});
