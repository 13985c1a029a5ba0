import { fixedZone, UTC } from "@gotime/core";
import { ParseError, parseTimestamp } from "@gotime/format";
import { expect, test } from "vitest";
import { zoneNamed as loadZone } from "../../../core/test/sample-zones.ts";

test.each([
  ["2020-09-18T14:26[America/New_York]", "2020-09-18T18:26:00Z", "America/New_York"],
  ["2020-09-18T14:26Z[!america/new_york][u-ca=hebrew]", "2020-09-18T14:26:00Z", "America/New_York"],
  ["2026-11-01T01:30-04:00[America/New_York]", "2026-11-01T05:30:00Z", "America/New_York"],
  ["2026-11-01T01:30-05:00[America/New_York]", "2026-11-01T06:30:00Z", "America/New_York"],
  ["1880-01-01T00:00-04:56[America/New_York]", "1880-01-01T04:56:02Z", "America/New_York"],
  ["1970-01-01T00:00-00:45[Africa/Monrovia]", "1970-01-01T00:44:30Z", "Africa/Monrovia"],
  ["1952-10-15T23:59:59-11:20[Pacific/Niue]", "1952-10-16T11:19:39Z", "Pacific/Niue"],
  ["1952-10-15T23:59:59-11:20:00[Pacific/Niue]", "1952-10-16T11:19:59Z", "Pacific/Niue"],
  ["1919-03-31[America/Toronto]", "1919-03-31T04:30:00Z", "America/Toronto"],
  ["2020-09-18T14:26+02:00[GMT+02:00]", "2020-09-18T12:26:00Z", "+02:00"],
  ["2020-09-18[-0330]", "2020-09-18T03:30:00Z", "-03:30"],
  ["2020-09-18 14:26 Europe/Paris", "2020-09-18T12:26:00Z", "Europe/Paris"],
  ["18 Sep 2020 14:26 Etc/GMT+2", "2020-09-18T16:26:00Z", "Etc/GMT+2"],
])("with loadZone, %s is %s in %s", (text, iso, name) => {
  const { instant, zone } = parseTimestamp(text, { loadZone, zone: UTC });
  expect([`${instant}`, zone.name]).toEqual([iso, name]);
});

test("disambiguation decides in the named zone", () => {
  const read = (disambiguation) => parseTimestamp("2026-11-01T01:30[America/New_York]", { loadZone, disambiguation });
  expect(`${read("later").instant}`).toBe("2026-11-01T06:30:00Z");
  expect(() => read("reject")).toThrow("happens twice");
});

test("without loadZone a name is passed over after an offset, and refused without one", () => {
  expect(parseTimestamp("2020-09-18T14:26+01:00[Mars/Olympus][x=y]").zone).toEqual(fixedZone(3600));
  for (const text of ["2020-09-18T14:26[Europe/Paris]", "2020-09-18 14:26 Europe/Paris"])
    expect(() => parseTimestamp(text, { zone: UTC })).toThrow("pass { loadZone }");
});

test.each([
  ["2020-09-18T14:26Z[Mars/Olympus]", 'unknown time zone "Mars/Olympus"'],
  ["2020-09-18T14:26-05:00[America/New_York]", "contradicts the zone America/New_York, which is at -04:00 then"],
  ["2026-03-08T02:30-05:00[America/New_York]", "skips that time"],
  ["1880-01-01T00:00-04:56:00[America/New_York]", "is at -04:56:02"],
  ["2020-09-18T14:26+01:00:00.5[+01:00]", "contradicts"],
  ["2020-09-18T14:26Z[+01:00:30]", "has no seconds"],
  ["2020-09-18T14:26Z[!x=y]", "critical annotation"],
  ["2020-09-18T14:26Z[u-ca=roc][!u-ca=roc]", "two calendars"],
  ["2020-09-18T14:26Z[U-CA=roc]", "expected a zone and then annotations"],
  ["2020-09-18T14:26Z[x=y][UTC]", "expected a zone and then annotations"],
  ["2020-09-18T14:26Z[../UTC]", "expected a zone and then annotations"],
  ["2020-09-18T14:26Z[UTC", 'expected "]"'],
])("%s is refused: %s", (text, reason) => {
  expect(() => parseTimestamp(text, { loadZone })).toThrow(ParseError);
  expect(() => parseTimestamp(text, { loadZone })).toThrow(reason);
});

test("a loader may give undefined for an unknown zone, and its own faults pass through", () => {
  const read = (loader) => () => parseTimestamp("2020-09-18T14:26Z[A/B]", { loadZone: loader });
  expect(read(() => undefined)).toThrow("unknown time zone");
  expect(read(async () => UTC)).toThrow("the result of loadZone must be a Zone");
  expect(read(() => JSON.parse("{"))).toThrow(SyntaxError);
});
