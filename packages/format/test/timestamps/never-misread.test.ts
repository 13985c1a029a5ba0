import { readFileSync } from "node:fs";
import { fixedZone, Instant } from "@gotime/core";
import { formatTimestamp, ParseError, parse, parseTimestamp } from "@gotime/format";
import { embeddedSource, loadZone, parseTzif, posixZone } from "@gotime/zones";
import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";

const moscow = loadZone("Europe/Moscow");
const read = (text, options) => `${parseTimestamp(text, options).instant}`;

test.each([
  ["Mon, 4 Mar 2024 05:06:07 MST", "Europe/Moscow", "2024-03-04T12:06:07Z"],
  ["Mon, 4 Mar 1918 05:06:07 MST", "Europe/Moscow", "1918-03-04T01:34:48Z"],
  ["Mon, 4 Mar 2024 05:06:07 cst", "Asia/Shanghai", "2024-03-03T21:06:07Z"],
  ["2009-01-10 12:00:00 MSD", "Europe/Moscow", "2009-01-10T08:00:00Z"],
  ["2010-07-01 12:00:00 MSK", "Europe/Moscow", "2010-07-01T09:00:00Z"],
  ["2024-07-01 12:00:00 EST", "America/New_York", "2024-07-01T17:00:00Z"],
  ["2026-11-01 01:30:00 EST", "America/New_York", "2026-11-01T06:30:00Z"],
  ["2026-11-01 01:30:00 EDT", "America/New_York", "2026-11-01T05:30:00Z"],
  ["2026-03-08 02:30:00 EST", "America/New_York", "2026-03-08T07:30:00Z"],
])("%s in %s means what the name meant at that date", (text, name, expected) => {
  expect(read(text, { zone: loadZone(name), disambiguation: "reject" })).toBe(expected);
});

test.each([
  ["2025-07-01 12:00 CDT", "America/Mexico_City", "2025-07-01T17:00:00Z"],
  ["2025-07-01 12:00 EEST", "Europe/Istanbul", "2025-07-01T09:00:00Z"],
  ["2024-03-04 05:06 MSD", "Europe/Moscow", "2024-03-04T01:06:00Z"],
])("%s in %s has the only offset that the dropped name ever had", (text, name, expected) => {
  const zone = loadZone(name);
  expect(read(text, { zone })).toBe(expected);
  expect(`${parse("2006-01-02 15:04 MST", text, { zone }).instant}`).toBe(expected);
});

test.each([
  ["MST", "Europe/Moscow"],
  ["CDT", "Asia/Shanghai"],
  ["KDT", "Asia/Seoul"],
])("the dropped name %s is refused in %s, since it has another meaning too", (word, name) => {
  const zone = loadZone(name);
  expect(() => read(`2024-03-04 05:06:07 ${word}`, { zone })).toThrow(
    `does not say what "${word}" is around that date`,
  );
  expect(() => parse("2006-01-02 MST", `2024-03-04 ${word}`, { zone })).toThrow(ParseError);
});

test("a date alone is its first instant, where clocks jump across midnight", () => {
  const zone = loadZone("America/Toronto");
  expect(read("1919-03-31", { zone })).toBe("1919-03-31T04:30:00Z");
  expect(read("31 Mar 1919", { zone })).toBe("1919-03-31T04:30:00Z");
  expect(`${parse("2006-01-02", "1919-03-31", { zone }).instant}`).toBe("1919-03-31T04:30:00Z");
  expect(read("1919-03-31 00:00", { zone })).toBe("1919-03-31T05:00:00Z");
  expect(`${parse("2006-01-02 15", "1919-03-31 00", { zone }).instant}`).toBe("1919-03-31T05:00:00Z");
  expect(() => read("1919-03-31", { zone, disambiguation: "reject" })).toThrow("does not exist");
});

test.each([
  ["2014-10-26 01:30:00 MSK", "2014-10-25T21:30:00Z", "2014-10-25T21:30:00Z", "2014-10-25T22:30:00Z"],
  ["2011-03-27 02:30:00 MSK", "2011-03-26T22:30:00Z", "2011-03-26T23:30:00Z", "2011-03-26T23:30:00Z"],
  ["1952-10-15T23:59:59-11:20[Pacific/Niue]", "1952-10-16T11:19:39Z", "1952-10-16T11:19:39Z", "1952-10-16T11:19:59Z"],
])("disambiguation decides %s", (text, ...expected) => {
  const by = (disambiguation) => read(text, { zone: moscow, loadZone, disambiguation });
  expect(["earlier", "compatible", "later"].map(by)).toEqual(expected);
  expect(() => by("reject")).toThrow(/happens twice|does not exist/);
});

test.each([
  "+0100 PM",
  "+0100 p.m.",
  "+0100\u202fpm",
  "+05 30",
  "+0100 2025",
  "+0100 bc",
  "+0100 вечера",
  "+0100 晚上",
  "+0100 下午",
  "+0100 午後",
  "+0100 02:00",
  "+0100 2h",
  "+05:30 +05",
  "+0700 BE",
  "+0100 GMT+5",
  "+01:00 UTC-01:00",
  "+0100 tomorrow",
  "+0100 nachm.",
  "+01:00 hello",
  "+0100 +0200",
  "+0100 +1h",
  "+0100 CET/2024-03-05",
  "+0500 [Europe/Paris]",
])("the last word of %j is not dropped", (tail) => {
  expect(() => parseTimestamp(`2024-03-04 05:06:07 ${tail}`, { loadZone })).toThrow(ParseError);
});

test.each([
  "+0100 CET",
  "+0100 +01",
  "+0100 +01:00",
  "+01:00 ChST",
  "+0100 UTC+1",
  "+0100 office",
  "+0100 1",
  "+0100 3600",
  "+01:00 cet",
  "+0100 GMT-1",
  "+0100 东一区",
  "+0100 北京",
  "+0100 上海",
  "+0100 昆明市",
  "+0100 мск",
  "+0100 01:00",
  "+0100 1h",
  "+0100 123",
  "+0100 Hawai'i",
  "+0100 Europe/Paris",
  "+0100 [Europe/Paris]",
  "+0100 (Paris time)",
  "+0100\u00a0CET",
])("%j names its offset", (tail) => {
  expect(read(`2024-03-04 05:06:07 ${tail}`, { loadZone })).toBe("2024-03-04T04:06:07Z");
});

test("-00:00 means Z before a zone, and +00:00 does not", () => {
  const { instant, zone } = parseTimestamp("2024-03-04T05:06:07-00:00[Europe/Paris]", { loadZone });
  expect([`${instant}`, zone.name]).toEqual(["2024-03-04T05:06:07Z", "Europe/Paris"]);
  expect(() => read("2024-03-04T05:06:07+00:00[Europe/Paris]", { loadZone })).toThrow("contradicts");
});

test.each([
  "2024-03-04T05:06:07Z/2024-03-05T00:00:00Z",
  "2024-03-04/2024-03-05",
  "20240304T0506Z/P1D",
  "P1D/2024-03-04",
  "R5/2024-03-04T05:06+01:00[Europe/Paris]/PT1H",
  "2024-03-04T05:06/07:00",
])("%s is an interval", (text) => {
  expect(() => read(text)).toThrow("it is an interval: split it at the slash");
});

test("advice is given only where it can work", () => {
  expect(() => read("2024-03-04 05:06:07 tomorrow")).toThrow('"tomorrow" is not a zone');
  expect(() => read("2024/13/04")).toThrow("month out of range");
});

const dublin = readFileSync(new URL("../../../../conformance/data/zones/Dublin.tzif", import.meta.url));
test.each([
  [posixZone("EST5EDT"), "[-05:00]"],
  [posixZone("CET-1CEST,M3.5.0,M10.5.0/3"), "[+01:00]"],
  [parseTzif("posix/Europe/Dublin", dublin), "[+00:00]"],
  [parseTzif("Asia/Tokyo", dublin), "[+00:00]"],
  [parseTzif("Office", dublin), "[+00:00]"],
  [parseTzif("Europe/Dublin", dublin), "[Europe/Dublin]"],
  [fixedZone(3600, "CET"), "[+01:00]"],
  [loadZone("Europe/Amsterdam", [embeddedSource]), "[Europe/Amsterdam]"],
])("Temporal reads the same instant from rfc9557 text in %s", (zone, ending) => {
  expect(formatTimestamp(Instant.fromUnix(1709528767), "rfc9557", { zone }).endsWith(ending)).toBe(true);
  for (let seconds = -3e9; seconds < 3e9; seconds += 123_456_789) {
    const text = formatTimestamp(Instant.fromUnix(seconds, 5), "rfc9557", { zone });
    expect(Temporal.ZonedDateTime.from(text).epochNanoseconds, text).toBe(BigInt(seconds) * 1_000_000_000n + 5n);
  }
});

test.each(["+0530 UTC+5", "+0530 +05"])("%j names the whole hours of its offset", (tail) => {
  expect(read(`2024-03-04 05:36:07 ${tail}`)).toBe("2024-03-04T00:06:07Z");
});

test.each(["第２版", "第１版", "(١)"])("a digit in the layout's literal %s is never read as an element", (literal) => {
  const options = { zone: moscow, names: {} };
  expect(() => parse(`2006-01-02 ${literal}`, `２０２４-０３-０４ ${literal}`, options)).toThrow(ParseError);
  expect(`${parse(`2006-01-02 ${literal}`, `2024-03-04 ${literal}`, options).instant}`).toBe("2024-03-03T21:00:00Z");
});
