import { CivilDate, CivilDateTime, Interval } from "@gotime/civil";
import { Instant } from "@gotime/core";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { times } from "../text/samples.ts";
import { startPostgres } from "./postgres-server.ts";

const CASES = 3000;
const seed = Number(process.env.FUZZ_SEED ?? 2006);

let server: ReturnType<typeof startPostgres>;
let client: pg.Client;

beforeAll(async () => {
  server = startPostgres();
  client = new pg.Client(server.connection);
  await client.connect();
});
afterAll(async () => {
  await client?.end();
  server?.stop();
});

// Postgres sorts these, so that no case depends on the comparisons that it tests.
const DATES = [
  ...["4714-11-24 BC", "0044-03-15 BC", "0001-12-31 BC", "0001-01-01", "1582-10-10", "1969-12-31", "1970-01-01"],
  ...["2024-02-29", "2024-02-28", "2024-03-01", "2023-12-31", "2023-03-01", "10000-01-01", "294276-12-31"],
];
const CLOCKS = ["00:00:00", "00:00:00.000001", "00:00:01", "00:59:00.5", "12:00:00", "23:59:59.999999"];
const DATE_TIMES = DATES.flatMap((date) => CLOCKS.map((clock) => date.replace(/(?= BC)|(?<=\d)$/, ` ${clock}`)));

const TYPES = [
  { range: "date", column: "date", Type: CivilDate, texts: DATES, read: (text) => CivilDate.from(text) },
  {
    range: "ts",
    column: "timestamp",
    Type: CivilDateTime,
    texts: DATE_TIMES,
    read: (text) => CivilDateTime.from(text),
  },
  {
    range: "tstz",
    column: "timestamptz",
    Type: Instant,
    texts: DATE_TIMES,
    read: (text) => CivilDateTime.from(text).toInstant(),
  },
];

describe.each(TYPES)("an Interval beside a range of $column", ({ range, column, Type, texts, read }) => {
  const random = new Random(seed);
  /** Postgres's text of each value, in its order. An open end has none. */
  let line: string[];

  beforeAll(async () => {
    const query = `SELECT text FROM unnest($1::text[]) AS text ORDER BY text::${column}`;
    line = ["", ...(await client.query(query, [texts])).rows.map(({ text }) => text), ""];
  });

  const valueAt = (place) => (place === 0 ? Type.MIN : place === line.length - 1 ? Type.MAX : read(line[place]));

  /** Makes values and intervals from a few places, so that many ends coincide. Each has Postgres's text beside it. */
  function neighbourhood(size) {
    const last = line.length - 1;
    const first = random.int(1, last - size);
    const inner = () => first + random.int(0, size - 1);
    const place = () => (random.oneIn(12) ? random.int(1, last - 1) : inner());
    return {
      value(at = place()) {
        return { ours: valueAt(at), text: line[at] };
      },
      interval(longest = last) {
        const [low, high] = [place(), place()].sort((a, b) => a - b);
        const start = random.oneIn(15) ? 0 : low;
        const end = random.oneIn(15) ? last : Math.min(high, low + longest);
        return {
          ours: Interval.from({ start: valueAt(start), end: valueAt(end) }),
          text: `[${line[start]},${line[end]})`,
        };
      },
    };
  }

  /** An SQL expression for the parts of a multirange, as pairs of text. */
  const partsOf = (multirange) =>
    `(SELECT coalesce(json_agg(ARRAY[lower(part)::text, upper(part)::text] ORDER BY n), '[]')
      FROM unnest(${multirange}) WITH ORDINALITY AS parts(part, n))`;
  const endOf = (text, open) => (text === null ? open : read(text.replace("+00", "")));
  const asText = (parts) => parts.map(([start, end]) => `${endOf(start, Type.MIN)}/${endOf(end, Type.MAX)}`);

  async function ask(expressions, columns, cases) {
    const query = `SELECT ${expressions} FROM ROWS FROM (json_to_recordset($1) AS (${columns})) WITH ORDINALITY ORDER BY ordinality`;
    const { rows } = await client.query(query, [JSON.stringify(cases)]);
    expect(rows).toHaveLength(cases.length);
    return rows;
  }

  test("isEmpty, contains, overlaps, intersect and subtract agree", async () => {
    const cases = times(CASES, () => {
      const near = neighbourhood(5);
      return { a: near.interval(), b: near.interval(), x: near.value() };
    });
    const rows = await ask(
      `isempty(a) AS "isEmpty", a @> x AS "hasValue", a @> b AS contains, a && b AS overlaps, a -|- b AS touches,
       lower_inf(a) OR upper_inf(a) AS "isOpen",
       ${partsOf("multirange(a * b)")} AS shared, ${partsOf("multirange(a) - multirange(b)")} AS rest`,
      `a ${range}range, b ${range}range, x ${column}`,
      cases.map(({ a, b, x }) => ({ a: a.text, b: b.text, x: x.text })),
    );
    for (const [index, { a, b, x }] of cases.entries()) {
      const { touches, isOpen, shared, rest, ...answers } = rows[index];
      const actual = {
        isEmpty: a.ours.isEmpty,
        hasValue: a.ours.contains(x.ours),
        contains: a.ours.contains(b.ours),
        overlaps: a.ours.overlaps(b.ours),
        shared: a.ours.intersect(b.ours)?.toString(),
        rest: a.ours.subtract(b.ours).map(String),
      };
      const expected = { ...answers, shared: asText(shared)[0], rest: asText(rest) };
      expect(actual, `${a.text} ${b.text} ${x.text}`).toEqual(expected);
    }
    for (const name of ["isEmpty", "hasValue", "contains", "overlaps", "touches", "isOpen"]) {
      expect(rows.filter((row) => row[name]).length, name).toBeGreaterThan(CASES / 20);
      expect(rows.filter((row) => !row[name]).length, name).toBeGreaterThan(CASES / 20);
    }
  });

  test("merge, and subtract of many, agree with multiranges", async () => {
    const cases = times(CASES, () => {
      const near = neighbourhood(13);
      return { a: near.interval(), many: times(random.int(0, 9), () => near.interval(2)) };
    });
    const all = `${range}multirange(VARIADIC many)`;
    const rows = await ask(
      `${partsOf(all)} AS merged, ${partsOf(`multirange(a) - ${all}`)} AS free`,
      `a ${range}range, many ${range}range[]`,
      cases.map(({ a, many }) => ({ a: a.text, many: many.map(({ text }) => text) })),
    );
    for (const [index, { a, many }] of cases.entries()) {
      const list = many.map(({ ours }) => ours);
      const actual = [Interval.merge(list).map(String), a.ours.subtract(list).map(String)];
      const expected = [asText(rows[index].merged), asText(rows[index].free)];
      expect(actual, `${a.text} ${many.map(({ text }) => text)}`).toEqual(expected);
    }
    expect(rows.filter(({ merged }) => merged.length > 2).length).toBeGreaterThan(CASES / 50);
    expect(rows.filter(({ free }) => free.length > 2).length).toBeGreaterThan(CASES / 100);
  });
});
