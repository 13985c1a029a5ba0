import * as time from "@gotime/compat-go";
import { parse, parseTimestamp } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { describe, expect, test } from "vitest";
import { madeUpZone } from "../made-up-zone.ts";

const LAYOUT = "2006-01-02 15:04:05 MST";
const HOUR = 3600;
const UNKNOWN = expect.objectContaining({ reason: "unknown-abbreviation" });

const read = (text, zone, options = {}) => String(parse(LAYOUT, text, { zone, ...options }).instant);

describe("a name that the zone used around the date", () => {
  const zone = madeUpZone(
    "Renamed",
    ["OLD", HOUR, "2020-01-01T00:00+03:00"],
    ["MID", 3 * HOUR, "2030-01-01T00:00+03:00"],
    ["NEW", 5 * HOUR],
  );

  test("holds for a leap year's length after its last use", () => {
    expect(read("2021-01-01 00:00:00 OLD", zone)).toBe("2020-12-31T23:00:00Z");
    expect(() => read("2021-01-01 00:00:01 OLD", zone)).toThrow(UNKNOWN);
  });

  test("holds for as long before its first use", () => {
    expect(read("2028-12-31 00:00:00 NEW", zone)).toBe("2028-12-30T19:00:00Z");
    expect(() => read("2028-12-30 23:59:59 NEW", zone)).toThrow(UNKNOWN);
  });

  test("has the nearer of two meanings, with other periods in between", () => {
    const twice = madeUpZone(
      "Twice",
      ["TWO", HOUR, "2024-01-01T00:00Z"],
      ["ONE", 0, "2024-01-03T00:00Z"],
      ["MID", 0, "2024-01-20T00:00Z"],
      ["END", 0, "2024-01-21T00:00Z"],
      ["TWO", 2 * HOUR],
    );
    expect(read("2024-01-10 23:59:59 TWO", twice)).toBe("2024-01-10T22:59:59Z");
    expect(read("2024-01-11 00:00:01 TWO", twice)).toBe("2024-01-10T22:00:01Z");
  });

  test.each([
    ["Asia/Shanghai", "1991-12-01 12:00:00 CDT", "1991-12-01T03:00:00Z"],
    ["Asia/Shanghai", "2024-07-01 12:00:00 CST", "2024-07-01T04:00:00Z"],
    ["Europe/Moscow", "2012-07-01 12:00:00 MSK", "2012-07-01T08:00:00Z"],
    ["Europe/Moscow", "2016-07-01 12:00:00 MSK", "2016-07-01T09:00:00Z"],
  ])("comes before its other meanings: %s, %s", (name, text, expected) => {
    expect(read(text, loadZone(name))).toBe(expected);
  });
});

describe("in a gap or a fold", () => {
  test.each([
    ["2014-10-26 01:30:00 MSK", "2014-10-25T21:30:00Z", "2014-10-25T22:30:00Z", "2014-10-25T21:30:00Z"],
    ["2011-03-27 02:30:00 MSK", "2011-03-26T22:30:00Z", "2011-03-26T23:30:00Z", "2011-03-26T23:30:00Z"],
  ])("a name of both sides leaves the choice to disambiguation: %s", (text, earlier, later, byDefault) => {
    const zone = loadZone("Europe/Moscow");
    expect(read(text, zone, { disambiguation: "earlier" })).toBe(earlier);
    expect(read(text, zone, { disambiguation: "later" })).toBe(later);
    expect(read(text, zone)).toBe(byDefault);
    expect(() => read(text, zone, { disambiguation: "reject" })).toThrow(RangeError);
  });

  test.each(["compatible", "earlier", "later", "reject"])("a name of one side overrides %s", (disambiguation) => {
    const inBerlin = (text) => read(text, loadZone("Europe/Berlin"), { disambiguation });
    const inNewYork = (text) => read(text, loadZone("America/New_York"), { disambiguation });
    expect(inNewYork("2024-11-03 01:30:00 EDT")).toBe("2024-11-03T05:30:00Z");
    expect(inNewYork("2024-11-03 01:30:00 EST")).toBe("2024-11-03T06:30:00Z");
    expect(inBerlin("2024-10-27 02:30:00 CEST")).toBe("2024-10-27T00:30:00Z");
    expect(inBerlin("2024-10-27 02:30:00 CET")).toBe("2024-10-27T01:30:00Z");
    expect(inBerlin("2024-03-31 02:30:00 CEST")).toBe("2024-03-31T00:30:00Z");
    expect(inBerlin("2024-03-31 02:30:00 CET")).toBe("2024-03-31T01:30:00Z");
  });
});

describe("a name that the zone did not use around the date", () => {
  test.each([
    ["America/Mexico_City", "2025-07-01 12:00:00 CDT", "2025-07-01T17:00:00Z"],
    ["Europe/Istanbul", "2025-07-01 12:00:00 EEST", "2025-07-01T09:00:00Z"],
  ])("has the only offset that it ever had in %s", (name, text, expected) => {
    expect(read(text, loadZone(name))).toBe(expected);
  });

  test.each([
    ["it had several offsets", "Asia/Seoul", "1930-07-01 12:00:00 KST"],
    ["mail gives it another offset", "Europe/Moscow", "2024-07-01 12:00:00 MST"],
    ["the zone never had it", "Europe/Berlin", "2024-07-01 12:00:00 JST"],
  ])("is refused where %s", (_why, name, text) => {
    expect(() => read(text, loadZone(name))).toThrow(UNKNOWN);
  });

  test("has one meaning where a plugin lists the same offset twice", () => {
    const zone = { ...madeUpZone("Listed", ["NOW", 0]), offsetsOf: () => [HOUR, HOUR] };
    expect(read("2024-07-01 12:00:00 OLD", zone)).toBe("2024-07-01T11:00:00Z");
  });

  test("keeps the zone's meaning, and not mail's, in text with no year", () => {
    const { instant } = parse("15:04 MST", "12:00 CST", { zone: loadZone("Asia/Shanghai") });
    expect(String(instant)).toBe("0000-01-01T04:00:00Z");
  });
});

describe("with no zone", () => {
  test.each(Object.entries({ UT: 12, EST: 17, EDT: 16, CST: 18, CDT: 17, MST: 19, MDT: 18, PST: 20, PDT: 19 }))(
    "noon %s in a mail's date is %i:00 UTC",
    (name, hour) => {
      expect(String(parseTimestamp(`Mon, 01 Jul 2024 12:00:00 ${name}`).instant)).toBe(`2024-07-01T${hour}:00:00Z`);
    },
  );

  test.each(["A", "N", "CET"])("%s in a mail's date is refused", (name) => {
    expect(() => parseTimestamp(`Mon, 01 Jul 2024 12:00:00 ${name}`)).toThrow(UNKNOWN);
  });

  test.each(["A", "ET", "EST", "ChST", "ABCDEF"])("the error for %s asks for a zone", (word) => {
    expect(() => parseTimestamp(`2024-07-01 12:00:00 ${word}`)).toThrow(`pass a { zone } that says what "${word}" is`);
  });

  test.each(["ABCDEFG", "Est", "eST", "E5T", "EST5", "EST+5"])("the error for %s says that it is no name", (word) => {
    expect(() => parseTimestamp(`2024-07-01 12:00:00 ${word}`)).toThrow("is not a zone or an abbreviation of one");
  });

  test.each(["GMT+3", "UTC+03", "UT+0300", "GMT+03:00:00"])("%s must agree with the offset before it", (word) => {
    expect(String(parseTimestamp(`2024-07-01 12:00:00 +03:00 ${word}`).instant)).toBe("2024-07-01T09:00:00Z");
    expect(() => parseTimestamp(`2024-07-01 12:00:00 +04:00 ${word}`)).toThrow("two offsets that differ");
  });

  test("a name with an offset west of Greenwich may follow that offset", () => {
    expect(String(parseTimestamp("2024-07-01 12:00:00 -03:00 GMT-3").instant)).toBe("2024-07-01T15:00:00Z");
  });
});

describe("by Go's rule", () => {
  const readAsGo = (text, zone) => time.ParseInLocation(LAYOUT, text, time.FromZone(zone)).UTC().Format(time.RFC3339);

  test.each([
    ["2011-03-27 01:30:00 MSK", "2011-03-26T22:30:00Z"],
    ["2011-03-27 03:30:00 MSK", "2011-03-26T23:30:00Z"],
    ["2012-07-01 12:00:00 MSK", "2012-07-01T08:00:00Z"],
    ["2024-07-01 12:00:00 MSD", "2024-07-01T08:00:00Z"],
  ])("%s has the offset in force, or else the first that it had", (text, expected) => {
    expect(readAsGo(text, loadZone("Europe/Moscow"))).toBe(expected);
  });

  test.each(["2024-01-01", "2024-04-01", "2024-06-30", "2024-07-01", "2024-07-02", "2024-09-30", "2024-12-30"])(
    "a plugin that lists no names is asked about days around the date, such as %s",
    (day) => {
      const zone = madeUpZone(
        "Brief",
        ["STD", HOUR, `${day}T00:00Z`],
        ["DAY", 2 * HOUR, `${day}T23:59Z`],
        ["STD", HOUR],
      );
      expect(readAsGo("2024-07-01 12:00:00 DAY", zone)).toBe("2024-07-01T10:00:00Z");
      expect(readAsGo("2026-07-01 12:00:00 DAY", zone)).toBe("2026-07-01T12:00:00Z");
    },
  );
});
