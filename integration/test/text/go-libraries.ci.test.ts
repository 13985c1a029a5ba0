import { execFileSync } from "node:child_process";
import { type Instant, UTC } from "@gotime/core";
import { Duration, formatLongDuration, formatProtoDuration, parseDuration, parseLongDuration } from "@gotime/duration";
import {
  ANSIC,
  format,
  formatTimestamp,
  parseTimestamp,
  RFC850,
  RFC1123Z,
  RFC3339Nano,
  RubyDate,
} from "@gotime/format";
import { describe, expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { at, durationIn, instantBetween, minuteZone, times } from "./samples.ts";

/** What integration/go-text answers for each text. */
function go(job: string, texts: string[], layout = ""): string[] {
  const input = JSON.stringify(texts.map((text) => ({ job, text, layout })));
  const cwd = new URL("../../go-text", import.meta.url);
  return JSON.parse(execFileSync("go", ["run", "."], { cwd, input, encoding: "utf8" }));
}

const random = new Random(1);
const read = (text: string) => `${at(text)}`;
const nanosOf = (duration: Duration) => `${duration.toNanoseconds()}`;
const wholeSeconds = times(500, () => instantBetween(random, "0001-01-02T00Z", "9999-12-30T00Z", 0));
const inTwoDigitYears = times(500, () => instantBetween(random, "1969-01-02T00Z", "2068-12-30T00Z", 0));
const zoned = (instants: Instant[], layout = RFC3339Nano) =>
  instants.map((instant) => format(instant, layout, { zone: minuteZone(random) }));

describe("net/mail", () => {
  test("reads what gotime writes", () => {
    const texts = [...zoned(wholeSeconds, RFC1123Z), ...wholeSeconds.map((each) => formatTimestamp(each, "http"))];
    expect(go("read mail", texts)).toEqual([...wholeSeconds, ...wholeSeconds].map(String));
  });

  test.each([
    RFC1123Z,
    "2 Jan 2006 15:04 -0700",
    "Mon, 2 Jan 06 15:04:05 -0700 (a comment)",
    "02 Jan 06 15:04 -0700 (one (within) another)",
  ])("and gotime read the same from Go's %s", (layout) => {
    const texts = go("write layout", zoned(inTwoDigitYears), layout);
    expect(texts.map(read)).toEqual(go("read mail", texts));
  });

  test("and gotime read GMT and UT alike", () => {
    const texts = ["Thu, 4 Jan 2018 17:53:36 GMT", "4 Jan 18 17:53 UT"];
    expect(texts.map(read)).toEqual(go("read mail", texts));
  });
});

describe("http.ParseTime", () => {
  test("reads what gotime writes, which is what Go writes", () => {
    const texts = wholeSeconds.map((instant) => formatTimestamp(instant, "http"));
    expect(go("read http", texts)).toEqual(wholeSeconds.map(String));
    expect(go("write layout", wholeSeconds.map(String), "Mon, 02 Jan 2006 15:04:05 GMT")).toEqual(texts);
  });

  test.each(["Mon, 02 Jan 2006 15:04:05 GMT", RFC850.replace("MST", "GMT"), ANSIC])(
    "and gotime read the same from Go's %s",
    (layout) => {
      const texts = go("write layout", inTwoDigitYears.map(String), layout);
      expect(go("read http", texts)).toEqual(inTwoDigitYears.map(String));
      expect(texts.map((text) => parseTimestamp(text, { zone: UTC }).instant)).toEqual(inTwoDigitYears);
    },
  );
});

test.each([RubyDate, "02/Jan/2006:15:04:05 -0700"])("gotime reads Go's %s", (layout) => {
  expect(go("write layout", zoned(wholeSeconds), layout).map(at)).toEqual(wholeSeconds);
});

describe("protojson", () => {
  test("and gotime read each other's Timestamps", () => {
    const instants = times(500, () => instantBetween(random, "0001-01-01T00Z", "10000-01-01T00Z"));
    const texts = instants.map((instant) => instant.toJSON());
    expect(go("read proto timestamp", texts)).toEqual(texts);
    expect(go("write proto timestamp", texts).map(at)).toEqual(instants);
  });

  test("and gotime write the same Durations, and read them back", () => {
    const durations = [
      ...[Duration.MIN, Duration.MAX, Duration.ZERO],
      ...times(1000, () => durationIn(random, random.pick([1n, 1000n, 10n ** 6n, 10n ** 9n]))),
    ];
    const texts = go("write proto duration", durations.map(nanosOf));
    expect(durations.map(formatProtoDuration)).toEqual(texts);
    expect(go("read proto duration", durations.map(formatProtoDuration))).toEqual(durations.map(nanosOf));
    expect(texts.map(parseDuration)).toEqual(durations);
  });
});

describe("Prometheus's model.ParseDuration", () => {
  const units = [10n ** 6n, 10n ** 9n, 86_400n * 10n ** 9n, 365n * 86_400n * 10n ** 9n];
  const durations = times(1000, () => durationIn(random, random.pick(units)).abs());

  test("reads what gotime writes", () => {
    expect(go("read prometheus", durations.map(formatLongDuration))).toEqual(durations.map(nanosOf));
  });

  test("has a String that gotime reads, with its weeks and years", () => {
    const texts = go("write prometheus", durations.map(nanosOf));
    expect(texts.join()).toMatch(/y/);
    expect(texts.join()).toMatch(/w/);
    expect(texts.map(parseLongDuration)).toEqual(durations);
  });

  test("refuses a negative Duration and one finer than a millisecond, and does not misread them", () => {
    const texts = [Duration.seconds(-1), Duration.microseconds(1001), Duration.nanoseconds(1)].map(formatLongDuration);
    expect(go("read prometheus", texts)).toEqual(texts.map(() => expect.stringMatching(/^error: /)));
  });
});
