// The codecs in the shapes that pg and postgres.js take. Neither is imported.

import type { CivilDate, CivilDateTime, Interval, SpanLike, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { kindOf, refuse } from "@gotime/core/internal/arguments";
import type { Duration } from "@gotime/duration";
import type { Codec } from "../codec/codec.ts";
import type { AnyCodec, Encoded } from "../codec/encode-value.ts";
import { encodeByType } from "../codec/encode-value.ts";
import type { DateParts } from "../codec/value-types.ts";
import { arrayOf, writeArray } from "./arrays.ts";
import { intervalOf } from "./ranges.ts";
import { date, dateTime, duration, instant, span, time } from "./scalars.ts";

/** What each type of column takes. */
interface Columns {
  instant: Instant;
  date: CivilDate;
  time: TimeOfDay;
  dateTime: CivilDateTime;
  span: SpanLike | Duration;
  instantRange: Interval<Instant>;
  dateRange: Interval<CivilDate>;
  dateTimeRange: Interval<CivilDateTime>;
}

/** One of postgres.js's custom types. */
export interface PostgresJsType<T> {
  /** The OID of the type. */
  to: number;
  /** The same, as postgres.js wants it for reading. */
  from: number[];
  /** Text is sent as it is. */
  serialize(value: T): string;
  /** Reads a column's text. */
  parse(text: string): T;
}

/** By name, such as `instant`, `dateRange` or `instantArray`. */
export type PostgresJsTypes = { [Name in keyof Columns]: PostgresJsType<Columns[Name]> } & {
  [Name in keyof Columns as `${Name}Array`]: PostgresJsType<readonly (Columns[Name] | null)[]>;
};

/** The codec of each, with the OIDs that pg_type gives the type and its array. */
const COLUMNS = /* @__PURE__ */ listColumns();

function listColumns(): Record<keyof Columns, [codec: Codec<unknown>, oid: number, arrayOid: number]> {
  return {
    instant: [instant, 1184, 1185],
    date: [date, 1082, 1182],
    time: [time, 1083, 1183],
    dateTime: [dateTime, 1114, 1115],
    span: [span, 1186, 1187],
    instantRange: [intervalOf(instant), 3910, 3911],
    dateRange: [intervalOf(date), 3912, 3913],
    dateTimeRange: [intervalOf(dateTime), 3908, 3909],
  };
}

const ALL_CODECS: readonly AnyCodec[] = /* @__PURE__ */ listCodecs();

function listCodecs(): AnyCodec[] {
  return [...Object.values(COLUMNS).map(([codec]) => codec), duration];
}

type Own = Columns[Exclude<keyof Columns, "span">] | DateParts;

/**
 * The text of any of gotime's values, by its type, also within an array; and anything else as it is. It is for a query's
 * parameters. One of compat-go's values is a `TypeError`. A span counts if it has `years`, `months` and `days`, as all
 * that gotime returns do. A shorter one cannot be told from a record, so pass that to `span.encode`.
 *
 * @example
 * [Duration.minutes(-90), 7].map(postgres.encodeValue); // ["-01:30:00", 7]
 */
export function encodeValue<T>(value: T): Encoded<T, string, Own> {
  return encodeByType(ALL_CODECS, value) as Encoded<T, string, Own>;
}

/**
 * The `types` option of postgres.js 3 and 4. It reads and writes `timestamptz`, `date`, `time`, `timestamp`, `interval`,
 * the three types of range, and arrays of all eight. An `interval` is read as a Span, and takes a Duration too.
 */
export const postgresJsTypes: PostgresJsTypes = /* @__PURE__ */ listPostgresJsTypes();

function listPostgresJsTypes(): PostgresJsTypes {
  const types: Record<string, PostgresJsType<unknown>> = {};
  for (const [name, [codec, oid, arrayOid]] of Object.entries(COLUMNS)) {
    const serialize = (value: unknown): string => writeParameter(value, codec);
    types[name] = { to: oid, from: [oid], serialize, parse: codec.decode };
    types[`${name}Array`] = {
      to: arrayOid,
      from: [arrayOid],
      serialize: (value) => (typeof value === "string" ? value : writeArray(value as unknown[], serialize)),
      parse: arrayOf(codec).decode,
    };
  }
  return types as PostgresJsTypes;
}

/** The rest of a program may still send text, or a Date, which goes in UTC as it does with the driver alone. */
function writeParameter(value: unknown, codec: Codec<unknown>): string {
  if (typeof value === "string") return value;
  const hasDate = codec === instant || codec === dateTime || codec === date;
  if (hasDate && kindOf(value) === "Date") return instant.encode(Instant.fromDate(value as Date));
  return codec === span && duration.is(value) ? duration.encode(value) : codec.encode(value);
}

/**
 * The `types` option of pg: pass `pg.types`. It reads the same types as `postgresJsTypes`, and leaves every other to pg.
 * It does not change how parameters are sent: use `encodeValue`. With `binary: true`, to read one of them is a `TypeError`.
 *
 * @example
 * import pg from "pg";
 * const parse = postgres.pgTypes(pg.types).getTypeParser(pg.types.builtins.DATE);
 * String(parse("2024-03-04")); // "2024-03-04"
 */
export function pgTypes<Types extends { getTypeParser(oid: never, format?: never): unknown }>(
  types: Types,
): Pick<Types, "getTypeParser"> {
  if (typeof types?.getTypeParser !== "function") refuse("types", "pg.types", types);
  const parsers = new Map(Object.values(postgresJsTypes).map(({ to, parse }) => [to, parse]));
  function getTypeParser(oid: number, format?: string): unknown {
    if (!parsers.has(oid)) return types.getTypeParser(oid as never, format as never);
    return format === "binary" ? refuseBinary : parsers.get(oid);
  }
  return { getTypeParser } as Pick<Types, "getTypeParser">;
}

/** pg decodes binary fields as UTF-8 first, so their bytes do not arrive whole. */
function refuseBinary(): never {
  throw new TypeError("dates and times cannot be read with pg's binary: true: turn it off for this query");
}
