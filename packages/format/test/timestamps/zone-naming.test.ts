import { fixedZone, UTC } from "@gotime/core";
import { formatTimestamp, parseTimestamp } from "@gotime/format";
import { loadZone, posixZone } from "@gotime/zones";
import { describe, expect, test } from "vitest";
import { madeUpZone } from "../made-up-zone.ts";

const HOUR = 3600;
const WINTER = "2024-01-15T12:00Z";

const write = (text, zone) => formatTimestamp(parseTimestamp(text).instant, "rfc9557", { zone });
const bracketOf = (zone) => /\[(.*)\]$/.exec(write(WINTER, zone))?.[1];

/** A plugin with the rules of one of IANA's zones, which does not say where they come from. */
const copyOf = (source, name = source) => ({ name, periodAt: (instant) => loadZone(source).periodAt(instant) });
/** A zone that is traced to IANA's data, as one from the host's folder is, whatever its file is called. */
const tracedAs = (name) => Object.create(loadZone("Asia/Tokyo"), { name: { value: name } });
/** A zone with one offset that lists its abbreviations, as one from a TZif file does. */
const steady = (name, offset) => ({ ...madeUpZone(name, ["STD", offset]), offsetsOf: () => [] });

describe("a zone from IANA's data", () => {
  test.each([
    "Mars/Olympus_Mons",
    "America/Port-au-Prince",
    "Etc/GMT+9",
    "_a/.b/...",
    "a.b/c",
    "Not/posix/Tokyo",
    "Locality",
    ..."CET EET MET WET EST HST MST GMT PRC ROC ROK UTC UCT GB Cuba".split(" "),
  ])("keeps the name %s, even if Intl does not know it", (name) => {
    expect(bracketOf(tracedAs(name))).toBe(name);
  });

  test.each([
    ...["", "/etc/localtime", "Asia/", "Asia/.", "../Tokyo", "Asia/9th", "-Asia", "Asia/To kyo", "Asia/Tōkyō", "Asia]"],
    ...["posix/Asia/Tokyo", "right/Asia/Tokyo", "SystemV/EST5", "Local", "localtime", "posixrules", "Factory"],
    ...["US/Pacific-New", "Canada/East-Saskatchewan", "JST", "PST", "jst"],
  ])("is written as its offset if it is called %j, which cannot be IANA's name", (name) => {
    expect(bracketOf(tracedAs(name))).toBe("+09:00");
  });

  test.each(["UTC", "Etc/GMT-9", "EST"])("keeps the name %s, though its offset never changes", (name) => {
    expect(bracketOf(loadZone(name))).toBe(name);
  });
});

describe("a zone from elsewhere", () => {
  test.each(["Europe/Berlin", "Asia/Tokyo"])("keeps the name %s where Intl agrees on the offset", (name) => {
    expect(bracketOf(copyOf(name))).toBe(name);
  });

  test("keeps its name in its first period too", () => {
    expect(bracketOf(madeUpZone("Asia/Tokyo", ["JST", 9 * HOUR, "2030-01-01T00:00Z"], ["NEW", 0]))).toBe("Asia/Tokyo");
  });

  test.each(["Europe/Berlin", "Mars/Olympus_Mons", "JST"])("does not take the name %s for Tokyo's rules", (name) => {
    expect(bracketOf(copyOf("Asia/Tokyo", name))).toBe("+09:00");
  });

  test("is written as its offset if it is a POSIX rule, even one that reads as IANA's name", () => {
    expect(bracketOf(posixZone("EST5EDT"))).toBe("-05:00");
    expect(bracketOf(posixZone("GMT0"))).toBe("+00:00");
  });

  test("is written as its offset if it is fixed, unless it is UTC itself", () => {
    expect(write(WINTER, UTC)).toBe("2024-01-15T12:00:00+00:00[UTC]");
    expect(write(WINTER, fixedZone(0, "UTC"))).toBe("2024-01-15T12:00:00+00:00[+00:00]");
    expect(write(WINTER, fixedZone(-5 * HOUR, "EST"))).toBe("2024-01-15T07:00:00-05:00[-05:00]");
  });

  test.each([
    ..."UTC UCT GMT GMT0 GMT+0 GMT-0 Greenwich Universal Zulu zulu".split(" ").map((name) => [name, 0]),
    ["Etc/GMT-9", 9],
    ["EST", -5],
    ["MST", -7],
    ["HST", -10],
  ])("with data for one offset keeps the name %s, which stands for that offset", (name, hours) => {
    expect(bracketOf(steady(name, Number(hours) * HOUR))).toBe(name);
    expect(bracketOf(steady(name, HOUR))).toBe("+01:00");
  });

  test.each([
    ["CET", 1, "+01:00"],
    ["Europe/Budapest", 1, "+01:00"],
    ["EST5EDT", -5, "-05:00"],
    ["Asia/Tokyo", 9, "+09:00"],
  ])("with data for one offset does not take the name %s, whose offset has changed", (name, hours, expected) => {
    expect(bracketOf(steady(name, hours * HOUR))).toBe(expected);
  });
});

describe("the offset", () => {
  test.each([
    [86_340, "2024-01-16T11:59:00+23:59[+23:59]"],
    [-86_340, "2024-01-14T12:01:00-23:59[-23:59]"],
    [86_400, "2024-01-15T12:00:00Z[UTC]"],
    [-86_400, "2024-01-15T12:00:00Z[UTC]"],
    [3601, "2024-01-15T12:00:00Z[UTC]"],
  ])("of %i seconds is written only if it is whole minutes, and under a day", (offset, expected) => {
    expect(write(WINTER, fixedZone(offset))).toBe(expected);
  });

  test("with seconds gives way to UTC, and the name stays", () => {
    expect(write("1971-06-01T12:00Z", loadZone("Africa/Monrovia"))).toBe("1971-06-01T12:00:00Z[Africa/Monrovia]");
  });

  test("moves the clock of a year with more than four digits", () => {
    expect(write("9999-12-31T23:00:00.5Z", loadZone("Asia/Tokyo"))).toBe("+010000-01-01T08:00:00.5+09:00[Asia/Tokyo]");
  });

  test("that Intl disputes gives way to UTC before 1970, and only then", () => {
    const zone = tracedAs("Asia/Kolkata");
    expect(write("1969-12-31T23:59:59Z", zone)).toBe("1969-12-31T23:59:59Z[Asia/Kolkata]");
    expect(write("1970-01-01T00:00Z", zone)).toBe("1970-01-01T09:00:00+09:00[Asia/Kolkata]");
  });

  test.each([
    [tracedAs("Asia/Tokyo"), "Asia/Tokyo"],
    [tracedAs("Mars/Olympus_Mons"), "Mars/Olympus_Mons"],
    [fixedZone(9 * HOUR, "Asia/Kolkata"), "+09:00"],
  ])("is written before 1970 where no reader would dispute it: %#", (zone, name) => {
    expect(write("1960-01-01T00:00Z", zone)).toBe(`1960-01-01T09:00:00+09:00[${name}]`);
  });
});

describe("in a fold", () => {
  const folding = (name, before, after, when) => madeUpZone(name, ["OLD", before, when], ["NEW", after]);
  const JST = 9 * HOUR;

  test.each([
    [JST + 20, JST, "2024-01-15T12:00:00Z", "2024-01-15T12:00:19Z"],
    [JST + 20, JST, "2024-01-15T23:59:55Z", "2024-01-16T00:00:05Z"],
    [JST, JST - 20, "2024-01-15T12:00:00Z", "2024-01-15T11:59:40Z"],
    [JST, JST - 20, "2024-01-16T00:00:05Z", "2024-01-15T23:59:55Z"],
  ])("from %i to %i at %s, where both round to one minute, %s is in UTC", (before, after, when, text) => {
    expect(write(text, folding("Asia/Tokyo", before, after, when))).toBe(`${text}[Asia/Tokyo]`);
  });

  test("of a few seconds, the offset is written again as soon as it is over", () => {
    const zone = folding("Asia/Tokyo", JST + 20, JST, WINTER);
    expect(write("2024-01-15T12:00:20Z", zone)).toBe("2024-01-15T21:00:20+09:00[Asia/Tokyo]");
  });

  test("of a few seconds, a zone that is written as its offset leaves no doubt", () => {
    expect(write(WINTER, folding("My zone", JST + 20, JST, WINTER))).toBe("2024-01-15T21:00:00+09:00[+09:00]");
  });

  test("of an hour, the offset tells the passes apart", () => {
    const zone = loadZone("Europe/Berlin");
    expect(write("2024-10-27T00:30Z", zone)).toBe("2024-10-27T02:30:00+02:00[Europe/Berlin]");
    expect(write("2024-10-27T01:30Z", zone)).toBe("2024-10-27T02:30:00+01:00[Europe/Berlin]");
  });
});
