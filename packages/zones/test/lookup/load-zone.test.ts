import { fixedZone, Instant } from "@gotime/core";
import { embeddedSource, folderSource, loadZone, parseTzif, zoneNames } from "@gotime/zones";
import { afterEach, expect, test, vi } from "vitest";
import { describePeriod } from "../periods.ts";
import { fixedTzif, folderOf, zip } from "../sample-files.ts";

const embedded = (name: string) => loadZone(name, [embeddedSource]);
afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["Asia/Tokyo", "2024-01-01", "JST 32400 1951-09-08T15:00:00Z .."],
  ["America/New_York", "0001-01-01", "LMT -17762 .. 1883-11-18T17:00:00Z"],
  ["Europe/Berlin", "2044-12-31T12:00Z", "CET 3600 2044-10-30T01:00:00Z 2045-03-26T01:00:00Z"],
  ["Asia/Kathmandu", "2040-01-01", "+0545 20700 1985-12-31T18:30:00Z .."],
  ["Pacific/Apia", "2011-12-30T10:00Z", "+14 50400 dst 2011-12-30T10:00:00Z 2012-03-31T14:00:00Z"],
  ["Etc/GMT+5", "2024-01-01", "-05 -18000 .. .."],
])("the embedded %s at %s", (name, when, period) => {
  expect(describePeriod(embedded(name), when)).toBe(period);
});

test("every embedded name loads under its own name", () => {
  expect(embeddedSource.names().map((name) => embedded(name).name)).toEqual(zoneNames([embeddedSource]));
  expect(embeddedSource.names().length).toBeGreaterThan(590);
  expect(embeddedSource.version).toMatch(/^\d{4}[a-z]$/);
});

test("letter case is ignored, and links keep their name", () => {
  expect(embedded("aMERICA/new_york")).toBe(embedded("America/New_York"));
  expect(embedded("us/eastern").name).toBe("US/Eastern");
});

test.each(["", "Mars/Olympus", "__proto__", "constructor", "Asia", "Asia//Tokyo", "./UTC", "Asia/Tokyo Japan", "|"])(
  "%j is an unknown name",
  (name) => expect(() => embedded(name)).toThrow(`unknown time zone ${name}`),
);

test.each(["../Outside", "Inside/../../Outside", "/Outside", "\\Outside"])("%j cannot lead out of a folder", (name) => {
  const source = folderSource(`${folderOf({ Outside: fixedTzif(1, "OUT"), "zones/Inside/A": "" })}/zones`);
  expect(() => loadZone(name, [source])).toThrow("invalid location name");
  expect(() => source.load(name)).toThrow("invalid location name");
});

test.each([
  ["+05:30", "+05:30", 19800],
  ["-0330", "-03:30", -12600],
  ["+09", "+09:00", 32400],
  ["-00:00", "+00:00", 0],
  ["+23:59", "+23:59", 86340],
])("%s is the fixed zone %s, whatever the sources", (text, name, offset) => {
  for (const zone of [loadZone(text), loadZone(text, [])]) expect(zone).toEqual(fixedZone(offset, name));
});

test.each(["+5:30", "+24:00", "+05:60", "+05:30:15", "+05:", "+05:30\n"])("%j is no offset", (name) => {
  expect(() => loadZone(name)).toThrow(`unknown time zone ${name}: write an offset as +05:30`);
});

test("a user's source is asked each time, and before a name is taken for an offset", () => {
  const zones = new Map();
  const sources = [{ load: (name) => zones.get(name), names: () => [...zones.keys()] }, embeddedSource];
  const names = () => ["Asia/Tokyo", "asia/tokyo", "+05"].map((name) => loadZone(name, sources).name);
  expect(names()).toEqual(["Asia/Tokyo", "Asia/Tokyo", "+05:00"]);
  zones.set("Asia/Tokyo", fixedZone(1, "A")).set("+05", fixedZone(1, "B"));
  expect(names()).toEqual(["A", "A", "B"]);
});

test("a name has at most 255 characters", () => {
  expect(() => embedded("a".repeat(255))).toThrow("unknown time zone");
  expect(() => embedded("a".repeat(256))).toThrow(/^zone name is longer than the limit of 255 characters$/);
});

test("the first source that has the zone wins, whatever the case of the name", () => {
  const own = { load: (name) => (name === "Asia/Tokyo" ? fixedZone(1, name) : undefined) };
  expect(loadZone("asia/tokyo", [own, embeddedSource]).periodAt(Instant.MAX).offset).toBe(1);
  expect(loadZone("Asia/Seoul", [own, embeddedSource]).periodAt(Instant.MAX).offset).toBe(32400);
});

test("a map of TZif bytes makes a source", () => {
  const files = new Map([["Ship/Deck", fixedTzif(60, "DCK")]]);
  const source = {
    load: (name) => files.get(name) && parseTzif(name, files.get(name)),
    names: () => [...files.keys()],
  };
  expect(loadZone("ship/deck", [source]).name).toBe("Ship/Deck");
  expect(zoneNames([source, source, { load: () => undefined }])).toEqual(["Ship/Deck"]);
});

test("a corrupt file is passed over, and is the error only if no source has the zone", () => {
  const sources = [folderSource(folderOf({ "Asia/Tokyo": "junk", Junk: "junk" })), embeddedSource];
  expect(loadZone("Asia/Tokyo", sources)).toBe(embedded("Asia/Tokyo"));
  expect(() => loadZone("Junk", sources)).toThrow("malformed time zone information");
});

test("a fault in a user's source is not hidden", () => {
  expect(() => loadZone("Asia/Tokyo", [{ load: () => JSON.parse("{") }, embeddedSource])).toThrow(SyntaxError);
});

test("ZONEINFO, a folder or an archive, comes first", () => {
  const folder = folderOf({
    "Asia/Tokyo": fixedTzif(1, "DIR"),
    "a.zip": zip({ "Asia/Tokyo": fixedTzif(2, "ZIP") }),
    "bad.zip": "",
  });
  const abbreviationWith = (path: string) => {
    vi.stubEnv("ZONEINFO", path);
    return loadZone("asia/tokyo").periodAt(Instant.MAX).abbreviation;
  };
  expect([folder, `${folder}/a.zip`, `${folder}/bad.zip`, ""].map(abbreviationWith)).toEqual([
    "DIR",
    "ZIP",
    "JST",
    "JST",
  ]);
});

test("wrong types say what to write", () => {
  expect(() => loadZone(undefined)).toThrow(new TypeError('name must be a string such as "Asia/Tokyo", got undefined'));
  for (const sources of [embeddedSource, ["/usr"], [embeddedSource, "/usr"], null]) {
    expect(() => loadZone("UTC", sources)).toThrow(/^sources must be an array of zone sources/);
  }
});
