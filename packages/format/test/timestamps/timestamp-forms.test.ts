import { fixedZone } from "@gotime/core";
import { format, ParseError, parseTimestamp } from "@gotime/format";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll, forAllAccepting, instantOf } from "../../../core/test/arbitraries.ts";
import { mistyped } from "../../../core/test/mistyped.ts";
import { zoneNamed } from "../../../core/test/sample-zones.ts";

const newYork = zoneNamed("America/New_York");
const read = (text, options?) => `${parseTimestamp(text, options).instant}`;
const reads = (rows, options?) => test.each(rows)("%j is %s", (text, iso) => expect(read(text, options)).toBe(iso));

describe("ISO 8601", () => {
  reads([
    ["20180709T102210Z", "2018-07-09T10:22:10Z"],
    ["20180709T1022+0530", "2018-07-09T04:52:00Z"],
    ["+0120180709T102210,5-03", "+012018-07-09T13:22:10.5Z"],
    ["20180709102210.5Z", "2018-07-09T10:22:10.5Z"],
    ["2018-07-09T10Z", "2018-07-09T10:00:00Z"],
    ["2018-07-09 10-07", "2018-07-09T17:00:00Z"],
    ["2018-07-09T10:00+00:00:01.25", "2018-07-09T09:59:58.75Z"],
    ["2012-W01-1T00:00Z", "2012-01-02T00:00:00Z"],
    ["2009W011T00Z", "2008-12-29T00:00:00Z"],
    ["2009-W53-7T00Z", "2010-01-03T00:00:00Z"],
    ["2020-366T00Z", "2020-12-31T00:00:00Z"],
    ["2020060T00Z", "2020-02-29T00:00:00Z"],
    ["2020-12-31T24:00:00Z", "2021-01-01T00:00:00Z"],
    ["2020-02-28 24:00+01", "2020-02-28T23:00:00Z"],
  ]);
});

describe("mail and HTTP", () => {
  reads([
    ["Thu, 4 Jan 2018 17:53:36 +0000", "2018-01-04T17:53:36Z"],
    ["4 jan 2018 17:53 pdt", "2018-01-05T00:53:00Z"],
    ["Thu,\r\n\t4 Jan 2018\r\n 17:53 -0330 (St John's (NL) \\))", "2018-01-04T21:23:00Z"],
    ["(sent) Thu , 4(th)Jan 2018 17 (h) : 53 : 36 UT(c)", "2018-01-04T17:53:36Z"],
    ["4 Jan 68 00:00 GMT", "2068-01-04T00:00:00Z"],
    ["4 Jan 69 00:00 EST", "1969-01-04T05:00:00Z"],
    ["4 Jan 118 00:00 Z", "2018-01-04T00:00:00Z"],
    ["Mon, 04 Jan 2018 17:53:36 GMT", "2018-01-04T17:53:36Z"],
    ["Thursday, 04-Jan-18 17:53:36 GMT", "2018-01-04T17:53:36Z"],
    ["Thu, 04-Jan-2018 17:53:36 GMT", "2018-01-04T17:53:36Z"],
  ]);

  test("the caller's zone explains an abbreviation before mail does", () => {
    const text = "Thu, 4 Jan 2018 17:53:36 CST";
    const zone = zoneNamed("Asia/Shanghai");
    expect(read(text, { zone })).toBe("2018-01-04T09:53:36Z");
    expect(parseTimestamp(text, { zone }).zone).toBe(zone);
    expect(parseTimestamp(text, { zone: newYork }).zone).toEqual(fixedZone(-6 * 3600, "CST"));
  });

  test.each([
    "Thu Jan  4 17:53:36 CST 2018",
    "Thu 04 Jan 2018 17:53:36 CST",
    "Thu, 04 Jan 2018 05:53:36 PM CST",
    "4 January 2018 17:53 CST",
    "2018-01-04 17:53:36 CST",
    "Thu, 4 Jan 2018 17:53:36 A",
  ])("mail's names do not explain %j", (text) => {
    expect(() => read(text)).toThrow("pass a { zone } that says what");
  });
});

describe("what other programs write", () => {
  reads([
    ["Thu Jan 04 2018 17:53:36 GMT+0530 (India Standard Time)", "2018-01-04T12:23:36Z"],
    ["Fri Jan 01 -0001 00:00:00 GMT+0000 (UTC)", "-000001-01-01T00:00:00Z"],
    ["Sat, 13 Sep 275760 00:00:00 GMT", "+275760-09-13T00:00:00Z"],
    ["Thu Jan  4 17:53:36 UTC 2018", "2018-01-04T17:53:36Z"],
    ["Thu Jan  4 05:53:36 PM +03 2018", "2018-01-04T14:53:36Z"],
    ["Thu  4 Jan 17:53:36 GMT 2018", "2018-01-04T17:53:36Z"],
    ["Thu Jan 04 17:53:36 -0700 2018", "2018-01-05T00:53:36Z"],
    ["Thu Jan 4 17:53:36 2018 -0700", "2018-01-05T00:53:36Z"],
    ["Thu 2018-01-04 17:53:36 UTC", "2018-01-04T17:53:36Z"],
    ["04/Jan/2018:17:53:36 +0100", "2018-01-04T16:53:36Z"],
    ["[04/Jan/2018:17:53:36 +0100]", "2018-01-04T16:53:36Z"],
    ["2018-01-04 17:53:36 GMT+2", "2018-01-04T15:53:36Z"],
    ["2018-01-04T17:53:36UTC-07:00", "2018-01-05T00:53:36Z"],
    ["Jan 4, 2018, 5:53\u202fPM GMT+5:30", "2018-01-04T12:23:00Z"],
    ["2018-01-04 17:53:36 utc", "2018-01-04T17:53:36Z"],
  ]);
});

describe("wall times", () => {
  reads(
    [
      ["2014-04-26 05:24:37 PM", "2014-04-26T21:24:37Z"],
      ["2014-04-26 12:00 am", "2014-04-26T04:00:00Z"],
      ["2014-04-26, 12:00 p.m. EDT", "2014-04-26T16:00:00Z"],
      ["2014/4/6 5:4:3", "2014-04-06T09:04:03Z"],
      ["2014.04.06", "2014-04-06T04:00:00Z"],
      ["2014:04:06 05:04:03", "2014-04-06T09:04:03Z"],
      ["2014-Apr-06 05:04", "2014-04-06T09:04:00Z"],
      ["20140406", "2014-04-06T04:00:00Z"],
      ["Sun Apr  6 05:04:03 2014", "2014-04-06T09:04:03Z"],
      ["Sun Apr  6 05:04:03 EDT 2014", "2014-04-06T09:04:03Z"],
      ["Saturday, September 6th, 2014 at 3pm", "2014-09-06T19:00:00Z"],
      ["6 Sept. 2014", "2014-09-06T04:00:00Z"],
      ["06-SEP-2014 15:00", "2014-09-06T19:00:00Z"],
    ],
    { zone: newYork },
  );

  test("AMT is a zone and no morning", () => {
    expect(read("2014-04-26 17:00 AMT", { zone: fixedZone(4 * 3600, "AMT") })).toBe("2014-04-26T13:00:00Z");
  });
});

test("GMT+2 is an offset, unless the caller's zone has that name for its time", () => {
  expect(parseTimestamp("Thu Jan 04 2018 17:53:36 GMT-0500 (EST)", { zone: newYork }).zone).toBe(newYork);
  expect(parseTimestamp("2018-01-04 12:00 GMT+2").zone).toEqual(fixedZone(7200));
  expect(read("2018-01-04 12:00 GMT+2", { zone: fixedZone(-7200, "GMT+2") })).toBe("2018-01-04T14:00:00Z");
});

test.each([
  ["05/07/2019", /order of day, month and year is ambiguous.*parse\(\)/],
  ["25.12.2019 10:00", /ambiguous/],
  ["04-Jan-18 17:53 GMT", /short year is ambiguous/],
  ["4 Jan 18 17:53", /short year is ambiguous/],
  ["Jan 4, 18 17:53 GMT", /short year is ambiguous/],
  ["Jan  4 17:53:36", /expected a year/],
  ["Jan  4 17:53:36 -0700", /expected a year/],
  ["Jan 4 -0700", /expected a year/],
  ["Jan 4-2018 00:00", /expected a year/],
  ["Jan 2018", /expected the day/],
  ["2018-01", /expected "-" and the day/],
  ["1700000000", /parseUnix/],
  ["-1000000101", /parseUnix/],
  ["1700000000.5", /parseUnix/],
  ["31 Apr 2018", /day out of range/],
  ["2021-W53-1", /week out of range/],
  ["2021-W01-8", /weekday out of range/],
  ["2021-366", /day of the year out of range/],
  ["2018-01-04 13:00 PM", /hour out of range/],
  ["January 4, 2018 at 24:00:00", /hour out of range/],
  ["2018-01-04, 24:00:00", /hour out of range/],
  ["2018-01-04T24:00:00.1", /hour out of range/],
  ["2018-01-04T10:30.5", /extra text/],
  ["2018-01-04T10:3045", /expected a time/],
  ["2018-01-04 5", /expected ":"/],
  ["2018-01-04 10:00 GMT+24", /offset hour out of range/],
  ["2018-01-04 10:00 GMT+2x", /not an offset such as/],
  ["2018-01-04 10:00 PST-08", /does not say what "PST-08" is/],
  ["4 Jan 2018 17:53 (PST)", /comment in parentheses/],
  ["4 Jan 2018 17:53 +0000 (open", /end the comment/],
  ["4 Jan 2018 17:53 +0000 PM", /extra text/],
  ["4 Jan 2018 17:53 constructor", /does not say/],
  ["Thu Jan 4 17:53:36 EST 2018 +0100", /extra text/],
])("%j is refused: %s", (text, reason) => {
  expect(() => read(text, { zone: newYork })).toThrow(ParseError);
  expect(() => read(text, { zone: newYork })).toThrow(reason);
});

const offsets = fc.integer({ min: -1439, max: 1439 }).map((minutes) => fixedZone(minutes * 60));
const seconds = fc.bigInt(-62_135_500_000n, 253_402_200_000n).map((count) => instantOf(count * 1_000_000_000n));

test.each([
  "20060102T150405Z0700",
  "2006-002T15:04:05Z07:00",
  "2006/1/2 3:4:5 PM -07:00",
  "Mon, 2 Jan 2006 15:04:05 -0700",
  "Mon Jan 02 2006 15:04:05 GMT-0700",
  "Mon Jan _2 15:04:05 -0700 2006",
  "Monday, January 2, 2006 at 3:04:05pm UTC-07:00",
  "02/Jan/2006:15:04:05 -0700",
])("what the layout %s writes is read back", (layout) => {
  forAll(seconds, offsets, (instant, zone) => {
    expect(parseTimestamp(format(instant, layout, { zone }), { zone })).toMatchObject({ instant });
  });
});

test("the fast path agrees with the grammar", () => {
  const outcome = (text) => {
    try {
      return parseTimestamp(text, { zone: newYork });
    } catch (error) {
      return error.name;
    }
  };
  const layouts = fc
    .tuple(fc.constantFrom("T", " "), fc.constantFrom("", ".000"), fc.constantFrom("", "Z", "-07", "-0700", "Z07:00"))
    .map(([separator, fraction, offset]) => `2006-01-02${separator}15:04:05${fraction}${offset}`);
  const texts = fc.tuple(seconds, layouts, offsets).map(([instant, layout, zone]) => format(instant, layout, { zone }));
  // The fast path takes no text that starts with a space.
  forAllAccepting(0.2, mistyped(texts), (text) => {
    const found = outcome(text);
    expect(found).toEqual(outcome(` ${text}`));
    return typeof found === "object";
  });
});

test.each(["(", "()", " ", "[a=b]", "a/", "0", ":", "\\"])("a long run of %j is refused in any place", (piece) => {
  for (const head of ["", "4 Jan 2018 17", "2018-01-04T17:53Z", "2018-01-04T17:53Z["]) {
    expect(() => read(`${head}${piece.repeat(65_000 / piece.length)}!`)).toThrow(ParseError);
  }
});
