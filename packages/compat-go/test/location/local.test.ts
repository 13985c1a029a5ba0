import { expect, test, vi } from "vitest";
import { fixedTzif } from "../../../zones/test/sample-files.ts";
import { machineWith, systemFiles } from "../../../zones/test/sample-machine.ts";

async function timeOn(files, TZ: string | undefined) {
  await machineWith(files);
  vi.stubEnv("TZ", TZ);
  return import("@gotime/compat-go");
}

const SOME_ZONES = systemFiles({ "Asia/Tokyo": fixedTzif(32400, "JST") });

test.each([
  ["US/Eastern", "US/Eastern", "1969-12-31 19:00:00 -0500 EST"],
  ["JST-9", "UTC", "1970-01-01 00:00:00 +0000 UTC"],
])("where the zone folder lacks TZ=%s, Local is %s", async (TZ, name, epoch) => {
  const time = await timeOn(SOME_ZONES, TZ);
  expect([time.Local.String(), time.Unix(0, 0).String()]).toEqual([name, epoch]);
});

test("with no zone files and no Intl, Local is UTC and an offset parses", async () => {
  const time = await timeOn({}, undefined);
  vi.stubGlobal("Intl", undefined);
  const parsed = time.Parse(time.RFC3339, "2024-07-01T12:00:00+02:00");
  expect(parsed.Local().String()).toBe("2024-07-01 10:00:00 +0000 UTC");
});
