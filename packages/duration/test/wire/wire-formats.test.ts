import { OverflowError, orUndefined, saturate } from "@gotime/core";
import {
  Duration,
  formatIsoDuration,
  formatProtoDuration,
  fromProtoDuration,
  parseDuration,
  parseIsoDuration,
  toProtoDuration,
} from "@gotime/duration";
import { describe, expect, test } from "vitest";
import { durations, forAll } from "../../../core/test/arbitraries.ts";

describe("ISO 8601", () => {
  test.each([
    ["0s", "PT0S"],
    ["1ns", "PT0.000000001S"],
    ["48h", "PT48H"],
    ["1m", "PT1M"],
    ["1h0.5s", "PT1H0.5S"],
    ["-25h30m30s", "-PT25H30M30S"],
  ])("%s is %s", (go, iso) => {
    expect(formatIsoDuration(parseDuration(go))).toBe(iso);
    expect(parseIsoDuration(iso)).toEqual(parseDuration(go));
  });

  test.each([
    ["+pt1,5h", "1h30m0s"],
    ["PT1H0.25M", "1h0m15s"],
    ["PT100M", "1h40m0s"],
    ["PT-1S", "-1s"],
    ["PT-0.5S", "-500ms"],
    ["PT-1H-30M-1.5S", "-1h30m1.5s"],
    ["PT+1H-30M", "30m0s"],
    ["-PT-6H+3M", "5h57m0s"],
    ["PT3000000H-179999999M", "1m0s"],
    ["P-0D", "0s"],
    ["P0D", "0s"],
    ["P00Y00M00W00DT1S", "1s"],
    ["PT0.0000000000025H", "9ns"],
    [`PT${"0".repeat(30)}1.5${"0".repeat(30)}S`, "1.5s"],
    ["PT1.0000000010S", "1.000000001s"],
  ])("%s reads as %s", (iso, go) => {
    expect(`${parseIsoDuration(iso)}`).toBe(go);
  });

  test.each([
    ...["P1D", "P1W", "P1M", "P10Y", "P-1D", "P1DT1H"].map((text) => [text, "days and above have no fixed length"]),
    ...["", "P", "PT", "P0DT", "1H", "PT1", "PT1S1M", "PT--1S", "PT1-S", " PT1S", "PT1S "].map((text) => [
      text,
      "write it like",
    ]),
    ["PT1000000000000H-9000000000000000S", "parts of opposite signs must each be within"],
    ["PT.5S", '".5" is not a number'],
    ["PT1.S", '"1." is not a number'],
    ["PT1.2.3S", '"1.2.3" is not a number'],
    ["PT1.5H1S", "only the last part may have a fraction"],
    ["PT1.00000000000001H", "it is finer than a nanosecond"],
    ["PT0.0000000001S", "it is finer than a nanosecond"],
  ])("%j is refused: %s", (text, reason) => {
    expect(() => parseIsoDuration(text, saturate)).toThrow(`invalid ISO 8601 duration "${text}": ${reason}`);
  });

  test("follows the policy past 292 years", () => {
    expect(() => parseIsoDuration("PT2562048H")).toThrow(OverflowError);
    expect(parseIsoDuration(`-PT${"9".repeat(400)}S`, saturate)).toBe(Duration.MIN);
  });
});

describe("protobuf", () => {
  test.each([
    ["0s", 0n, 0],
    ["-1s", -1n, 0],
    ["-1ns", 0n, -1],
    ["-1.999999999s", -1n, -999_999_999],
    ["1.999999999s", 1n, 999_999_999],
  ])("%s has fields of one sign", (text, seconds, nanos) => {
    expect(toProtoDuration(parseDuration(text))).toEqual({ seconds, nanos });
    expect(fromProtoDuration({ seconds, nanos })).toEqual(parseDuration(text));
  });

  test.each([
    [1, -1, "seconds and nanos must have the same sign, got 1 and -1"],
    [-1, 1, "same sign"],
    [0, 1e9, "nanos must be from -999999999 to 999999999"],
    [0, -1e9, "nanos must be from"],
    [315_576_000_001, 0, "seconds must be from -315576000000 to 315576000000"],
  ])("%i s and %i ns are invalid under any policy", (seconds, nanos, message) => {
    expect(() => fromProtoDuration({ seconds, nanos }, saturate)).toThrow(message);
  });

  test("seconds may be text or a Long, and a zero may be left out", () => {
    const messages = [{ seconds: "-90" }, { seconds: { low: -90, high: -1 } }, { nanos: -5 }, { seconds: "-0" }, {}];
    expect(messages.map((message) => `${fromProtoDuration(message)}`)).toEqual([
      "-1m30s",
      "-1m30s",
      "-5ns",
      "0s",
      "0s",
    ]);
  });

  test.each([
    ["0s", "0s"],
    ["1m30s", "90s"],
    ["100ns", "0.000000100s"],
    ["-100ms", "-0.100s"],
    ["1.00001s", "1.000010s"],
  ])("%s is %s in JSON", (text, json) => {
    expect(formatProtoDuration(parseDuration(text))).toBe(json);
  });

  test("parseDuration reads any Duration's JSON back", () => {
    forAll(durations, (nanos) => {
      expect(parseDuration(formatProtoDuration(Duration.nanoseconds(nanos))).toNanoseconds()).toBe(nanos);
    });
  });

  test("a valid message past 292 years follows the policy", () => {
    expect(() => fromProtoDuration({ seconds: 315_576_000_000n, nanos: 0 })).toThrow(OverflowError);
    expect(fromProtoDuration({ seconds: -315_576_000_000n, nanos: 0 }, orUndefined)).toBeUndefined();
  });
});

test("an ISO fraction of an hour may need thirteen decimals, and stands in the last part alone", () => {
  expect(`${parseIsoDuration("PT0.0000000000025H")}`).toBe("9ns");
  for (const text of ["PT1.5H1M", "PT1.5H1S", "PT1.5M1S"])
    expect(() => parseIsoDuration(text)).toThrow("only the last part");
});
