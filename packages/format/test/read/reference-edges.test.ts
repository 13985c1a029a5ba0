import { chinese } from "@gotime/calendars";
import { fixedZone, gregorian, Instant, orUndefined, saturate, UTC } from "@gotime/core";
import { format, ParseError, parse, parseInCalendar, parseTimestamp } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { describe, expect, test } from "vitest";
import { madeUpZone } from "../made-up-zone.ts";

const HOUR = 3600;
const berlin = loadZone("Europe/Berlin");

const at = (text) => parseTimestamp(text).instant;
const near = (layout, text, reference, options = {}) =>
  parse(layout, text, { reference: at(reference), ...options }).instant;

describe("what a layout lacks", () => {
  test.each([
    ["01/02", "07/04", "2024-07-04T00:00Z"],
    ["Jan 2", "Jul 4", "2024-07-04T00:00Z"],
    ["002", "060", "2024-02-29T00:00Z"],
    ["15h", "07h", "2024-03-04T07:00Z"],
    ["06 Jan 2", "99 Jul 4", "1999-07-04T00:00Z"],
    ["2006 002", "1999 060", "1999-03-01T00:00Z"],
  ])("%j takes only that from the reference", (layout, text, expected) => {
    expect(near(layout, text, "2024-03-04T12:00Z", { zone: UTC })).toEqual(at(expected));
  });

  test("a full date may lie on the wrong side of the reference", () => {
    const options = { zone: UTC, direction: "future" };
    expect(near("06 Jan 2", "99 Jul 4", "2024-03-04T12:00Z", options)).toEqual(at("1999-07-04T00:00Z"));
  });

  test.each([
    ["2006", "2024", "a part of a date and no day"],
    ["Jan", "Mar", "a part of a date and no day"],
    ["Mon 15:04", "Mon 12:00", "a part of a date and no day"],
    ["02 15:04", "04 12:00", "a day and no month"],
  ])("%j has a hole that no reference fills", (layout, text, lack) => {
    const call = () => near(layout, text, "2024-03-04T12:00Z", { zone: UTC });
    expect(call).toThrow(RangeError);
    expect(call).toThrow(lack);
  });

  test.each([
    [{ reference: Instant.MIN }, "reference must not be Instant.MIN or Instant.MAX"],
    [{ reference: Instant.MAX }, "reference must not be Instant.MIN or Instant.MAX"],
    [{ reference: new Date(0) }, "reference must be an Instant"],
    [{ reference: Instant.fromUnix(0), direction: "nearest" }, "direction must be"],
  ])("a wrong option is refused: %#", (options, message) => {
    expect(() => parse("15:04", "12:00", { zone: UTC, ...options })).toThrow(message);
  });
});

describe("the reference's date is the one at the text's offset", () => {
  test.each([
    ["15:04 MST", "12:00 UTC", "2024-03-04T23:59:59Z", berlin, "2024-03-04T12:00Z"],
    ["15:04 MST", "12:00 UTC", "2024-03-04T00:00Z", fixedZone(-HOUR), "2024-03-04T12:00Z"],
    ["15:04 MST", "12:00 GMT", "2024-03-04T23:30Z", berlin, "2024-03-04T12:00Z"],
    ["15:04 MST", "12:00 +09", "2024-03-04T20:00Z", undefined, "2024-03-05T03:00Z"],
    ["15:04 MST", "12:00 CEST", "2024-03-04T22:30Z", berlin, "2024-03-05T10:00Z"],
    ["15:04 MST", "12:00 MSK", "2011-07-04T20:30Z", loadZone("Europe/Moscow"), "2011-07-05T08:00Z"],
    ["15:04 -07", "12:00 +09", "2024-03-04T20:00Z", berlin, "2024-03-05T03:00Z"],
    ["Jan 2 15:04 -07", "Jul 4 12:00 -05", "2024-01-01T02:00Z", berlin, "2023-07-04T17:00Z"],
    ["Jan 2 15:04", "Jul 4 12:00", "2023-12-31T22:30Z", berlin, "2023-07-04T10:00Z"],
  ])("%j reads %j near %s", (layout, text, reference, zone, expected) => {
    expect(near(layout, text, reference, { zone })).toEqual(at(expected));
  });

  test("a period with an empty abbreviation does not lend its offset to text with none", () => {
    const zone = madeUpZone("Nameless", ["", HOUR, "2024-03-01T00:00Z"], ["", 5 * HOUR]);
    expect(near("Jan 2", "Jan 2", "2024-12-31T20:00Z", { zone })).toEqual(at("2025-01-01T19:00Z"));
  });

  test.each([undefined, "past"])("text with no offset still needs a zone, with the direction %s", (direction) => {
    expect(() => near("15:04", "12:00", "2024-03-04T12:00Z", { direction })).toThrow("pass { zone }");
  });
});

describe("the search for a year", () => {
  test("does not happen without a direction", () => {
    expect(() => near("Jan 2", "Feb 29", "2023-06-01T00:00Z", { zone: UTC })).toThrow("day out of range");
  });

  test.each([
    ["Feb 30", "day out of range"],
    ["Feb x", 'cannot parse "x"'],
    ["Feb 3!", "extra text"],
  ])("leaves the error of %j, which no year can hold", (text, message) => {
    const call = () => near("Jan 2", text, "2023-06-01T00:00Z", { zone: UTC, direction: "past" });
    expect(call).toThrow(ParseError);
    expect(call).toThrow(message);
  });

  test.each([
    ["past", "2024-02-28T23:59:59Z", "2020-02-29T00:00Z"],
    ["future", "2096-02-29T00:00:01Z", "2104-02-29T00:00Z"],
  ])("passes a leap day on the wrong side: %s from %s", (direction, reference, expected) => {
    expect(near("Jan 2", "Feb 29", reference, { zone: UTC, direction })).toEqual(at(expected));
  });

  test("finds a Chinese leap month that is more than a cycle of 19 years away", () => {
    const text = format(at("2014-10-24T00:00Z"), "January 2", { calendar: chinese });
    const options = { zone: UTC, reference: at("2060-01-01T00:00Z"), direction: "past" };
    expect(parseInCalendar("January 2", text, chinese, options).instant).toEqual(at("2014-10-24T00:00Z"));
  });

  describe.each([
    [19, {}],
    [400, { monthsBeforeYear: (year) => 12 * year }],
  ])("goes %i years", (reach, members) => {
    const calendar = {
      ...gregorian,
      ...members,
      id: "one-leap-day",
      daysInMonth: (year, month) => (month === 2 && year !== 2000 ? 28 : gregorian.daysInMonth(year, month)),
    };
    const leapDayFrom = (year, direction) =>
      parseInCalendar("01-02", "02-29", calendar, { zone: UTC, reference: at(`${year}-06-01T00:00Z`), direction });

    test("either way, and no further", () => {
      expect(leapDayFrom(2000 + reach, "past").instant).toEqual(at("2000-02-29T00:00Z"));
      expect(leapDayFrom(2000 - reach, "future").instant).toEqual(at("2000-02-29T00:00Z"));
      expect(() => leapDayFrom(1999, "past")).toThrow("day out of range");
      expect(() => leapDayFrom(2001 + reach, "past")).toThrow("day out of range");
    });

    test("and says so where the only match is on the wrong side", () => {
      expect(() => leapDayFrom(2000, "future")).toThrow(`no year within ${reach} of the reference has that date`);
    });
  });
});

describe("an abbreviation", () => {
  test.each(["past", "future", undefined])("that nothing explains is refused, with the direction %s", (direction) => {
    for (const zone of [berlin, undefined]) {
      expect(() => near("Jan 2 MST", "Jul 4 JST", "2024-03-04T12:00Z", { zone, direction })).toThrow(
        expect.objectContaining({ reason: "unknown-abbreviation" }),
      );
    }
  });

  test("needs no explaining beside an offset", () => {
    expect(near("15:04 -0700 MST", "12:00 +0900 JST", "2024-03-04T12:00Z", { direction: "past" })).toEqual(
      at("2024-03-04T03:00Z"),
    );
  });

  test("needs no explaining beside Z", () => {
    expect(near("15:04Z07 MST", "11:00Z WET", "2024-03-04T12:00Z", { direction: "past" })).toEqual(
      at("2024-03-04T11:00Z"),
    );
  });

  test("that the reference's year cannot explain is read in the latest year that can", () => {
    const zone = madeUpZone("Renamed", ["OLD", HOUR, "2022-12-01T00:00Z"], ["NEW", 0]);
    expect(near("Jan 2 15:04 MST", "Feb 1 12:00 OLD", "2024-03-04T12:00Z", { zone, direction: "past" })).toEqual(
      at("2023-02-01T11:00Z"),
    );
  });
});

describe("where clocks change", () => {
  test.each([
    ["future", undefined, "2024-10-27T00:00Z", "2024-10-27T00:30Z"],
    ["future", undefined, "2024-10-27T00:31Z", "2024-10-27T01:30Z"],
    ["future", undefined, "2024-10-27T01:30Z", "2024-10-27T01:30Z"],
    ["past", undefined, "2024-10-27T00:30Z", "2024-10-27T00:30Z"],
    ["past", undefined, "2024-10-27T02:00Z", "2024-10-27T01:30Z"],
    ["past", undefined, "2024-10-27T01:29Z", "2024-10-27T00:30Z"],
    ["future", "later", "2024-10-27T00:00Z", "2024-10-27T01:30Z"],
    ["future", "earlier", "2024-10-27T00:31Z", "2024-10-28T01:30Z"],
    ["past", "earlier", "2024-10-27T02:00Z", "2024-10-27T00:30Z"],
    ["past", "compatible", "2024-10-27T02:00Z", "2024-10-27T00:30Z"],
    ["past", "later", "2024-10-27T01:29Z", "2024-10-26T00:30Z"],
    ["past", "reject", "2024-10-27T00:29Z", "2024-10-26T00:30Z"],
    ["future", "reject", "2024-10-27T01:31Z", "2024-10-28T01:30Z"],
    ["future", undefined, "2024-03-31T00:00Z", "2024-03-31T01:30Z"],
    ["past", undefined, "2024-03-31T01:00Z", "2024-03-30T01:30Z"],
    ["past", "earlier", "2024-03-31T01:00Z", "2024-03-31T00:30Z"],
  ])("02:30 in the %s, under %s, from %s is %s", (direction, disambiguation, reference, expected) => {
    expect(near("15:04", "02:30", reference, { zone: berlin, direction, disambiguation })).toEqual(at(expected));
  });

  test.each([
    ["past", "2024-10-27T01:00Z"],
    ["future", "2024-10-27T01:00Z"],
    ["future", "2024-03-31T00:00Z"],
  ])("reject refuses the match itself: %s from %s", (direction, reference) => {
    const options = { zone: berlin, direction, disambiguation: "reject" };
    expect(() => near("15:04", "02:30", reference, options)).toThrow(RangeError);
  });

  test("a match may bear the date on the other side of the reference's, where clocks went back across midnight", () => {
    const zone = loadZone("America/St_Johns");
    expect(near("15:04", "23:30", "2006-10-29T02:30:30Z", { zone, direction: "future" })).toEqual(
      at("2006-10-29T03:00Z"),
    );
    expect(near("15:04", "00:00", "2006-10-29T03:00Z", { zone, direction: "past" })).toEqual(at("2006-10-29T02:30Z"));
  });

  test("or the year on the other side", () => {
    const zone = madeUpZone("Midnight", ["DST", HOUR, "2023-12-31T23:30Z"], ["STD", 0]);
    expect(near("Jan 2 15:04", "Jan 1 00:10", "2023-12-31T23:40Z", { zone, direction: "past" })).toEqual(
      at("2023-12-31T23:10Z"),
    );
  });
});

describe.each([
  ["future", Instant.fromUnix(2n ** 63n - 2n), Instant.MAX],
  ["past", Instant.fromUnix(1n - 2n ** 63n), Instant.MIN],
])("a match in the %s that is past a bound", (direction, reference, bound) => {
  const read = (options = {}) =>
    parseInCalendar("15:04", "12:00", gregorian, { zone: UTC, reference, direction, ...options }).instant;

  test("goes to the overflow policy", () => {
    expect(read).toThrow(RangeError);
    expect(read({ overflow: saturate })).toEqual(bound);
    expect(read({ overflow: orUndefined })).toBeUndefined();
  });
});
