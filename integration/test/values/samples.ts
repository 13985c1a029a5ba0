// Arguments for the calls in signatures.ts. Each arbitrary gives a function, so that a test can make a value and its twin.

import * as calendars from "@gotime/calendars";
import { CivilDate, CivilDateTime, Interval, TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { fixedZone, gregorian, Instant, saturate, UTC } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { intlSource, loadZone, localZone, posixZone } from "@gotime/zones";
import { unpackZone } from "@gotime/zones/internal";
import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { durations, instants, offsets, units } from "../../../packages/core/test/arbitraries.ts";
import { packedZone } from "../../../packages/zones/src/embedded/embedded-source.ts";

const always = (...values) => fc.constantFrom(...values.map((value) => () => value));
const made = (arbitrary, make) => arbitrary.map((seed) => () => make(seed));
const madeOf = (parts, make) => made(fc.tuple(...parts), (makers) => make(...makers.map((maker) => maker())));

const instant = fc.oneof(
  always(Instant.MIN, Instant.MAX),
  made(instants, (nanos) => Instant.fromUnixNano(nanos)),
  made(fc.integer(), (seconds) => Instant.fromUnix(seconds)),
);
const duration = fc.oneof(
  always(Duration.MIN, Duration.MAX, Duration.ZERO),
  made(fc.oneof(durations, units), (nanos) => Duration.nanoseconds(nanos)),
);
const zone = fc.oneof(
  always(UTC, localZone(), loadZone("Europe/Berlin"), intlSource.load("Asia/Tehran")),
  made(offsets, (offset) => fixedZone(offset)),
  made(fc.constantFrom("EST5EDT", "CET-1CEST,M3.5.0,M10.5.0/3"), posixZone),
  made(fc.constantFrom("America/Havana", "Australia/Lord_Howe"), (name) => unpackZone(name, packedZone(name))),
);
const location = fc.oneof(
  always(time.UTC, time.Local),
  made(fc.constantFrom("Europe/Berlin", "America/New_York"), time.LoadLocation),
  made(fc.constantFrom("UTC", "Local", ""), (name) => time.FixedZone(name, 0)),
  madeOf([zone], time.FromZone),
);
const calendar = always(gregorian, ...Object.values(calendars));

const interval = madeOf([instant, instant], (...ends) => {
  const [start, end] = ends.sort(Instant.compare);
  return Interval.from({ start, end });
});

/** The kinds that an app may hold in its state. */
export const VALUES = {
  instant,
  duration,
  date: madeOf([instant], CivilDate.at),
  dateTime: madeOf([instant], CivilDateTime.at),
  timeOfDay: madeOf([instant], TimeOfDay.at),
  interval,
  zone,
  Location: location,
  Time: fc.oneof(
    always(time.MinTime, time.MaxTime, time.ZeroTime, time.Now()),
    madeOf([instant, location], time.FromInstant),
  ),
  Duration: madeOf([duration], time.FromDuration),
};

export const ARGUMENTS = {
  ...VALUES,
  calendar,
  options: madeOf([zone, calendar], (zone, calendar) => ({ zone, calendar, overflow: saturate })),
  zoneOptions: madeOf([zone], (zone) => ({ zone })),
  fields: always({ year: 2024, month: 3, day: 10, hour: 2 }, { year: 1, month: 1, day: 1 }),
  dateSpan: always({ months: 1 }, { years: -1, days: 3 }),
  span: madeOf([duration], (time) => ({ months: 1, days: -2, time })),
  unit: always("year", "quarter", "month", "week", "day", "hour", "minute", "second"),
  dateUnit: always("year", "quarter", "month", "week", "day"),
  step: fc.oneof(always({ months: 1 }, { days: -1, hours: -2 }), duration),
  intervals: madeOf([interval, interval, interval], Array.of),
  dateChanges: always({ day: 15 }, { year: 2023, month: 2 }),
  timeChanges: always({ hour: 9 }, { millisecond: 5 }),
  dateLayout: always(time.DateOnly),
  integer: made(fc.integer({ min: -50, max: 50 }), Number),
  layout: always(time.RFC3339Nano, time.UnixDate),
  wallLayout: always(time.DateTime),
  wallText: always("2024-03-31 02:30:00", "1999-12-31 23:59:59"),
  timestampStyle: always("rfc9557", "http", "postgres"),
  locale: always("en", "ru"),
  abbreviation: always("CEST", "EST"),
  bytes: always(null, "at "),
  saturate: always(saturate),
  Temporal: always(Temporal),
};
