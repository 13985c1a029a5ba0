import * as calendars from "@gotime/calendars";
import { type Calendar, gregorian, type Instant, toCivil, UTC, type Zone } from "@gotime/core";
import { format, formatTimestamp, formatUnix } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import type { Fault } from "./attempt.ts";
import { type RangePicture, rangePicture } from "./range-picture.ts";
import { readTime, readZone, type TimeRead, UNIX_UNITS } from "./read-time.ts";
import { type Row, rowOf } from "./rows.ts";
import type { State } from "./state.ts";

/** What the timestamp part of the page shows. */
export interface TimestampView {
  faults: { stamp?: Fault; zone?: Fault };
  found?: TimeRead & { forms: Row[]; units: Row[]; zones: Row[]; calendars: Row[]; picture: RangePicture };
}

const WORLD = ["UTC", "America/Los_Angeles", "America/New_York", "Europe/London", "Asia/Kolkata", "Asia/Tokyo"];
const LONGEST_ERA_ABBREVIATION = "broc".length;

export function timestampView(state: State): TimestampView {
  const { value: zone, fault: zoneFault } = readZone(state.stampZone);
  const { value: time, fault } = readTime(state.stamp, zone ?? UTC, state.unit);
  if (!zone || !time) return { faults: { stamp: fault, zone: zoneFault } };

  const { instant } = time;
  const dateIn = ([name, calendar]: [string, Calendar]): Row => [name, calendarDate(instant, zone, calendar)];
  return {
    faults: {},
    found: {
      ...time,
      forms: formRows(instant, zone),
      units: UNIX_UNITS.map((unit): Row => [unit, formatUnix(instant, unit)]),
      zones: zoneRows(instant, [...new Set([zone.name, ...WORLD])]),
      calendars: Object.entries({ gregorian, ...calendars }).map(dateIn),
      picture: rangePicture(time),
    },
  };
}

function formRows(instant: Instant, zone: Zone): Row[] {
  return [
    ["ISO 8601", instant.toString()],
    rowOf("RFC 9557", () => formatTimestamp(instant, "rfc9557", { zone })),
    rowOf("HTTP", () => formatTimestamp(instant, "http"), "only for the years 0 to 9999"),
    rowOf("Postgres", () => formatTimestamp(instant, "postgres", { zone }), "only from 4714 BC to 294276"),
  ];
}

export function zoneRows(instant: Instant, names: readonly string[]): Row[] {
  return names.map((name) => [name, zoneTime(instant, loadZone(name))]);
}

/** The wall clock and its offset, which has seconds only where the zone's has. */
export function zoneTime(instant: Instant, zone: Zone): string {
  const offset = format(instant, "-07:00:00", { zone }).replace(/:00$/, "");
  return `${format(instant, "2006-01-02 15:04:05", { zone })} ${offset} ${zone.periodAt(instant).abbreviation}`;
}

function calendarDate(instant: Instant, zone: Zone, calendar: Calendar): string {
  const { year, era, eraYear = year } = toCivil(instant, { zone, calendar });
  return `${format(instant, "2 January", { zone, calendar })} ${yearOfEra(eraYear, era)}`;
}

/** An era's code is an abbreviation, as in 2026 CE, or a name, as in Reiwa 8. */
function yearOfEra(year: number, era = ""): string {
  if (era.length <= LONGEST_ERA_ABBREVIATION) return `${year} ${era.toUpperCase()}`;
  return `${era.charAt(0).toUpperCase()}${era.slice(1)} ${year}`;
}
