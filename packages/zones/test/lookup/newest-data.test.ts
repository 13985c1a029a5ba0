import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { VERSION } from "../../src/embedded/embedded-data.ts";
import { at } from "../periods.ts";
import { fixedTzif, folderOf, tzif } from "../sample-files.ts";
import { machineWith, systemFiles } from "../sample-machine.ts";

const NAME = "America/Vancouver";
const PATH = `/usr/share/zoneinfo/${NAME}`;
/** As in 2025b, before British Columbia gave up winter time. */
const VANCOUVER = tzif({ types: [[-28800, "PST"]], rule: "PST8PDT,M3.2.0,M11.1.0" });

const systemOf = (files) => machineWith(systemFiles({ [NAME]: VANCOUVER, ...files }), PATH);
const release = (version: string) => ({ "tzdata.zi": `# version ${version}\n${"#\n".repeat(50_000)}` });
const winterHours = (zone) => zone.periodAt(at("2026-12-21")).offset / 3600;

test.each([
  ["is older", release("2025b"), -7, VERSION],
  ["is older, on macOS", { "+VERSION": "2025b\n" }, -7, VERSION],
  ["is older, with local changes", release("2025b-3-gabcdef-dirty"), -7, VERSION],
  ["is the same", release(VERSION), -8, VERSION],
  ["is newer", release("2999a"), -8, "2999a"],
  ["is unknown", release("unknown"), -8, undefined],
  ["is no IANA release", release("1.0"), -8, "1.0"],
  ["is not said", {}, -8, undefined],
])("where the system's release %s, every way to a zone gives the same", async (_, files, hours, version) => {
  const zones = await systemOf(files);
  const zone = zones.loadZone(NAME);
  expect([winterHours(zone), zones.zoneVersion(NAME)]).toEqual([hours, version]);
  expect(zones.loadZone(NAME.toLowerCase())).toBe(zone);
  expect(zones.windowsSource.load("Tokyo Standard Time")).toBe(zones.loadZone("Asia/Tokyo"));

  const time = await import("@gotime/compat-go");
  expect(time.ToZone(time.LoadLocation(NAME))).toBe(zone);
  for (const TZ of [undefined, NAME, PATH, ":/etc/localtime"]) {
    vi.stubEnv("TZ", TZ);
    expect(zones.findLocal().zone, TZ).toBe(zone);
  }
  expect(time.ToZone(time.Local)).toBe(zone);
  expect(zones.localZone()).toBe(zone);
});

test("the older data still answers for a name that the newer lacks", async () => {
  const older = await systemOf({ ...release("2025b"), "Ship/Deck": fixedTzif(1, "DCK") });
  expect([older.loadZone("ship/deck").name, older.zoneVersion("ship/deck")]).toEqual(["Ship/Deck", "2025b"]);
  const newer = await systemOf(release("2999a"));
  expect(newer.zoneVersion("US/Eastern")).toBe(VERSION);
});

test("ZONEINFO comes first however old it is, from the call after it changes", async () => {
  const zones = await systemOf(release("2025b"));
  const answers = () =>
    [zones.loadZone(NAME), zones.loadZone(NAME.toUpperCase()), zones.loadExactly(NAME)].map(winterHours);
  expect(answers()).toEqual([-7, -7, -7]);

  const folder = folderOf({ ...release("2020a"), "America/Other": "" });
  vi.stubEnv("ZONEINFO", folder);
  expect(answers()).toEqual([-7, -7, -7]);
  fs.writeFileSync(`${folder}/${NAME}`, VANCOUVER);
  expect([...answers(), zones.zoneVersion(NAME)]).toEqual([-8, -8, -8, "2020a"]);

  vi.stubEnv("ZONEINFO", undefined);
  expect(answers()).toEqual([-7, -7, -7]);
});

test("sources that the caller names keep their order", async () => {
  const { loadZone, zoneVersion, systemSource, embeddedSource } = await systemOf(release("2025b"));
  const sources = [systemSource, embeddedSource];
  expect([winterHours(loadZone(NAME, sources)), zoneVersion(NAME, sources)]).toEqual([-8, "2025b"]);
});

test("an offset has no release, and an unknown name is an error", async () => {
  const { zoneVersion } = await systemOf(release("2025b"));
  expect(zoneVersion("+05:30")).toBeUndefined();
  expect(() => zoneVersion("Mars/Olympus")).toThrow("unknown time zone Mars/Olympus");
});

test("the release is found in one short read, once", async () => {
  const { loadZone } = await systemOf(release("2025b"));
  const read = vi.spyOn(fs, "readSync");
  for (const name of [NAME, "Asia/Tokyo", "asia/seoul"]) loadZone(name);
  expect(read.mock.results.map(({ value }) => value)).toEqual([64]);
});
