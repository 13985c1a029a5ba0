import { Instant, UTC } from "@gotime/core";
import * as formats from "@gotime/format";
import { expect, test } from "vitest";
import { distanceView } from "../playground/distance-view.ts";
import { LANGUAGES } from "../playground/languages.ts";
import { inLanguage, layoutView } from "../playground/layout-view.ts";
import { readTime } from "../playground/read-time.ts";
import { DISTANCE_SAMPLES, LAYOUT_SAMPLES, TIMESTAMP_SAMPLES } from "../playground/samples.ts";
import { fragmentOfState, INITIAL_STATE, stateOfFragment } from "../playground/state.ts";
import { timestampView } from "../playground/timestamp-view.ts";

const EVERY_ELEMENT =
  "2006 06 01 1 Jan January 02 2 _2 002 __2 Mon Monday 15 03 3 PM pm 04 4 05 5 .000 ,999 MST " +
  "-07 -0700 -07:00 -070000 -07:00:00 Z07 Z0700 Z07:00 Z070000 Z07:00:00";

test("the pieces of a layout add up to it and to its output", () => {
  const constants = Object.values(formats).filter((value) => typeof value === "string");
  for (const layout of [...constants, EVERY_ELEMENT, "_2006 Janet Month 05.0001"]) {
    const { pieces, output } = layoutView({ ...INITIAL_STATE, layout });
    expect(pieces.map((piece) => piece.text).join("")).toBe(layout);
    expect(pieces.map((piece) => piece.output).join("")).toBe(output);
  }
});

test.each([...LANGUAGES.keys()])("in %s the pieces add up too, and the value is translated", (language) => {
  const { pieces, output } = layoutView({ ...INITIAL_STATE, language, layout: `${EVERY_ELEMENT} January, 2` });
  expect(pieces.map((piece) => piece.output).join("")).toBe(output);
  const state = { ...INITIAL_STATE, ...inLanguage(INITIAL_STATE, language) };
  expect(layoutView(state).parsed).toEqual(layoutView(INITIAL_STATE).parsed);
  expect(inLanguage(state, "en").value).toBe(INITIAL_STATE.value);
});

test("a month has the form that its place asks for", () => {
  const state = { ...INITIAL_STATE, language: "ru", time: "2021-11-01T12:00Z", layout: "2 January 2006, January" };
  expect(layoutView(state).pieces.map(({ output }) => output)).toEqual([
    "1",
    " ",
    "ноября",
    " ",
    "2021",
    ", ",
    "ноябрь",
  ]);
});

test("a value that does not fit is left as it was typed", () => {
  expect(inLanguage({ ...INITIAL_STATE, value: "Tue, 10" }, "de")).toEqual({ language: "de", value: "Tue, 10" });
});

test("a bad language in a link is a fault of its field", () => {
  const state = { ...INITIAL_STATE, language: "no tag", distanceLanguage: "no tag" };
  expect(layoutView(state).output).toBeUndefined();
  expect(layoutView(state).faults.language.message).toContain("no tag");
  expect(distanceView(state).faults.language.message).toContain("no tag");
});

test.each([
  [
    "2020-09-18T14:26[America/New_York]",
    [
      "2020-09-18T18:26:00Z",
      "2020-09-18T20:26:00+02:00[Europe/Berlin]",
      "Fri, 18 Sep 2020 18:26:00 GMT",
      "2020-09-18 20:26:00+02",
    ],
  ],
  [
    "300000-01-01T00:00Z",
    ["+300000-01-01T00:00:00Z", "+300000-01-01T01:00:00+01:00[Europe/Berlin]", undefined, undefined],
  ],
])("writes %s in each form that can hold it", (stamp, texts) => {
  const { forms } = timestampView({ ...INITIAL_STATE, stamp, stampZone: "Europe/Berlin" }).found;
  expect(forms.map(([, text, isRefusal]) => (isRefusal ? undefined : text))).toEqual(texts);
});

test.each([
  ["2026-03-28 12:00", "2026-03-29 12:00", ["23h0m0s", "23h", "P1D", "1 day", "1 day", "in 23 hours"]],
  [
    "2026-01-03 03:00",
    "2026-01-01",
    ["-51h0m0s", "-2d3h", "-P2DT3H", "-2 days -03:00:00", "-2 days, 3 hours", "2 days ago"],
  ],
  ["1700-01-01", "2026-01-01", [undefined, undefined, "P326Y", "326 years", "326 years", "in 326 years"]],
  ["2026-01-01", "infinity", Array(6).fill(undefined)],
])("measures from %s to %s", (from, to, texts) => {
  const rows = Object.values(distanceView({ ...INITIAL_STATE, from, to }).found).flat();
  expect(rows.map(([, text, isRefusal]) => (isRefusal ? undefined : text))).toEqual(texts);
});

test("every element is explained", () => {
  const { legend } = layoutView({ ...INITIAL_STATE, layout: EVERY_ELEMENT });
  expect(legend.map(({ text }) => text).join(" ")).toBe(EVERY_ELEMENT);
  expect(legend.at(-1).meaning).toBe("offset in hours, minutes and seconds, or Z for UTC");
});

test.each(["1700000000", " 1.7e12 ", "1700000000000000", "1700000000000000000"])("guesses the unit of %s", (text) => {
  expect(readTime(text, UTC).value.instant).toEqual(Instant.fromUnix(1700000000));
});

test.each([
  '"2023-11-14T22:13:20Z",',
  "'2023-11-14 22:13:20'",
  " [2023-11-14 22:13:20] ",
  "[14/Nov/2023:22:13:20 +0000]",
  '["1700000000"]',
  "(1700000000000)",
  'time="2023-11-14T22:13:20Z"',
  '"@timestamp": "2023-11-14T22:13:20Z",',
  '\\"2023-11-14T22:13:20Z\\"',
  "“2023-11-14T23:13:20+01:00[Europe/Berlin]”",
])("reads %s, as it stands in a log", (text) => {
  expect(readTime(text, UTC).value.instant).toEqual(Instant.fromUnix(1700000000));
});

test("a link to a timestamp has the zone that it was read in", () => {
  const fragment = fragmentOfState({ ...INITIAL_STATE, stamp: "2024-03-04 05:06" });
  expect(new URLSearchParams(fragment.slice(1)).get("stampZone")).toBe(INITIAL_STATE.stampZone);
});

test.each([
  ["9223372036.854775807", ["fits", "fits", "fits", "fits"]],
  ["9223372036.854775808", ["overflows int64", "fits", "fits", "fits"]],
  ["8640000000000.001", ["overflows int64", "Invalid Date", "fits", "fits"]],
  ["9223371974719179007.999999999", ["overflows int64", "Invalid Date", "fits", "fits"]],
  ["9223371974719179008", ["overflows int64", "Invalid Date", "wraps around", "fits"]],
  ["-9223372028741760000", ["overflows int64", "Invalid Date", "fits", "fits"]],
  ["-9223372028741760001", ["overflows int64", "Invalid Date", "wraps around", "fits"]],
  ["-infinity", ["overflows int64", "Invalid Date", "wraps around", "the infinite past"]],
  ["9223372036854775808", ["overflows int64", "Invalid Date", "wraps around", "saturates"]],
])("judges %s seconds against the ranges", (stamp, verdicts) => {
  const { picture } = timestampView({ ...INITIAL_STATE, stamp, unit: "seconds" }).found;
  expect(picture.bars.map(({ verdict }) => verdict)).toEqual(verdicts);
});

test("the samples are sound, once any advice is taken", () => {
  for (const sample of Object.values({ ...LAYOUT_SAMPLES, ...TIMESTAMP_SAMPLES, ...DISTANCE_SAMPLES })) {
    const state = { ...INITIAL_STATE, ...sample() };
    const layout = layoutView(state).slips[0]?.suggestion ?? state.layout;
    expect(layoutView({ ...state, layout }).faults).toEqual({});
    expect(timestampView(state).faults).toEqual({});
    expect(distanceView(state).faults).toEqual({});
  }
});

test.each(["", "\0", "😀", "__proto__", "9".repeat(70_000)])("odd text in any field is no crash (%#)", (text) => {
  for (const key of Object.keys(INITIAL_STATE)) {
    const state = { ...INITIAL_STATE, [key]: text };
    expect(() => [layoutView(state), timestampView(state), distanceView(state), inLanguage(state, "de")]).not.toThrow();
    expect(stateOfFragment(fragmentOfState(state)) ?? INITIAL_STATE).toEqual(state);
  }
});

test("a link to a heading holds no state", () => {
  expect(stateOfFragment("#VPContent")).toBeUndefined();
});

test.each([
  ["2006-01-02", "2009-11[/]10"],
  ["2006-01-02", "2009-11-[]"],
  ["2006-01-02", "2009-11-10[😀]!"],
  ["20060102", "2009[13]10"],
  ["2006-01-02", "2009-11-[31]"],
  ["02/01/2006 15:04", "[31]/11/2009 18:00"],
  ["2006 002 15h", "2009 [366] 18h"],
  ["15:04 -07:00 2006", "18:00 [+25:00] 2009"],
])("by %s, the fault is marked as in %s", (layout, marked) => {
  const value = marked.replace(/[[\]]/g, "");
  const { before, at, after } = layoutView({ ...INITIAL_STATE, layout, value }).faults.value.place;
  expect(`${before}[${at}]${after}`).toBe(marked);
});
