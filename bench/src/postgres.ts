// Prints what reading rows through pg costs with `pgTypes` beside pg's own Date parser, and fails past the target.
// It starts a Postgres of its own, as the tests do.

import { pgTypes } from "@gotime/codecs/postgres";
import type { Instant } from "@gotime/core";
import pg from "pg";
import { startPostgres } from "../../integration/test/databases/postgres-server.ts";
import { figure, ratioWithin, table } from "./report.ts";

const MOST_TIMES_DATE = 1;
const ROWS = 100_000;
const ROUNDS = 15;
const ZONES = ["UTC", "America/New_York"];

/** In milliseconds. This process's processor time leaves out the server, and suffers less from a busy machine. */
interface Cost {
  elapsed: number;
  processor: number;
}

async function read<T>(client: pg.Client, types: pg.CustomTypesConfig): Promise<Cost & { values: T[] }> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const { rows } = await client.query<{ at: T }>({ text: "SELECT at FROM events", types });
  const [elapsed, { user, system }] = [performance.now() - start, process.cpuUsage(usage)];
  return { elapsed, processor: (user + system) / 1000, values: rows.map(({ at }) => at) };
}

/** The best of each side's rounds, which alternate. */
async function compare(client: pg.Client, zone: string): Promise<string[][]> {
  await client.query("SELECT set_config('TimeZone', $1, false)", [zone]);
  const types = pgTypes(pg.types);
  const instants = (await read<Instant>(client, types)).values;
  const dates = (await read<Date>(client, pg.types)).values;
  if (instants.length !== ROWS || instants.some((instant, row) => Number(instant.unixMilli) !== dates[row]?.getTime()))
    throw new Error("the two parsers disagree");

  const ours: Cost = { elapsed: Infinity, processor: Infinity };
  const theirs: Cost = { ...ours };
  const sides = [[ours, types] as const, [theirs, pg.types] as const];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [best, parsers] of sides.reverse()) {
      const { elapsed, processor } = await read(client, parsers);
      best.elapsed = Math.min(best.elapsed, elapsed);
      best.processor = Math.min(best.processor, processor);
    }
  }
  return (["elapsed", "processor"] as const).map((time) => [
    `${zone}, ${time} time`,
    figure(ours[time]),
    figure(theirs[time]),
    ratioWithin(ours[time] / theirs[time], MOST_TIMES_DATE),
  ]);
}

const server = startPostgres();
const client = new pg.Client(server.connection);
try {
  await client.connect();
  await client.query(
    `CREATE TABLE events AS SELECT timestamptz '2024-01-01 00:00+00' + n * interval '317.123457 s' AS at
     FROM generate_series(1, ${ROWS}) AS n`,
  );
  const rows: string[][] = [];
  for (const zone of ZONES) rows.push(...(await compare(client, zone)));
  console.log(`Node ${process.versions.node}. Milliseconds to read ${figure(ROWS)} timestamptz rows through pg.\n`);
  table(["server's zone", "pgTypes", "pg's Date", "ratio"], rows);
} finally {
  await client.end();
  server.stop();
}
