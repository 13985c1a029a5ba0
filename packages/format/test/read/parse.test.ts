import { UTC } from "@gotime/core";
import { DateOnly, DateTime, Kitchen, ParseError, parse, RFC3339 } from "@gotime/format";
import { describe, expect, test } from "vitest";
import { zoneNamed } from "../../../core/test/sample-zones.ts";

const zone = zoneNamed("America/New_York");
const NAMED = "2006-01-02 15:04 MST";

test("what the layout leaves out is that of year 0, and digits finer than a nanosecond are cut off", () => {
  expect(`${parse(Kitchen, "3:04PM", { zone: UTC }).instant}`).toBe("0000-01-01T15:04:00Z");
  expect(parse(RFC3339, "2020-01-02T03:04:05.1234567899Z").instant.nanosecond).toBe(123_456_789);
});

test("the zone is UTC for Z, the given one where it agrees with the text, and else a fixed one", () => {
  const zoneOf = (offset) => parse(RFC3339, `2020-01-02T03:04:05${offset}`, { zone }).zone;
  expect(zoneOf("Z")).toBe(UTC);
  expect(zoneOf("-05:00")).toBe(zone);
  expect(zoneOf("-04:00").name).toBe("-04:00");
});

describe("it never guesses", () => {
  test("text with no offset needs a zone, and follows the disambiguation", () => {
    const read = (options) => `${parse(DateTime, "2026-11-01 01:30:00", options).instant}`;
    expect(() => read()).toThrow("it has no offset, so pass { zone }");
    expect(read({ zone })).toBe("2026-11-01T05:30:00Z");
    expect(read({ zone, disambiguation: "later" })).toBe("2026-11-01T06:30:00Z");
    expect(() => read({ zone, disambiguation: "reject" })).toThrow("happens twice");
  });

  test.each([
    ["2026-11-01 01:30 EDT", zone, "2026-11-01T05:30:00Z"],
    ["2026-11-01 01:30 EST", zone, "2026-11-01T06:30:00Z"],
    ["2026-07-01 00:00 EST", zone, "2026-07-01T05:00:00Z"],
    ["2026-07-01 00:00 EDT", { name: "Plugin", periodAt: (t) => zone.periodAt(t) }, "2026-07-01T04:00:00Z"],
    ["2026-07-01 00:00 GMT", undefined, "2026-07-01T00:00:00Z"],
    ["2026-07-01 00:00 -03", undefined, "2026-07-01T03:00:00Z"],
  ])("the abbreviation in %s is explained", (text, zone, instant) => {
    expect(`${parse(NAMED, text, { zone }).instant}`).toBe(instant);
  });

  test("an abbreviation that is unknown, or has had two meanings, is refused", () => {
    expect(() => parse(NAMED, "2026-07-01 00:00 EST")).toThrow('pass a { zone } that says what "EST" is');
    expect(() => parse(NAMED, "2026-07-01 00:00 JST", { zone })).toThrow('America/New_York does not say what "JST" is');
    expect(() => parse(NAMED, "1800-07-01 00:00 MSK", { zone: zoneNamed("Europe/Moscow") })).toThrow(ParseError);
  });
});

test.each([
  ["2020-1-02", 'parsing time "2020-1-02" as "2006-01-02": cannot parse "1-02" as "01"', 5],
  ["2020-13-02", 'parsing time "2020-13-02": month out of range', 7],
  ["2021-02-29", 'parsing time "2021-02-29": day out of range', 10],
  ["2020-01-02!", 'parsing time "2020-01-02!": extra text: "!"', 10],
])("%s is a ParseError with Go's message and an index", (text, message, index) => {
  const read = () => parse(DateOnly, text, { zone });
  expect(read).toThrow(RangeError);
  expect(read).toThrow(expect.objectContaining({ name: "ParseError", message, index }));
});
