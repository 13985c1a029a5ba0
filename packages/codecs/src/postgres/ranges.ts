import { addSpan, type CivilDate, type CivilDateTime, Interval } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import type { Codec } from "../codec/codec.ts";
import { checkStoredText, codecOf } from "../codec/codec.ts";
import type { Point } from "../codec/value-types.ts";
import { DATE, INSTANT, intervalType } from "../codec/value-types.ts";
import { ItemReader, quoted } from "./items.ts";

const UNQUOTED_END = /[^,"\\()[\]]*/y;

/**
 * The codec of a `tstzrange`, a `tsrange` or a `daterange`: pass `instant`, `dateTime` or `date`.
 *
 * An unbounded or infinite end is `MIN` or `MAX`, and is written as unbounded. An inclusive end or an exclusive start
 * moves on by a microsecond or a day, which keeps the same values. Postgres keeps no position for an empty range, so that
 * is read as the empty interval at `MIN`.
 *
 * @example
 * postgres.intervalOf(postgres.date).decode("[2024-03-04,2024-03-07]").toString(); // "2024-03-04/2024-03-08"
 */
export function intervalOf<T extends Point>(codec: Codec<T>): Codec<Interval<T>> {
  return codecOf(
    intervalType(codec),
    (value) => writeRange(value, codec),
    (stored) => readRange(stored, codec),
  );
}

function writeRange<T extends Point>({ start, end, isEmpty }: Interval<T>, codec: Codec<T>): string {
  if (isEmpty) return "empty";
  return `${start.isFinite ? `[${quoted(codec.encode(start))}` : "("},${end.isFinite ? quoted(codec.encode(end)) : ""})`;
}

function readRange<T extends Point>(stored: string, codec: Codec<T>): Interval<T> {
  checkStoredText(stored);
  if (stored === "empty") return Interval.from({ start: codec.decode("-infinity"), end: codec.decode("-infinity") });
  const reader = new ItemReader("range", stored);
  const readEnd = (unbounded: string): T =>
    codec.decode(reader.quotedItem(true) ?? (reader.match(UNQUOTED_END) || unbounded));

  const includesStart = reader.skip("[");
  if (!includesStart && !reader.skip("(")) reader.fail('expected "[" or "("');
  const start = readEnd("-infinity");
  reader.expect(",");
  const end = readEnd("infinity");
  const includesEnd = reader.skip("]");
  if (!includesEnd && !reader.skip(")")) reader.fail('expected "]" or ")"');
  reader.expectEnd();
  return Interval.from({
    start: includesStart ? start : successorOf(start),
    end: includesEnd ? successorOf(end) : end,
  });
}

/** The next value that a column can hold. */
function successorOf<T extends Point>(value: T): T {
  if (INSTANT.is(value)) return addSpan(value as Instant, { microseconds: 1 }) as T;
  return (
    DATE.is(value) ? (value as CivilDate).add({ days: 1 }) : (value as CivilDateTime).add({ microseconds: 1 })
  ) as T;
}
