import { readFileSync } from "node:fs";
import { canonicalZoneName, embeddedSource } from "@gotime/zones";
import { expect, test, vi } from "vitest";
import { fixedTzif } from "../sample-files.ts";
import { machineWith, systemFiles } from "../sample-machine.ts";

test.each([
  ["Asia/Calcutta", "Asia/Kolkata"],
  ["europe/KIEV", "Europe/Kyiv"],
  ["US/Eastern", "America/New_York"],
  ["EST5EDT", "America/New_York"],
  ["CET", "Europe/Brussels"],
  ["Europe/Oslo", "Europe/Oslo"],
  ["Europe/Bratislava", "Europe/Bratislava"],
  // IANA links these to zones in other countries.
  ["Iceland", "Atlantic/Reykjavik"],
  ["Africa/Asmera", "Africa/Asmara"],
  ["Pacific/Truk", "Pacific/Chuuk"],
  ["Atlantic/Jan_Mayen", "Arctic/Longyearbyen"],
  ...["UTC", "Etc/UTC", "Zulu", "GMT", "Etc/GMT-0"].map((name) => [name, "UTC"]),
  ["Etc/GMT+5", "Etc/GMT+5"],
  ["+0530", "+05:30"],
])("%s is %s", (name, canonical) => expect(canonicalZoneName(name)).toBe(canonical));

test("every embedded name gives an embedded name that stays itself", () => {
  const names = embeddedSource.names();
  const canonical = names.map(canonicalZoneName);
  expect(canonical.filter((name) => !names.includes(name))).toEqual([]);
  expect(canonical.map(canonicalZoneName)).toEqual(canonical);
});

test("the canonical names of places are those that IANA lists for countries", () => {
  const table = readFileSync(new URL("../../data/zone.tab", import.meta.url), "utf8");
  const listed = [...table.matchAll(/^\w\w\t\S+\t(\S+)/gm)].map((match) => match[1]);
  const canonical = new Set(embeddedSource.names().map(canonicalZoneName));
  expect([...canonical].filter((name) => !/^(Etc\/GMT[+-]\d+|UTC|Factory)$/.test(name)).sort()).toEqual(listed.sort());
});

test("a name that is newer than the package stays itself if the system or Intl lists it", async () => {
  const zones = await machineWith(systemFiles({ "America/New_Town": fixedTzif(1, "NEW") }));
  vi.spyOn(Intl, "supportedValuesOf").mockReturnValue(["Asia/New_City"]);
  expect(["america/new_town", "Asia/New_City"].map(zones.canonicalZoneName)).toEqual([
    "America/New_Town",
    "Asia/New_City",
  ]);
});

test.each(["", "Mars/Olympus", "Local", "IST", "__proto__", "Asia/Tokyo Japan", "Tokyo Standard Time"])(
  "%j is unknown",
  (name) => {
    expect(() => canonicalZoneName(name)).toThrow(`unknown time zone ${name}`);
  },
);

test("a wrong type says what to write", () => {
  expect(() => canonicalZoneName(undefined)).toThrow(/^name must be a string/);
});
