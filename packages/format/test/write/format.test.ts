import { fixedZone, fromCivil, gregorian, Instant } from "@gotime/core";
import * as layouts from "@gotime/format";
import { format } from "@gotime/format";
import { expect, test } from "vitest";
import { zoneNamed } from "../../../core/test/sample-zones.ts";

const LAYOUTS = { ...layouts };
const zone = zoneNamed("America/New_York");
const t = fromCivil({ year: 2021, month: 1, day: 3, hour: 4, minute: 5, second: 6, nanosecond: 7_008_000 }, { zone });

test.each([
  ["Layout", "01/03 04:05:06AM '21 -0500"],
  ["ANSIC", "Sun Jan  3 04:05:06 2021"],
  ["UnixDate", "Sun Jan  3 04:05:06 EST 2021"],
  ["RubyDate", "Sun Jan 03 04:05:06 -0500 2021"],
  ["RFC822", "03 Jan 21 04:05 EST"],
  ["RFC822Z", "03 Jan 21 04:05 -0500"],
  ["RFC850", "Sunday, 03-Jan-21 04:05:06 EST"],
  ["RFC1123", "Sun, 03 Jan 2021 04:05:06 EST"],
  ["RFC1123Z", "Sun, 03 Jan 2021 04:05:06 -0500"],
  ["RFC3339", "2021-01-03T04:05:06-05:00"],
  ["RFC3339Nano", "2021-01-03T04:05:06.007008-05:00"],
  ["Kitchen", "4:05AM"],
  ["Stamp", "Jan  3 04:05:06"],
  ["StampMilli", "Jan  3 04:05:06.007"],
  ["StampMicro", "Jan  3 04:05:06.007008"],
  ["StampNano", "Jan  3 04:05:06.007008000"],
  ["DateTime", "2021-01-03 04:05:06"],
  ["DateOnly", "2021-01-03"],
  ["TimeOnly", "04:05:06"],
])("%s writes %s", (name, text) => {
  expect(format(t, LAYOUTS[name], { zone })).toBe(text);
});

test.each([
  ["January 1 2 002 __2", "January 1 3 003   3"],
  ["3 4 5 pm", "4 5 6 am"],
  ["-07 -070000 Z07:00:00", "-05 -050000 -05:00:00"],
  ["05,000 05.99", "06,007 06"],
  ["Janet's Month: _2006 年 😀", "Janet's Month: _2021 年 😀"],
  ["YYYY-MM-DD %Y", "YYYY-MM-DD %Y"],
  ["", ""],
])("the layout %j writes %j", (layout, text) => {
  expect(format(t, layout, { zone })).toBe(text);
});

test("UTC is the default, and Z only where the layout has one", () => {
  expect(format(t, "15 MST Z07:00 -07:00")).toBe("09 UTC Z +00:00");
});

test("a fraction is cut off, never rounded", () => {
  expect(format(Instant.fromUnix(59, 999_999_999), "04:05.000")).toBe("00:59.999");
});

test("a year is as long as it is, with its sign", () => {
  expect(format(Instant.MIN, layouts.RFC3339Nano)).toBe("-292277022657-01-27T08:29:52Z");
  expect(format(Instant.MAX, layouts.DateTime, { zone: fixedZone(36_000) })).toBe("292277026596-12-05 01:30:07");
});

test("a calendar with no month names prints numbers, and one that formats disturbs nothing", () => {
  expect(format(t, "January 2", { calendar: { ...gregorian, monthName: undefined } })).toBe("1 3");
  const monthName = () => format(Instant.fromUnix(0), "2006 Jan");
  expect(format(t, "2006 Jan", { calendar: { ...gregorian, monthName } })).toBe("2021 1970 Jan");
});

test("a layout of 64 KiB is written whole", () => {
  expect(format(t, "Monday 2".repeat(8192))).toBe("Sunday 3".repeat(8192));
});

test.each([
  ["05.000", "06.007"],
  ["05.999999999", "06.007008"],
  ["05.9", "06"],
])("a text of thousands of characters ends with its fraction %s", (layout, expected) => {
  const filler = "x".repeat(5000);
  expect(format(t, filler + layout)).toBe(filler + expected);
});
