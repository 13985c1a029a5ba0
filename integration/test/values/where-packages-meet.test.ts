import { inspect } from "node:util";
import { hebrew, japanese } from "@gotime/calendars";
import { addSpan, CivilDate, formatSpan, parseSpan, spanBetween, startOf } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { addDate, fixedZone, fromCivil, Instant, toCivil, UTC } from "@gotime/core";
import { add, Duration } from "@gotime/duration";
import { ParseError, parseTimestamp } from "@gotime/format";
import { formatUnits } from "@gotime/locale";
import { intlSource, loadZone, posixZone } from "@gotime/zones";
import { Temporal } from "@js-temporal/polyfill";
import { describe, expect, test } from "vitest";

const t = parseTimestamp("2024-03-04T05:06:07Z").instant;
const day = { year: 2024, month: 3, day: 4 };
const plain = Temporal.PlainDateTime.from("2024-03-04T05:06:07.123456789");

describe("fields", () => {
  test.each([
    [plain, "2024-03-04T05:06:07.123456789Z"],
    [plain.withCalendar("hebrew"), "2024-03-04T05:06:07.123456789Z"],
    [plain.toPlainDate().withCalendar("hebrew"), "2024-03-04T00:00:00Z"],
    [plain.toZonedDateTime("Asia/Kolkata"), "2024-03-03T23:36:07.123456789Z"],
    [{ ...day, millisecond: 5 }, "2024-03-04T00:00:00.005Z"],
    [{ ...day, microsecond: 5n, nanosecond: 6 }, "2024-03-04T00:00:00.000005006Z"],
    [{ ...day, millisecond: 0, nanosecond: 5e8 }, "2024-03-04T00:00:00.5Z"],
    [{ ...day, millisecond: 123, nanosecond: 123456789 }, "2024-03-04T00:00:00.123456789Z"],
    [{ ...day, millisecond: 5, offset: 60, isLuxonDateTime: true }, "2024-03-03T23:00:00.005Z"],
    [{ ...day, calendar: "work", era: "AD" }, "2024-03-04T00:00:00Z"],
    [toCivil(t, { calendar: japanese }), "2024-03-04T05:06:07Z"],
  ])("%o", (fields, expected) => {
    expect(`${fromCivil(fields)}`).toBe(expected);
  });

  test.each([
    [{ ...day, millisecond: 1000 }, RangeError, "millisecond must be from 0 to 999"],
    [{ ...day, microsecond: 1000 }, RangeError, "microsecond must be from 0 to 999"],
    [{ ...day, millisecond: 5, nanosecond: 5000 }, RangeError, "nanosecond beside millisecond"],
    [{ ...day, calendar: "hebrew" }, TypeError, 'of calendar "hebrew"'],
    [{ ...day, calendar: hebrew }, TypeError, 'of calendar "hebrew"'],
    [toCivil(t, { calendar: hebrew }), TypeError, "pass their calendar in the options"],
  ])("%o is refused", (fields, kind, message) => {
    expect(() => fromCivil(fields)).toThrow(kind);
    expect(() => fromCivil(fields)).toThrow(message);
  });

  test("a date is the day that it is, whatever the calendar of the options", () => {
    for (const date of [CivilDate.from(day), plain.toPlainDate(), plain.toPlainDate().withCalendar("hebrew")]) {
      expect(`${fromCivil(date, { calendar: hebrew })}`).toBe("2024-03-04T00:00:00Z");
    }
  });
});

describe("spans", () => {
  test("one whose time is zero adds to dates", () => {
    expect(`${CivilDate.from("2024-01-31").add(parseSpan("P1M"))}`).toBe("2024-02-29");
    expect(`${CivilDate.from("2024-01-31").add(Temporal.Duration.from("P1M1W"))}`).toBe("2024-03-07");
    const u = addDate(t, { months: 2 });
    expect(addDate(t, spanBetween(t, u))).toEqual(u);
  });

  test.each([parseSpan("P1DT1S"), Temporal.Duration.from("PT0.000000001S")])("%o does not", (span) => {
    expect(() => addDate(t, span)).toThrow(
      new TypeError("span has a time part, but this adds whole dates: use addSpan() on an instant"),
    );
    expect(() => CivilDate.from(day).add(span)).toThrow("span has a time part");
  });

  test("weeks count everywhere, and exactly", () => {
    expect(`${addDate(t, { weeks: 2 })}`).toBe("2024-03-18T05:06:07Z");
    expect(`${addDate(t, { weeks: 10n ** 20n, days: 1n - 7n * 10n ** 20n })}`).toBe("2024-03-05T05:06:07Z");
    expect(`${addSpan(t, { weeks: -1, days: 1 })}`).toBe("2024-02-27T05:06:07Z");
    expect(formatSpan({ weeks: 2, days: 1 })).toBe("P15D");
    expect(formatUnits({ weeks: 2, days: 1 }, "en")).toBe("2 weeks, 1 day");
  });

  test("a Temporal.Duration is one", () => {
    expect(`${addSpan(t, Temporal.Duration.from("P1DT2H"))}`).toBe("2024-03-05T07:06:07Z");
    expect(`${addSpan(t, Temporal.Duration.from("-PT8760000H0.5S"))}`).toBe("1024-11-02T05:06:06.5Z");
    expect(formatSpan(Temporal.Duration.from("-P1Y1WT1.000000001S"))).toBe("-P1Y7DT1.000000001S");
    expect(formatUnits(Temporal.Duration.from("P1DT90M"), "en")).toBe("1 day, 1 hour, 30 minutes");
  });
});

const goTime = time.FromInstant(t, time.UTC);
const date = CivilDate.from(day);
const zoned = plain.toZonedDateTime("UTC");

test.each([
  [() => startOf(goTime, "day"), "instant must be an Instant (use time.ToInstant(t))"],
  [() => toCivil(date), "instant must be an Instant (use date.start({ zone }))"],
  [() => toCivil(new Date()), "(use Instant.fromDate(date))"],
  [() => toCivil(zoned), "(use fromTemporalInstant(value))"],
  [() => toCivil(plain), "(use fromCivil(fields, { zone }))"],
  [() => toCivil(parseTimestamp(`${t}`)), "(use its .instant)"],
  [() => toCivil(5), "(use Instant.fromUnixMilli(n))"],
  [() => toCivil("2024"), "(use parseTimestamp(text).instant)"],
  [() => Instant.compare(t, 5), "b must be an Instant"],
  [() => fromCivil(t), "(use toCivil(instant, { zone }))"],
  [() => fromCivil(goTime), "(use toCivil(time.ToInstant(t), { zone }))"],
  [() => date.equals(t), "other must be a CivilDate (use CivilDate.at(instant, { zone }))"],
  [() => date.equals(plain.toPlainDate()), "(use CivilDate.from()"],
  [() => CivilDate.from(new Date()), "(use CivilDate.at(Instant.fromDate(date), { zone }))"],
  [() => add(t, time.Second), "duration must be a Duration (use time.ToDuration(d))"],
  [() => add(t, Temporal.Duration.from("PT1S")), "(use fromTemporalDuration(value))"],
  [() => addSpan(t, { time: time.Second }), "time must be a Duration (use time.ToDuration(d))"],
  [() => addSpan(t, "P1D"), "(use parseSpan(text))"],
  [() => formatUnits(time.Second, "en"), "value must be a Duration (use time.ToDuration(d))"],
  [() => goTime.Before(t), "u must be a time.Time (use time.FromInstant(instant))"],
  [() => goTime.Before(zoned), "(use FromTemporal(value))"],
  [() => goTime.Before(date), "(use time.FromInstant(date.start({ zone })))"],
  [() => goTime.Add(Duration.ZERO), "(use time.FromDuration(d))"],
  [() => goTime.In(UTC), "loc must be a Location (use time.FromZone(zone))"],
  [() => toCivil(t, { zone: time.UTC }), "zone must be a Zone (use time.ToZone(loc))"],
])("%s names the conversion that fits", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([loadZone("Europe/Berlin"), UTC, fixedZone(3600), posixZone("JST-9"), intlSource.load("Asia/Tokyo")])(
  "the zone $name prints and serialises as its name",
  (zone) => {
    expect([String(zone), inspect(zone), JSON.stringify(zone)]).toEqual([
      zone.name,
      `Zone ${zone.name}`,
      `{"name":"${zone.name}"}`,
    ]);
    expect(JSON.stringify(time.FromZone(zone))).toBe(`"${zone.name}"`);
  },
);

test.each([
  ["2024-02-30T00:00Z", "invalid"],
  ["2024-03-04 05:06", "missing-zone"],
  ["2024-03-04 05:06 CET", "unknown-abbreviation"],
  ["2024-03-04T05:06[Mars/Olympus]", "unknown-zone"],
  ["2024-03-04T05:06+05:00[Europe/Paris]", "zone-conflict"],
])("the ParseError of %s has the reason %s", (text, reason) => {
  expect(() => parseTimestamp(text, { loadZone })).toThrow(
    expect.toSatisfy((error) => error instanceof ParseError && error.reason === reason),
  );
});
