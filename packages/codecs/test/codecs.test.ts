import { CivilDate, CivilDateTime, Interval, parseSpan, TimeOfDay } from "@gotime/civil";
import * as json from "@gotime/codecs/json";
import * as mysql from "@gotime/codecs/mysql";
import * as postgres from "@gotime/codecs/postgres";
import * as sqlite from "@gotime/codecs/sqlite";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { describe, expect, test } from "vitest";
import { durations, forAll, instants } from "../../core/test/arbitraries.ts";

const ENTRIES = { json, postgres, mysql, sqlite };
const dateTime = CivilDateTime.from("1969-12-31T23:59:59.999999999");
const VALUES = {
  instant: dateTime.toInstant(),
  date: dateTime.date,
  time: dateTime.time,
  dateTime,
  duration: Duration.nanoseconds(-5_400_000_001_999n),
};

test.each([
  [
    "json",
    "1969-12-31T23:59:59.999999999Z",
    "1969-12-31",
    "23:59:59.999999999",
    "1969-12-31T23:59:59.999999999",
    "-1h30m0.000001999s",
  ],
  [
    "postgres",
    "1969-12-31 23:59:59.999999+00",
    "1969-12-31",
    "23:59:59.999999",
    "1969-12-31 23:59:59.999999",
    "-01:30:00.000001",
  ],
  [
    "mysql",
    "1969-12-31 23:59:59.999999",
    "1969-12-31",
    "23:59:59.999999",
    "1969-12-31 23:59:59.999999",
    -5_400_000_001_999n,
  ],
  [
    "sqlite",
    "1969-12-31T23:59:59.999999999Z",
    "1969-12-31",
    "23:59:59.999999999",
    "1969-12-31T23:59:59.999999999",
    -5_400_000_001_999n,
  ],
])("%s keeps its stored forms, and never moves a time into the next day", (name, ...forms) => {
  const codecs = Object.keys(VALUES).map((kind) => ENTRIES[name][kind]);
  expect(Object.values(VALUES).map((value, place) => codecs[place].encode(value))).toEqual(forms);
  expect(codecs.map(({ encode, decode }, place) => encode(decode(forms[place])))).toEqual(forms);
  if (name !== "json") expect(Object.values(VALUES).map(ENTRIES[name].encodeValue)).toEqual(forms);
});

describe.each(Object.entries(ENTRIES))("each codec of %s", (name, entry) => {
  test.each(Object.keys(VALUES))("%s takes its own type and text alone", (kind) => {
    const { is, encode, decode } = entry[kind];
    for (const [other, value] of Object.entries(VALUES)) {
      expect(is(value)).toBe(other === kind);
      if (other === kind) continue;
      expect(() => encode(value)).toThrow(TypeError);
      // These columns have the same text.
      const pair = [kind, other].sort().join();
      if (
        (name === "mysql" && pair === "dateTime,instant") ||
        (name === "postgres" && kind === "duration" && other === "time")
      )
        continue;
      expect(() => decode(`${entry[other].encode(value)}`), other).toThrow(RangeError);
    }
    for (const stored of [null, undefined, new Date(0), {}, true]) expect(() => decode(stored)).toThrow(TypeError);
    expect(() => decode("9".repeat(70_000))).toThrow(RangeError);
  });
});

test("JSON brings back every value, from what JSON.stringify writes", () => {
  const roundTrip = (codec, value) => {
    expect(codec.decode(JSON.parse(JSON.stringify(value)))).toEqual(value);
    expect(codec.decode(codec.encode(value))).toEqual(value);
  };
  forAll(instants, durations, (nanos, length) => {
    const [start, duration] = [Instant.fromUnixNano(nanos), Duration.nanoseconds(length)];
    for (const instant of [start, Instant.MIN, Instant.MAX]) {
      roundTrip(json.instant, instant);
      roundTrip(json.date, CivilDate.at(instant));
      roundTrip(json.time, TimeOfDay.at(instant));
      roundTrip(json.dateTime, CivilDateTime.at(instant));
    }
    roundTrip(json.duration, duration);
    roundTrip(json.span, { years: 1, months: -2, days: 3, time: duration });
    roundTrip(json.intervalOf(json.instant), Interval.from({ start, end: Instant.MAX }));
  });
});

test.each([
  [() => json.instant.decode("Mon, 04 Mar 2024 05:06:07 GMT"), RangeError, "must be an Instant's text"],
  [() => json.instant.decode("2024-02-30T05:06:07Z"), RangeError, "day out of range"],
  [() => json.span.decode("09:30:00"), RangeError, "a span's text"],
  [() => json.span.decode({ days: 1, note: "x" }), TypeError, 'got "note"'],
  [() => json.span.decode([]), TypeError, "an object such as"],
  [
    () => json.intervalOf(json.date).decode({ start: "2024-03-05", end: "2024-03-04" }),
    RangeError,
    "must not end before",
  ],
  [() => postgres.time.decode("24:00:00"), RangeError, "the duration codec"],
  [() => postgres.duration.decode("1 day"), RangeError, "use the span codec"],
  [() => postgres.instant.decode("Mon Mar 04 05:06:07 2024 UTC"), RangeError, "must be an Instant's text"],
  [
    () => postgres.instant.encode(Instant.fromUnixNano(Instant.MIN.unixNano + 1n)),
    RangeError,
    "outside Postgres's years",
  ],
  [() => postgres.date.encode(CivilDate.from("4714-11-23 BC")), RangeError, "outside Postgres's years"],
  [() => postgres.span.encode({ days: 2 ** 31 }), RangeError, "past the 2^31"],
  [() => postgres.encodeValue([time.Second]), TypeError, "time.ToDuration(d)"],
  [() => mysql.encodeValue(parseSpan("P1D")), TypeError, "formatSpan(span)"],
  [() => mysql.instant.encode(Instant.MAX), RangeError, "outside the years 1 to 9999"],
  [() => mysql.date.decode("0000-00-00"), RangeError, "no month 0"],
  [() => mysql.date.decode(new Date(0)), TypeError, "dateStrings"],
  [() => sqlite.duration.decode(2 ** 53), RangeError, "may have lost digits"],
  [() => sqlite.duration.decode(1.5), RangeError, "integer nanoseconds"],
])("%s is refused", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("the longest Durations are read back, also where Postgres has rounded them up", () => {
  for (const [bound, sign] of [
    [Duration.MAX, ""],
    [Duration.MIN, "-"],
  ]) {
    const cut = bound.truncate(Duration.microseconds(1));
    expect(postgres.duration.decode(postgres.duration.encode(bound))).toEqual(cut);
    expect(postgres.duration.decode(`${sign}2562047:47:16.854776`)).toEqual(cut);
  }
});

test("encodeValue leaves all else as it is, and a record is no Span", () => {
  for (const value of [null, undefined, 5, "x", new Date(0), [1, [2]], { days: 1 }, { ...parseSpan("P1D"), id: 1 }])
    expect(postgres.encodeValue(value)).toBe(value);
  expect(postgres.encodeValue([[Duration.ZERO, null]])).toEqual([["00:00:00", null]]);
});

test("encodeValue knows the span between two dates, whose JSON Postgres would misread", () => {
  const between = CivilDate.from("2023-01-01").spanUntil(CivilDate.from("2024-03-04"));
  expect(postgres.encodeValue(between)).toBe("1 year 2 mons 3 days");
  expect(() => mysql.encodeValue(between)).toThrow(TypeError);
  const record = { ...between, note: "kept" };
  expect(postgres.encodeValue(record)).toBe(record);
});
