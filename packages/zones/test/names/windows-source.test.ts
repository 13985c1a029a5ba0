import { canonicalZoneName, embeddedSource, loadZone, windowsSource, zoneNames } from "@gotime/zones";
import { expect, test } from "vitest";

test.each([
  ["W. Europe Standard Time", "Europe/Berlin"],
  ["pacific standard time", "America/Los_Angeles"],
  ["India Standard Time", "Asia/Kolkata"],
  ["GMT Standard Time", "Europe/London"],
  ["Central Standard Time (Mexico)", "America/Mexico_City"],
  ["UTC+12", "Etc/GMT-12"],
  ["UTC", "UTC"],
])("%s is %s", (name, ianaName) => expect(loadZone(name, [windowsSource])).toBe(loadZone(ianaName)));

test("every name loads, as a zone with a canonical name", () => {
  const names = zoneNames([windowsSource]).map((name) => windowsSource.load(name).name);
  expect(names.length).toBeGreaterThan(135);
  expect(names.map(canonicalZoneName)).toEqual(names);
});

test("it has Windows names alone, and is no default source", () => {
  for (const name of ["Europe/Berlin", "", "__proto__"]) expect(windowsSource.load(name)).toBeUndefined();
  expect(loadZone("Europe/Berlin", [windowsSource, embeddedSource]).name).toBe("Europe/Berlin");
  expect(() => loadZone("Tokyo Standard Time")).toThrow("unknown time zone");
  expect(() => windowsSource.load(undefined)).toThrow(TypeError);
});
