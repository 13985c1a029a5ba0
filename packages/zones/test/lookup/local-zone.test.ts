import fs from "node:fs";
import { runInNewContext } from "node:vm";
import { Instant } from "@gotime/core";
import { expect, test, vi } from "vitest";
import { fixedTzif, folderOf } from "../sample-files.ts";
import { machineWith, systemFiles } from "../sample-machine.ts";

const TOKYO = systemFiles({ "Asia/Tokyo": fixedTzif(32400, "JST"), Junk: "junk" });

/** Go's name for the local zone, the zone's own name, and its abbreviation. */
function localWith(zones, TZ: string | undefined): string {
  vi.stubEnv("TZ", TZ);
  const { goName, zone } = zones.findLocal();
  return `${goName} ${zone.name} ${zone.periodAt(Instant.fromUnix(0)).abbreviation}`;
}

test.each([
  [undefined, "Local Asia/Tokyo JST"],
  ["/etc/localtime", "Local Asia/Tokyo JST"],
  ["Asia/Tokyo", "Asia/Tokyo Asia/Tokyo JST"],
  [":Asia/Tokyo", "Asia/Tokyo Asia/Tokyo JST"],
  [":/usr/share/zoneinfo/Asia/Tokyo", "/usr/share/zoneinfo/Asia/Tokyo Asia/Tokyo JST"],
  ["Asia/../Asia/Tokyo", "Asia/../Asia/Tokyo Asia/../Asia/Tokyo JST"],
  ...["", ":", "UTC", "asia/tokyo", "JST-9", "+09:00", "Junk", "Asia", "/etc/hosts", "/etc/none"].map((TZ) => [
    TZ,
    "UTC UTC UTC",
  ]),
])("TZ=%s is read as in Go", async (TZ, found) => {
  expect(localWith(await machineWith(TOKYO, "/usr/share/zoneinfo/Asia/Tokyo"), TZ)).toBe(found);
});

test("a copied /etc/localtime has no name", async () => {
  expect(localWith(await machineWith({ "etc/localtime": fixedTzif(32400, "JST") }), undefined)).toBe("Local Local JST");
});

test("a corrupt /etc/localtime means UTC", async () => {
  expect(localWith(await machineWith({ "etc/localtime": "junk" }), undefined)).toBe("UTC UTC UTC");
});

test("a file that is mounted over the target of /etc/localtime counts, and the link's name does not", async () => {
  const files = systemFiles({ "Etc/UTC": fixedTzif(32400, "JST"), "tzdata.zi": "# version 2025b\n" });
  expect(localWith(await machineWith(files, "/usr/share/zoneinfo/Etc/UTC"), undefined)).toBe("Local Local JST");
});

test("a mounted file that agrees with the link's name for only half of the year still counts", async () => {
  const files = systemFiles({ "Europe/Paris": fixedTzif(3600, "WAT"), "tzdata.zi": "# version 2025b\n" });
  expect(localWith(await machineWith(files, "/usr/share/zoneinfo/Europe/Paris"), undefined)).toBe("Local Local WAT");
});

test("a zone that TZ names and the folder lacks comes from the embedded data", async () => {
  expect(localWith(await machineWith(TOKYO), "US/Eastern")).toBe("US/Eastern US/Eastern EST");
});

test("with no zone files, the embedded data knows the zone that TZ names, and then Intl", async () => {
  const zones = await machineWith({});
  expect(localWith(zones, "Asia/Tokyo")).toBe("Asia/Tokyo Asia/Tokyo JST");
  expect(localWith(zones, "asia/tokyo")).toBe("asia/tokyo Asia/Tokyo +09");
  expect(localWith(zones, "Mars/Olympus")).toBe("UTC UTC UTC");
});

test("ZONEINFO comes first, unless TZ is the path of a file that is not the system's", async () => {
  const zones = await machineWith(TOKYO, "/usr/share/zoneinfo/Asia/Tokyo");
  const own = `${folderOf({ "zoneinfo/Asia/Tokyo": fixedTzif(32400, "OWN") })}/zoneinfo/Asia/Tokyo`;
  vi.stubEnv("ZONEINFO", folderOf({ "Asia/Tokyo": fixedTzif(1, "DIR") }));
  expect(localWith(zones, "Asia/Tokyo")).toBe("Asia/Tokyo Asia/Tokyo DIR");
  expect(localWith(zones, undefined)).toBe("Local Asia/Tokyo DIR");
  expect(localWith(zones, own)).toBe(`${own} Asia/Tokyo OWN`);
});

// The answers are those of glibc's `TZ=… date -d @1720000000 "+%Z %z"`.
test.each([
  ["JST-9", "JST", 9],
  [":JST-9", "JST", 9],
  ["JST-9,stray", "JST", 9],
  ["CET-1CEST,M3.5.0,M10.5.0/3", "CEST", 2],
  ["AAA5BBB", "BBB", -4],
  ["UTC+3", "UTC", -3],
  ["GMT+05:30", "GMT", -5.5],
  ["<+0530>-5:30", "+0530", 5.5],
])("localZone follows the rule TZ=%s, which Go's Local does not", async (TZ, abbreviation, hours) => {
  const zones = await machineWith(TOKYO);
  expect(localWith(zones, TZ)).toBe("UTC UTC UTC");
  const period = zones.localZone().periodAt(Instant.fromUnix(1720000000));
  expect([period.abbreviation, period.offset]).toEqual([abbreviation, hours * 3600]);
});

test.each(["Etc/GMT+15", "A_B5", "AB5", "AAA25", "Mars/Olympus"])("TZ=%s is no rule", async (TZ) => {
  const zones = await machineWith(TOKYO);
  vi.stubEnv("TZ", TZ);
  expect(zones.localZone().name).toBe("UTC");
});

test("with no permission to read TZ, it is the runtime's zone", async () => {
  const zones = await machineWith({});
  vi.stubGlobal("Deno", { permissions: { querySync: () => ({ state: "denied" }) } });
  expect(localWith(zones, "Asia/Tokyo")).toBe("Local Asia/Tokyo JST");
});

test("with permission to read files alone, the runtime's name finds the zone's data", async () => {
  const zones = await machineWith(TOKYO);
  vi.stubGlobal("Deno", {
    permissions: { querySync: ({ name }) => ({ state: name === "read" ? "granted" : "denied" }) },
  });
  expect(localWith(zones, "Asia/Tokyo")).toBe("Local Asia/Tokyo JST");
});

test.each([undefined, {}])("with no files, and %j for Intl, it is UTC", async (intl) => {
  const zones = await machineWith({});
  vi.stubGlobal("Intl", intl);
  expect(localWith(zones, undefined)).toBe("UTC UTC UTC");
  expect(localWith(zones, "Mars/Olympus")).toBe("UTC UTC UTC");
  vi.stubGlobal("Deno", { permissions: { querySync: () => ({ state: "denied" }) } });
  expect(localWith(zones, "Asia/Tokyo")).toBe("Local UTC UTC");
});

const failure = (code: string) => runInNewContext("Object.assign(new Error(code), { code })", { code });
const failing = (method, error) =>
  vi.spyOn(fs, method).mockImplementation(() => {
    throw error;
  });

test.each(["ENOENT", "EACCES", "EPERM"])("%s is passed over, from whatever realm", async (code) => {
  const zones = await machineWith(TOKYO, "/usr/share/zoneinfo/Asia/Tokyo");
  failing("openSync", failure(code));
  expect(localWith(zones, undefined)).toBe("UTC UTC UTC");
  expect(localWith(zones, "Asia/Tokyo")).toBe("Asia/Tokyo Asia/Tokyo JST");
});

test.each([
  ["openSync", undefined, failure("EMFILE")],
  ["readSync", "Asia/Tokyo", failure("EIO")],
  ["readSync", "Asia/Tokyo", new TypeError("a mistake")],
  ["readSync", undefined, new RangeError("a mistake")],
  ["readlinkSync", undefined, new ReferenceError("a mistake")],
])("any other fault of %s under TZ=%s is thrown, and is not kept as UTC", async (method, TZ, error) => {
  const zones = await machineWith(TOKYO, "/usr/share/zoneinfo/Asia/Tokyo");
  vi.stubEnv("TZ", TZ);
  vi.spyOn(fs, method).mockImplementationOnce(() => {
    throw error;
  });
  expect(() => zones.localZone()).toThrow(error.message);
  expect(zones.localZone().name).toBe("Asia/Tokyo");
});

test("localZone is found once", async () => {
  const { localZone } = await machineWith(TOKYO);
  vi.stubEnv("TZ", "Asia/Tokyo");
  const zone = localZone();
  vi.stubEnv("TZ", "");
  expect(localZone()).toBe(zone);
  expect(zone.name).toBe("Asia/Tokyo");
});

test("on Windows, the zone that Intl names has the embedded data", async () => {
  const zones = await machineWith({});
  vi.stubGlobal("process", Object.create(process, { platform: { value: "win32" } }));
  expect(localWith(zones, "Asia/Tokyo")).toBe("Local Asia/Tokyo JST");
});
