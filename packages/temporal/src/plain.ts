import type { Overflow } from "@gotime/core";
import type { ClockShape, DateShape, Moment, WallKind, WallValue } from "@gotime/core/internal";
import { compareMoments, momentOfWall, wallKindOf, wallValueAt } from "@gotime/core/internal";
import type { ValueKind } from "@gotime/core/internal/arguments";
import { overflowed, refuseValue } from "@gotime/core/internal/arguments";
import { HOST_RANGE_DAYS, NANOS_PER_SECOND, SECONDS_PER_DAY } from "@gotime/core/units";
import { elapsed, unitCounts } from "@gotime/duration/internal";
import type { ClockFields, RuntimePlainTemporal, TemporalApi, TemporalPlainApi } from "./temporal-api.ts";
import { readTail } from "./temporal-api.ts";

/** Temporal's type for one of gotime's, among those of `T`. */
export type PlainOf<Value, T extends TemporalPlainApi> = InstanceType<
  T[Value extends DateShape ? (Value extends ClockShape ? "PlainDateTime" : "PlainDate") : "PlainTime"]
>;

const KIND: ValueKind = {
  title: "a CivilDate, a TimeOfDay or a CivilDateTime",
  advice: {
    Instant: "toTemporalInstant() or toTemporalZoned()",
    "time.Time": "ToTemporal(t)",
    otherwise: "CivilDate.from(), TimeOfDay.from() or CivilDateTime.from()",
  },
};

/** Temporal's wall times reach to within a nanosecond of a day past its instants. */
const FIRST_DATE: Moment = { epochDay: -HOST_RANGE_DAYS - 1, secondOfDay: 0, nanosecond: 0 };
const FIRST_DATE_TIME: Moment = { epochDay: -HOST_RANGE_DAYS - 1, secondOfDay: 0, nanosecond: 1 };
const LAST: Moment = { epochDay: HOST_RANGE_DAYS, secondOfDay: SECONDS_PER_DAY - 1, nanosecond: NANOS_PER_SECOND - 1 };

/**
 * A CivilDate, a TimeOfDay or a CivilDateTime as the runtime's `Temporal.PlainDate`, `PlainTime` or `PlainDateTime`, in
 * the ISO calendar and to the nanosecond. A runtime that has no Temporal is a `TypeError`.
 *
 * Temporal's dates run from -271821-04-19 to +275760-09-13; `overflow` decides beyond, for `MIN` and `MAX` too.
 */
export function toTemporalPlain<Value extends WallValue, R = never>(
  value: Value,
  overflow?: Overflow<R>,
): PlainOf<Value, RuntimePlainTemporal> | R;
/**
 * The same, made by `temporal`, such as a polyfill's, whether or not the runtime has its own.
 *
 * @example
 * toTemporalPlain(TimeOfDay.from("09:30:00.25"), Temporal).millisecond; // 250
 */
export function toTemporalPlain<Value extends WallValue, T extends TemporalPlainApi, R = never>(
  value: Value,
  temporal: T,
  overflow?: Overflow<R>,
): PlainOf<Value, T> | R;
export function toTemporalPlain<R>(
  value: WallValue,
  temporal?: TemporalApi | Overflow<R>,
  overflow?: Overflow<R>,
): unknown {
  const [api, policy] = readTail(temporal, overflow);
  const kind = wallKindOf(value) ?? refuseValue("value", KIND, value);
  const wall = momentOfWall(value);
  const first = kind === "CivilDate" ? FIRST_DATE : FIRST_DATE_TIME;
  if (compareMoments(wall, first) >= 0 && compareMoments(wall, LAST) <= 0) return plain(api, kind, value);
  const bound = wallValueAt<DateShape, never>(wall.epochDay < 0 ? first : LAST, value as DateShape, undefined);
  const choice = overflowed(bound, policy);
  return choice === bound ? plain(api, kind, bound) : choice;
}

function plain(api: TemporalApi, kind: WallKind, value: WallValue): unknown {
  const { PlainDate, PlainTime, PlainDateTime } = api as TemporalPlainApi;
  const { year, month, day } = value as DateShape;
  if (kind === "CivilDate") return new PlainDate(year, month, day);
  const { secondOfDay, nanosecond } = momentOfWall(value);
  const time = unitCounts(elapsed(secondOfDay, nanosecond));
  return kind === "TimeOfDay" ? new PlainTime(...time) : new PlainDateTime(year, month, day, ...(time as ClockFields));
}
