import * as calendars from "@gotime/calendars";
import { CivilDate } from "@gotime/civil";
import { fixedZone, gregorian, Instant, saturate, UTC } from "@gotime/core";
import { parseTimestamp } from "@gotime/format";
import fc from "fast-check";
import { fiscal } from "../../../examples/fiscal-calendar/fiscal-calendar.ts";
import { instantOf, instants, offsets } from "../../core/test/arbitraries.ts";
import { zoneNamed } from "../../core/test/sample-zones.ts";

export const at = (text) => parseTimestamp(text).instant;
export const inZone = (name) => ({ zone: zoneNamed(name) });

export const UNITS = ["year", "quarter", "month", "week", "day", "hour", "minute", "second"] as const;
export const CALENDARS = [gregorian, fiscal, ...Object.values(calendars)];

/** `undefined` is the default, which has paths of its own. */
export const anyCalendar = fc.oneof(fc.constant(undefined), fc.constantFrom(...CALENDARS));

/** A zone that has `offsets[0]` until `changes[0]`, in Unix seconds, and so on. */
export function steppedZone(changes, offsets) {
  const edges = [Instant.MIN, ...changes.map((seconds) => Instant.fromUnix(seconds)), Instant.MAX];
  const periods = offsets.map((offset, index) => ({
    offset,
    abbreviation: "",
    isDst: false,
    start: edges[index],
    end: edges[index + 1],
  }));
  return { name: "Stepped", periodAt: (instant) => periods.findLast(({ start }) => !start.isAfter(instant)) };
}

const NAMES = ["America/St_Johns", "America/Havana", "America/Santiago", "Australia/Lord_Howe", "Pacific/Apia"];
const anyZone = fc.oneof(fc.constant(UTC), offsets.map(fixedZone), fc.constantFrom(...NAMES).map(zoneNamed));
const anyInstant = fc.oneof(
  instants.map(instantOf),
  fc.integer().map((seconds) => Instant.fromUnix(seconds)),
);
const nearness = fc.option(fc.oneof(fc.integer({ min: -7200, max: 7200 }), fc.integer({ min: -2e5, max: 2e5 })));

function nearTransition(zone, instant, seconds) {
  const { end } = zone.periodAt(instant);
  if (seconds === null || !end.isFinite) return instant;
  return Instant.fromUnix(end.unixSeconds + BigInt(seconds), instant.nanosecond, saturate);
}

/** A zone and two finite instants of the whole range, often near its transitions and near each other. */
export const zonedPairs = fc
  .tuple(anyZone, anyInstant, fc.option(anyInstant, { freq: 2 }), nearness, nearness)
  .map(([zone, one, other, near, otherNear]) => ({
    zone,
    one: nearTransition(zone, one, near),
    other: nearTransition(zone, other ?? one, otherNear),
  }))
  .filter(({ one, other }) => one.isFinite && other.isFinite);

/** Dates of the whole range, but for the bounds. */
export const finiteDates = anyInstant
  .map((instant) => CivilDate.at(instant))
  .filter((date) => date !== CivilDate.MIN && date !== CivilDate.MAX);
