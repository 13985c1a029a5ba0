import { afterEach, expect, test, vi } from "vitest";
import { fixedTzif, folderOf, tzif } from "../../../zones/test/sample-files.ts";
import { LoadLocation, LoadLocationFromTZData } from "../../src/location/load-location.ts";
import { Local, UTC } from "../../src/location/location.ts";

afterEach(() => void vi.unstubAllEnvs());

function failure(load: () => unknown) {
  try {
    load();
  } catch (error) {
    return [error.message, error.hint];
  }
}

test("the special names", () => {
  expect(LoadLocation("")).toBe(UTC);
  expect(LoadLocation("UTC")).toBe(UTC);
  expect(LoadLocation("Local")).toBe(Local);
});

test("a Location keeps the name that it was asked by", () => {
  expect(LoadLocation("US/Eastern").String()).toBe("US/Eastern");
  expect(LoadLocationFromTZData("Anything", fixedTzif(1, "ONE")).String()).toBe("Anything");
});

test.each([
  ["asia/tokyo", 'write "Asia/Tokyo"'],
  ["utc", 'write "UTC"'],
  ["local", 'write "Local"'],
  ["Mars/Olympus", undefined],
  ["+05:30", undefined],
  ["__proto__", undefined],
])("%s is unknown, with the hint %s", (name, hint) => {
  expect(failure(() => LoadLocation(name))).toEqual([`unknown time zone ${name}`, hint]);
});

test.each(["..", "a..b", "Asia/../UTC", "/UTC", "\\UTC"])("%s is an invalid name", (name) => {
  expect(failure(() => LoadLocation(name))[0]).toBe("time: invalid location name");
});

test("faults in ZONEINFO have Go's texts", () => {
  const folder = folderOf({ "Test/Good": fixedTzif(1, "ONE"), "Test/Junk": "junk", "bad.zip": "junk" });
  vi.stubEnv("ZONEINFO", folder);
  expect(LoadLocation("Test/Good").String()).toBe("Test/Good");
  expect(failure(() => LoadLocation("Test/Junk"))[0]).toBe("unknown time zone Test/Junk");
  expect(failure(() => LoadLocation("Test"))).toEqual(["is a directory", `cannot read ${folder}/Test`]);
  vi.stubEnv("ZONEINFO", `${folder}/bad.zip`);
  expect(failure(() => LoadLocation("Test/Good"))[0]).toBe(`corrupt zip file ${folder}/bad.zip`);
  expect(LoadLocation("Asia/Tokyo").String()).toBe("Asia/Tokyo");
});

test("malformed data has Go's text, and the cause as its hint", () => {
  expect(failure(() => LoadLocationFromTZData("Test", "TZif2"))).toEqual([
    "malformed time zone information",
    "it ends early",
  ]);
});

test("TZif version 4 loads, which Go refuses", () => {
  expect(LoadLocationFromTZData("Test", tzif({ version: 4, types: [[1, "ONE"]] })).String()).toBe("Test");
});

test("limits and wrong types", () => {
  expect(() => LoadLocation("a".repeat(256))).toThrow(/^zone name is longer than the limit of 255 characters$/);
  expect(() => LoadLocationFromTZData("Test", new Uint8Array(10 * 2 ** 20 + 1))).toThrow("limit of 10 MiB");
  expect(() => LoadLocation(undefined)).toThrow(TypeError);
  expect(() => LoadLocationFromTZData("Test", null)).toThrow(TypeError);
});
