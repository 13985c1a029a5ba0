import { chinese, hebrew } from "@gotime/calendars";
import { fixedZone, Instant, UTC } from "@gotime/core";
import { format, ParseError, parse, parseInCalendar, parseTimestamp, Stamp } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import fc from "fast-check";
import { expect, test } from "vitest";

const at = (text) => parseTimestamp(text).instant;
const zone = loadZone("Europe/Amsterdam");

test.each([
  ["15:04", "13:40", "2019-09-05T08:00Z", undefined, "2019-09-05T11:40Z"],
  ["15:04", "13:40", "2019-09-05T23:00Z", undefined, "2019-09-06T11:40Z"],
  ["15:04Z07", "13:40Z", "2019-09-05T23:00Z", undefined, "2019-09-05T13:40Z"],
  ["15:04-07", "13:40-10", "2019-09-05T08:00Z", undefined, "2019-09-04T23:40Z"],
  ["15:04 MST", "13:40 CET", "2019-09-05T22:30Z", undefined, "2019-09-05T12:40Z"],
  ["15:04", "13:40", "2019-09-05T08:00Z", "past", "2019-09-04T11:40Z"],
  ["15:04", "13:40", "2019-09-05T11:40Z", "past", "2019-09-05T11:40Z"],
  ["15:04", "13:40", "2019-09-05T11:40Z", "future", "2019-09-05T11:40Z"],
  ["15:04", "13:40", "2019-09-05T11:41Z", "future", "2019-09-06T11:40Z"],
  ["15:04", "02:30", "2019-10-27T01:45Z", "past", "2019-10-27T01:30Z"],
  ["15:04", "02:30", "2019-10-27T01:15Z", "past", "2019-10-27T00:30Z"],
  ["15:04", "02:30", "2019-03-31T00:00Z", "future", "2019-03-31T01:30Z"],
  [Stamp, "Dec 31 23:59:59", "2022-01-01T00:00:05Z", "past", "2021-12-31T22:59:59Z"],
  [Stamp, "Dec 31 23:59:59", "2021-12-31T23:00:05Z", undefined, "2022-12-31T22:59:59Z"],
  ["Jan 2", "Feb 29", "1903-06-01T00:00Z", "future", "1904-02-29T00:00[Europe/Amsterdam]"],
  ["Jan 2", "Feb 29", "2103-06-01T00:00Z", "past", "2096-02-28T23:00Z"],
  ["002", "060", "2023-06-01T00:00Z", undefined, "2023-02-28T23:00Z"],
  ["2006-01-02", "1999-01-02", "2023-06-01T00:00Z", "future", "1999-01-01T23:00Z"],
])("%j reads %j near %s, %s, as %s", (layout, text, reference, direction, expected) => {
  expect(parse(layout, text, { zone, reference: at(reference), direction }).instant).toEqual(
    parseTimestamp(expected, { loadZone }).instant,
  );
});

test("an instant is the nearest match of its own text, from either side", () => {
  const property = fc.property(fc.integer(), fc.constantFrom(Stamp, "15:04:05"), (seconds, layout) => {
    const instant = Instant.fromUnix(seconds);
    const near = (shift, direction) =>
      parse(layout, format(instant, layout, { zone }), {
        zone,
        reference: Instant.fromUnix(seconds + shift),
        direction,
      }).instant;
    expect([near(60, "past"), near(-60, "future")]).toEqual([instant, instant]);
  });
  fc.assert(property, { seed: 2006 });
});

test("disambiguation chooses the pass, and rejects only the match", () => {
  const read = (reference, disambiguation) =>
    `${parse("15:04", "02:30", { zone, reference: at(reference), direction: "past", disambiguation }).instant}`;
  expect(read("2019-10-27T01:45Z", "earlier")).toBe("2019-10-27T00:30:00Z");
  expect(() => read("2019-10-27T01:45Z", "reject")).toThrow("happens twice");
  expect(read("2019-10-26T12:00Z", "reject")).toBe("2019-10-26T00:30:00Z");
});

test("another calendar takes its own year", () => {
  const { instant } = parseInCalendar("01-02", "01-01", hebrew, { zone: UTC, reference: at("2025-01-01T00:00Z") });
  expect(`${instant}`).toBe("2024-10-03T00:00:00Z");
});

test("what cannot be completed is refused", () => {
  const reference = at("2023-06-01T00:00Z");
  expect(() => parse("Jan 2", "Feb 29", { zone, reference })).toThrow(ParseError);
  expect(() => parse("Jan 2", "Feb 30", { zone, reference, direction: "past" })).toThrow("day out of range");
  for (const layout of ["02 15:04", "Mon 15:04", "Jan", "2006", "2006-01", "2006 02"]) {
    expect(() => parse(layout, format(reference, layout), { zone, reference })).toThrow(
      "reference supplies a year or a whole date",
    );
  }
  expect(() => parse("15", "13", { reference })).toThrow("pass { zone }");
  expect(() => parse("15", "13", { zone, reference: Instant.MAX })).toThrow("reference must not be");
  expect(() => parse("15", "13", { zone, reference: new Date() })).toThrow("Instant.fromDate(date)");
  expect(() => parse("15", "13", { zone, reference, direction: "back" })).toThrow("direction must be one of");
});

test("text in UTC takes the date that the reference has in UTC", () => {
  const options = { reference: Instant.fromUnix(0), zone: fixedZone(-3600) };
  expect(`${parse("15:04Z07:00", "12:00Z", options).instant}`).toBe("1970-01-01T12:00:00Z");
});

test.each([
  ["America/Juneau", "Apr 24 01:59 PST", "1984-02-12T00:00Z", "1983-04-24T09:59Z"],
  // The name has had two offsets there, so only a year near its use can hold it.
  ["Asia/Seoul", "Jul  1 12:00 KDT", "1995-01-01T00:00Z", "1989-07-01T02:00Z"],
])("in %s, %s goes back to a year that explains its abbreviation", (name, text, reference, expected) => {
  const options = { zone: loadZone(name), reference: at(reference), direction: "past" };
  expect(parse("Jan _2 15:04 MST", text, options).instant).toEqual(at(expected));
});

test.each([
  ["2023-03-22T00:00Z", "2024-06-01T00:00Z", "past"],
  ["2014-10-24T00:00Z", "2100-06-01T00:00Z", "past"],
  ["2033-12-22T00:00Z", "1990-06-01T00:00Z", "future"],
])("the Chinese leap month of %s is found from %s", (expected, reference, direction) => {
  const text = format(at(expected), "January 2", { calendar: chinese });
  const options = { zone: UTC, reference: at(reference), direction };
  expect(parseInCalendar("January 2", text, chinese, options).instant).toEqual(at(expected));
});

test("a dropped name that mail gives another meaning does not move the text back by years", () => {
  const options = { zone: loadZone("Asia/Shanghai"), reference: at("2005-08-01T00:00Z"), direction: "past" };
  expect(() => parse("Jan 2 15:04 MST", "Jul 1 12:00 CDT", options)).toThrow('does not say what "CDT" is');
});

test("the reference's year is read at the offset that the abbreviation has then", () => {
  const options = { zone: loadZone("Europe/Moscow"), reference: at("2014-12-31T20:30Z") };
  expect(parse("Jan 2 15:04 MST", "Jul 4 12:00 MSK", options).instant).toEqual(at("2014-07-04T08:00Z"));
});
