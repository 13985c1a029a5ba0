import fs from "node:fs";
import { Instant } from "@gotime/core";
import { localZone } from "@gotime/zones";
import { findLocal } from "@gotime/zones/internal";
import { afterEach, expect, test, vi } from "vitest";
import { fixedTzif, folderOf } from "../sample-files.ts";

const TOKYO = { "usr/share/zoneinfo/Asia/Tokyo": fixedTzif(32400, "JST"), "usr/share/zoneinfo/Junk": "junk" };

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

/** Moves the root of the file system to a folder of these files. */
function machineWith(files, localtimeLink?: string): void {
  const root = folderOf({ "etc/hosts": "", ...files });
  if (localtimeLink) fs.symlinkSync(`..${localtimeLink}`, `${root}/etc/localtime`);
  for (const method of ["openSync", "existsSync", "readlinkSync"]) {
    const real = fs[method];
    vi.spyOn(fs, method).mockImplementation((path, ...rest) =>
      real(/^\/(etc|usr)\//.test(path) ? root + path : path, ...rest),
    );
  }
}

/** Go's name for the local zone, the zone's own name, and its abbreviation. */
function localWith(TZ: string | undefined): string {
  vi.stubEnv("TZ", TZ);
  const { goName, zone } = findLocal();
  return `${goName} ${zone.name} ${zone.periodAt(Instant.fromUnix(0)).abbreviation}`;
}

test.each([
  [undefined, "Local Asia/Tokyo JST"],
  ["/etc/localtime", "Local Asia/Tokyo JST"],
  ["Asia/Tokyo", "Asia/Tokyo Asia/Tokyo JST"],
  [":Asia/Tokyo", "Asia/Tokyo Asia/Tokyo JST"],
  [":/usr/share/zoneinfo/Asia/Tokyo", "/usr/share/zoneinfo/Asia/Tokyo Asia/Tokyo JST"],
  ...["", ":", "UTC", "asia/tokyo", "JST-9", "Junk", "Asia", "/etc/hosts", "/etc/none"].map((TZ) => [
    TZ,
    "UTC UTC UTC",
  ]),
])("TZ=%s is read as in Go", (TZ, found) => {
  machineWith(TOKYO, "/usr/share/zoneinfo/Asia/Tokyo");
  expect(localWith(TZ)).toBe(found);
});

test("a copied /etc/localtime has no name", () => {
  machineWith({ "etc/localtime": fixedTzif(32400, "JST") });
  expect(localWith(undefined)).toBe("Local Local JST");
});

test("a corrupt /etc/localtime means UTC", () => {
  machineWith({ "etc/localtime": "junk" });
  expect(localWith(undefined)).toBe("UTC UTC UTC");
});

test("with no zone files, Intl knows the zone that TZ names", () => {
  machineWith({});
  expect(localWith("Asia/Tokyo")).toBe("Asia/Tokyo Asia/Tokyo +09");
  expect(localWith("Mars/Olympus")).toBe("UTC UTC UTC");
});

test("with no permission to read TZ, it is the runtime's zone", () => {
  vi.stubGlobal("Deno", { permissions: { querySync: () => ({ state: "denied" }) } });
  expect(localWith("Asia/Tokyo")).toBe("Local Asia/Tokyo +09");
});

test("localZone is found once", () => {
  machineWith(TOKYO);
  vi.stubEnv("TZ", "Asia/Tokyo");
  const zone = localZone();
  vi.stubEnv("TZ", "");
  expect(localZone()).toBe(zone);
  expect(zone.name).toBe("Asia/Tokyo");
});
