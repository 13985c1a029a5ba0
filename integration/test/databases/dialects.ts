// What each database's columns hold.

import * as mysql from "@gotime/codecs/mysql";
import * as postgres from "@gotime/codecs/postgres";
import * as sqlite from "@gotime/codecs/sqlite";
import { OLD_MYSQL, OLD_POSTGRES, OLD_SQLITE } from "./old-writers.ts";

export interface Dialect {
  /** The SQL type, the codec and the writer of 0.2.0 for each kind of value. */
  columns: Record<string, string>;
  codecs: object;
  oldWriters: object;
  /** The ends of the range of finite instants. */
  first: string;
  last: string;
  /** Instants that only this database holds. */
  others?: string[];
  /** The digits that are kept of a time's fraction, and of a duration's. */
  decimals: number;
  durationDecimals: number;
}

const POSTGRES_ITEMS = [
  ["instant", "timestamptz", postgres.instant],
  ["date", "date", postgres.date],
  ["time", "time", postgres.time],
  ["dateTime", "timestamp", postgres.dateTime],
  ["duration", "interval", postgres.duration],
  ["span", "interval", postgres.span],
  ["instantRange", "tstzrange", postgres.intervalOf(postgres.instant)],
  ["dateRange", "daterange", postgres.intervalOf(postgres.date)],
  ["dateTimeRange", "tsrange", postgres.intervalOf(postgres.dateTime)],
];
const POSTGRES_KINDS = [
  ...POSTGRES_ITEMS,
  ...POSTGRES_ITEMS.map(([kind, type, codec]) => [`${kind}Array`, `${type}[]`, postgres.arrayOf(codec)]),
];

export const POSTGRES: Dialect = {
  columns: Object.fromEntries(POSTGRES_KINDS.map(([kind, type]) => [kind, type])),
  codecs: Object.fromEntries(POSTGRES_KINDS.map(([kind, , codec]) => [kind, codec])),
  oldWriters: OLD_POSTGRES,
  first: "4714-11-24 00:00:00+00 BC",
  last: "294276-12-31 23:59:59.999999+00",
  others: ["-infinity", "infinity", "0044-03-15 12:00:00+00 BC", "0001-12-31 23:59:59.999999+00 BC"],
  decimals: 6,
  durationDecimals: 6,
};

export const MYSQL: Dialect = {
  columns: { instant: "DATETIME(6)", date: "DATE", time: "TIME(6)", dateTime: "DATETIME(6)", duration: "BIGINT" },
  codecs: mysql,
  oldWriters: OLD_MYSQL,
  first: "0001-01-01T00Z",
  last: "9999-12-31T23:59:59.999999Z",
  decimals: 6,
  durationDecimals: 9,
};

export const SQLITE: Dialect = {
  columns: { instant: "TEXT", date: "TEXT", time: "TEXT", dateTime: "TEXT", duration: "INTEGER" },
  codecs: sqlite,
  oldWriters: OLD_SQLITE,
  first: "0000-01-01T00Z",
  last: "9999-12-31T23:59:59.999999999Z",
  decimals: 9,
  durationDecimals: 9,
};
