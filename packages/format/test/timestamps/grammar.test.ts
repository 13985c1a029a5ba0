import { UTC } from "@gotime/core";
import { ParseError, parseTimestamp } from "@gotime/format";
import { describe, expect, test } from "vitest";

const read = (text) => `${parseTimestamp(text, { zone: UTC }).instant}`;
const reads = (rows) => test.each(rows)("%j is %s", (text, iso) => expect(read(text)).toBe(iso));
const refuses = (reason, texts) =>
  test.each(texts)(`%j is refused: ${reason}`, (text) => {
    expect(() => read(text)).toThrow(ParseError);
    expect(() => read(text)).toThrow(reason);
  });

describe("dates", () => {
  reads([
    ["2018 Jan  4", "2018-01-04T00:00:00Z"],
    ["Jan. 4, 2018", "2018-01-04T00:00:00Z"],
    ["-0120180104T00Z", "-012018-01-04T00:00:00Z"],
    ["-1000000101T00Z", "-100000-01-01T00:00:00Z"],
  ]);
  refuses("day out of range", [
    "2018-01-00",
    "2018-01-00T00:00:00Z",
    "2018/1/0",
    "20180100",
    "0 Jan 2018",
    "Jan 0, 2018",
    "Jan 00 12:00:00 2018",
    "2018-01-011",
  ]);
  refuses("month out of range", ["2018-00-01", "2018-00-01T00:00:00Z", "20180001", "2018-13-01", "20181301"]);
  refuses("day of the year out of range", ["2018-000", "2018000"]);
  refuses("week out of range", ["2018-W00-1", "2020-W54-1"]);
  refuses("weekday out of range", ["2018-W01-0", "2018W010"]);
  refuses("expected 2 digits for the week", ["2018-W1-1"]);
  refuses("expected the weekday", ["2018-W01-"]);
  refuses("expected the month", ["2018/W01/1", "2018--01"]);
  refuses("expected the day", ["2018-01-", "Jan 011 2018"]);
  refuses('expected "/" and the day', ["2018/011"]);
  refuses("expected a date such as", ["2018 1 4", "2018", "20181W011", "+201-01-04", "17:53", "123 Jan 2018"]);
  refuses("expected a year of four digits", ["4 Jan 8 17:53 GMT"]);
  refuses("a short year is ambiguous", [
    "4 Jan 18, 17:53 GMT",
    "4-Jan-17:05:00 GMT",
    "4 Jan 18 at 17:53 GMT",
    "Thu 4 Jan 18 17:53 GMT",
    "Thu, 04/Jan/18 17:53 GMT",
    "Thu, 04-Jan-118 17:53 GMT",
    "Thu, 04-Jan-18 17:53",
    "Thu, 04-January-18 17:53 GMT",
  ]);
});

describe("clocks", () => {
  refuses("minute out of range", ["2018-01-04T10:60Z", "2018-01-04T10:60:00Z", "4 Jan 2018 10:60"]);
  refuses("expected the hour", ["2018-01-04T", "4 Jan 2018,", "4 Jan 2018 at"]);
  refuses("expected the minute", ["2018-01-04T10:"]);
  refuses("expected the second", ["2018-01-04T10:30:"]);
  refuses("expected a time such as", ["2018-01-04T103", "2018-01-04T10304", "2018-01-04T10:301", "4 Jan 2018 1030"]);
  refuses('expected ":" and the minute', ["4 Jan 2018 10", "2018/01/04 10"]);
  refuses("extra text", ["2018-01-04T10:30:00.Z", "2018-01-04T10:30:00.1:Z", "2018-01-04_10:30:00Z"]);
});

describe("zones", () => {
  test.each([
    ["UT", 0],
    ["GMT", 0],
    ["EST", -5],
    ["EDT", -4],
    ["CST", -6],
    ["CDT", -5],
    ["MST", -7],
    ["MDT", -6],
    ["PST", -8],
    ["PDT", -7],
  ])("in mail, %s is %i hours from UTC, as RFC 5322 says", (name, hours) => {
    for (const spelling of [name, name.toLowerCase()]) {
      const { instant, zone } = parseTimestamp(`Thu, 4 Jan 2018 00:00:00 ${spelling}`);
      expect(`${instant}`).toBe(`2018-01-04T0${Math.abs(hours)}:00:00Z`);
      expect(zone.periodAt(instant)).toMatchObject({ offset: hours * 3600, abbreviation: name });
    }
  });

  reads([
    ["2018-01-04T10:00-00:00:01.25", "2018-01-04T10:00:01.25Z"],
    ["2018-01-04T10:00+5:30", "2018-01-04T04:30:00Z"],
    ["2018-01-04 10:00:00 +0100 Berlin m=-0.000000000", "2018-01-04T09:00:00Z"],
  ]);
  refuses("expected an offset such as", ["2018-01-04T10:00+5", "2018-01-04T10:00+053"]);
  refuses("offset minute out of range", ["2018-01-04T10:00:00+00:60"]);
  refuses("offset second out of range", ["2018-01-04T10:00:00+00:00:60"]);
  refuses("two offsets that differ", ["2018-01-04 10:00:00 +0100 +0101"]);
  refuses("only a zone's abbreviation may follow", ["2018-01-04 10:00 +01 Berlin", "2018-01-04 10:00 +1:00 Berlin"]);
  refuses(
    "expected a monotonic reading",
    ["0.5", "+.5", "+0,5", "+0."].map((reading) => `2018-01-04 10:00:00 +0000 UTC m=${reading}`),
  );
});

describe("annotations", () => {
  const annotated = (annotations) => `2018-01-04T10:00Z${annotations}`;
  reads(
    ["[u-ca=islamic-civil]", "[!u-ca=roc]", "[u-ca=roc][u-ca=hebrew]"].map((text) => [
      annotated(text),
      "2018-01-04T10:00:00Z",
    ]),
  );
  refuses(
    "expected a zone and then annotations",
    ["[x=]", "[x=a-]", "[x=a--b]", "[x=a-b_c]", "[x=a=b]"].map(annotated),
  );
});
