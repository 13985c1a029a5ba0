import { fromCivil, Instant } from "@gotime/core";
import { posixZone } from "@gotime/zones";
import { expect, test } from "vitest";
import { at, describePeriod, holds, periodsOf } from "../periods.ts";

test.each([
  ["JST-9", "2024-07-01", "JST 32400 .. .."],
  ["UTC0", "2024-07-01", "UTC 0 .. .."],
  ["<-0330>+3:30:15", "2024-07-01", "-0330 -12615 .. .."],
  ["EST5EDT", "2024-07-01", "EDT -14400 dst 2024-03-10T07:00:00Z 2024-11-03T06:00:00Z"],
  ["EST5EDT4;M3.2.0,M11.1.0", "1960-01-01", "EST -18000 1959-11-01T06:00:00Z 1960-03-13T07:00:00Z"],
  // Southern, by half an hour
  ["<+1030>-10:30<+11>-11,M10.1.0,M4.1.0", "2024-01-01", "+11 39600 dst 2023-09-30T15:30:00Z 2024-04-06T15:00:00Z"],
  // Negative daylight time
  ["IST-1GMT0,M10.5.0,M3.5.0/1", "2024-01-01", "GMT 0 dst 2023-10-29T01:00:00Z 2024-03-31T01:00:00Z"],
  // Times before midnight and past 24 hours
  ["<-02>2<-01>,M3.5.0/-1,M10.5.0/0", "2025-07-01", "-01 -3600 dst 2025-03-30T01:00:00Z 2025-10-26T01:00:00Z"],
  ["IST-2IDT,M3.4.4/26,M10.5.0", "2024-07-01", "IDT 10800 dst 2024-03-29T00:00:00Z 2024-10-26T23:00:00Z"],
  ["AAA0BBB,M2.5.4/-0:30,M12.5.0", "2024-07-01", "BBB 3600 dst 2024-02-28T23:30:00Z 2024-12-29T01:00:00Z"],
  // Days of the year, without and with the leap day
  ["AAA0BBB,J59/0,J60/1", "2024-02-29", "BBB 3600 dst 2024-02-28T00:00:00Z 2024-03-01T00:00:00Z"],
  ["AAA0BBB,59/0,60/1", "2024-02-29", "BBB 3600 dst 2024-02-29T00:00:00Z 2024-03-01T00:00:00Z"],
  // A change in another UTC year than its own
  ["AAA-10BBB,J1/0,J100", "2023-12-31T15:00Z", "BBB 39600 dst 2023-12-31T14:00:00Z 2024-04-09T15:00:00Z"],
  // Daylight time all year, as RFC 9636 writes it; never; and in leap years alone
  ["EST5EDT,0/0,J365/25", "2024-01-01T01:00Z", "EDT -14400 dst .. .."],
  ["XXX3EDT4,0/0,J365/23", "2024-01-01T01:00Z", "EDT -14400 dst .. .."],
  ["AAA0BBB,J9/0,J9/1", "2024-01-09", "AAA 0 .. .."],
  ["AAA0BBB,59/0,J60/1", "2100-07-01", "AAA 0 2096-03-01T00:00:00Z 2104-02-29T00:00:00Z"],
])("%s at %s", (rule, when, period) => {
  expect(describePeriod(posixZone(rule), when)).toBe(period);
});

test("periods join up and alternate across the seams of the 400-year cycle", () => {
  for (const rule of ["EST5EDT", "AAA-24BBB,0/-167,J9", "AAA24BBB,J300,365/167"]) {
    const periods = periodsOf(posixZone(rule), at("2400-06-01"), at("1500-06-01"));
    expect(periods).toHaveLength(1801);
    expect(periods.slice(1).map(({ start, isDst }) => `${start} ${isDst}`)).toEqual(
      periods.slice(0, -1).map(({ end, isDst }) => `${end} ${!isDst}`),
    );
  }
});

test("a rule holds in any year, and its periods stop at the bounds", () => {
  const zone = posixZone("EST5EDT");
  expect(describePeriod(zone, fromCivil({ year: 200_000_002_024, month: 7, day: 1 }))).toBe(
    "EDT -14400 dst +200000002024-03-10T07:00:00Z +200000002024-11-03T06:00:00Z",
  );
  expect(zone.periodAt(Instant.MIN).start).toBe(Instant.MIN);
  expect(zone.periodAt(Instant.MAX).end).toBe(Instant.MAX);
  expect(holds(zone.periodAt(Instant.MAX), Instant.MAX)).toBe(true);
});

test.each([
  ...["", "EST", "ES5", "<EST5", "EST169", "EST5:60", "EST5:ab", "EST5:00:60", "EST5ED", "EST5,M3.2.0,M11.1.0"],
  ...["M3.2.0", "M0.2.0,0", "M3.6.0,0", "M3.2.7,0", "J0,0", "366,0", "0/169,0", "0,0 "].map(
    (dates) => `EST5EDT,${dates}`,
  ),
  "<-2>2<-01>;M3.5.0,M10.5.0",
])("%j is not a rule", (rule) => {
  expect(() => posixZone(rule)).toThrow(/^rule must be a POSIX TZ rule/);
});

test("a long rule is refused without an echo", () => {
  expect(() => posixZone("A".repeat(65_537))).toThrow(/^rule is longer than the limit of 64 KiB \(65536 characters\)$/);
  expect(() => posixZone(5)).toThrow(TypeError);
});
