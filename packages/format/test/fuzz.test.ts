import { saturate } from "@gotime/core";
import { format, formatUnix, parse, parseTimestamp, parseUnix, RFC3339Nano } from "@gotime/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectSound, forAllAccepting, instantOf, instants } from "../../core/test/arbitraries.ts";
import { mistyped, unlessRefused } from "../../core/test/mistyped.ts";
import { zonedInstants, zoneNamed } from "../../core/test/sample-zones.ts";
import { mistypedLayouts } from "./layout-samples.ts";

const PARSE_ERROR = /^ParseError: parsing (Unix )?time /;

function expectUsable({ instant, zone }) {
  expectSound(instant);
  expectSound(zone.periodAt(instant));
  expect(parseTimestamp(`${instant}`).instant).toEqual(instant);
}

test("any layout writes, and any text for it is a time or a ParseError", () => {
  forAllAccepting(0.08, mistypedLayouts, fc.boolean(), ({ layout, text, zone }, hasZone) => {
    const found = unlessRefused(PARSE_ERROR, () => parse(layout, text, hasZone ? { zone } : {}));
    if (!found) return false;
    expectUsable(found);
    expect(format(found.instant, layout, { zone: found.zone })).not.toMatch(/NaN|undefined/);
    return true;
  });
});

test.each([
  RFC3339Nano,
  "2006-01-02 15:04:05.9 -0700 MST",
  "2006-01-02 15:04 MST",
  "2006-01-02",
  "2006-01-02T15:04:05-07:00[America/New_York][!u-ca=hebrew]",
  "20060102T150405Z0700",
  "2006-W01-2T15Z07",
  "2006-002 15:04:05 GMT-07",
  "2006/1/2 3:4:5 PM",
  "Mon, 2 Jan 06 15:04 -0700 (a (b) c)",
  "Monday, 02-Jan-06 15:04:05 GMT",
  "Mon Jan _2 15:04:05 MST 2006",
  "January 2, 2006 at 3:04pm",
  "[02/Jan/2006:15:04:05 -0700]",
])("a mistyped timestamp like %s is a time or a ParseError", (form) => {
  const texts = zonedInstants.map(([zone, nanos]) => format(instantOf(nanos), form, { zone }));
  const zones = fc.constantFrom(undefined, zoneNamed("America/New_York"));
  forAllAccepting(0.1, mistyped(texts), zones, fc.constantFrom(undefined, zoneNamed), (text, zone, loadZone) => {
    const found = unlessRefused(PARSE_ERROR, () => parseTimestamp(text, { zone, loadZone, overflow: saturate }));
    if (found) expectUsable(found);
    return found !== undefined;
  });
});

test("a mistyped Unix time is a ParseError, or has the value that Number sees", () => {
  forAllAccepting(0.45, mistyped(instants.map((nanos) => formatUnix(instantOf(nanos)))), (text) => {
    const instant = unlessRefused(PARSE_ERROR, () => parseUnix(text, "seconds", saturate));
    if (!instant) return false;
    expectSound(instant);
    expect(Number(formatUnix(instant))).toBe(Math.max(-(2 ** 63), Math.min(Number(text), 2 ** 63)) + 0);
    return true;
  });
});
