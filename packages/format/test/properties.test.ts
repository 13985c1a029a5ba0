import { fixedZone, gregorian, Instant, UTC } from "@gotime/core";
import {
  DateTime,
  format,
  formatUnix,
  fromProtoTimestamp,
  parse,
  parseTimestamp,
  parseUnix,
  RFC3339,
  RFC3339Nano,
  toProtoTimestamp,
} from "@gotime/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as model from "../../../conformance/src/model.ts";
import {
  expectInstant,
  forAll,
  forAllAccepting,
  instantOf,
  instants,
  modelFields,
  offsets,
  unixNanos,
} from "../../core/test/arbitraries.ts";
import { mistyped } from "../../core/test/mistyped.ts";
import { zonedInstants } from "../../core/test/sample-zones.ts";
import { compileLayout } from "../src/layout/layout.ts";
import { readCommonLayout } from "../src/read/read-common-form.ts";
import { readLayout } from "../src/read/read-layout.ts";
import { writeCommonLayout } from "../src/write/write-common-form.ts";
import { writeLayout } from "../src/write/write-layout.ts";

const EXACT = "2006-01-02T15:04:05.999999999Z07:00:00";
const FIRST = model.fromFields(1n, 1n, 2n);
/** Instants whose year has four digits at any offset. */
const nearby = instants.map(
  (nanos) => FIRST + model.floorMod(nanos - FIRST, model.fromFields(9999n, 12n, 31n) - FIRST),
);
const unixUnits = fc.constantFrom("seconds", "milliseconds", "microseconds", "nanoseconds");

test("a layout's numbers are the model's fields, with or without a calendar", () => {
  forAll(instants, offsets, fc.constantFrom(undefined, gregorian), (nanos, offset, calendar) => {
    const { year, month, day, hour, minute, second, nanosecond, yearDay } = modelFields(nanos, offset);
    const text = format(instantOf(nanos), "2006 1 2 15 4 5 .000000000 002", { zone: fixedZone(offset), calendar });
    expect(text.split(/[ .]+/).map(Number)).toEqual([year, month, day, hour, minute, second, nanosecond, yearDay]);
  });
});

test("parseTimestamp reads back any Instant's own text, and its text in any zone", () => {
  forAll(zonedInstants, ([zone, nanos]) => {
    const instant = instantOf(nanos);
    expect(parseTimestamp(instant.toJSON()).instant).toEqual(instant);
    expect(parseTimestamp(format(instant, EXACT, { zone })).instant).toEqual(instant);
    const named = format(instant, "2006-01-02 15:04:05.000000000 -070000 MST", { zone });
    expect(parseTimestamp(named, { zone })).toEqual({ instant, zone });
  });
});

test("a timestamp of any year is exact or past the limit", () => {
  forAll(unixNanos, (nanos) => {
    const { year, month, day, hour, minute, second, nanosecond } = model.toFields(nanos, 3600n);
    const pad = (n, width = 2) => `${model.abs(n)}`.padStart(width, "0");
    const date = `${year < 0n ? "-" : ""}${pad(year, 4)}-${pad(month)}-${pad(day)}`;
    const text = `${date} ${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(nanosecond, 9)}+01`;
    expectInstant((overflow) => parseTimestamp(text, { overflow }).instant, nanos);
  });
});

test("parse undoes format for a layout that holds everything", () => {
  const whole = fc.constantFrom(
    EXACT,
    "Monday _2 January 2006 3:4:5,000000000pm -070000",
    "2006 002 15 04 05.999999999 Z070000",
  );
  forAll(nearby, offsets, whole, (nanos, offset, layout) => {
    const { instant, zone } = parse(layout, format(instantOf(nanos), layout, { zone: fixedZone(offset) }));
    expect([instant.unixNano, zone.periodAt(instant).offset]).toEqual([nanos, offset]);
  });
});

test("Unix text and protobuf round-trip, and Unix text is exact or past the limit", () => {
  forAll(instants, nearby, unixNanos, unixUnits, (nanos, near, any, unit) => {
    expect(parseUnix(formatUnix(instantOf(nanos), unit), unit).unixNano).toBe(nanos);
    expect(fromProtoTimestamp(toProtoTimestamp(instantOf(near))).unixNano).toBe(near);
    expectInstant((policy) => parseUnix(`${any}e-9`, "seconds", policy), any);
  });
});

const commonLayouts = fc.constantFrom(RFC3339, RFC3339Nano, DateTime);

test("the fast writer of the common layouts agrees with the general one", () => {
  forAll(nearby, offsets, commonLayouts, (nanos, offset, layout) => {
    const general = writeLayout(compileLayout(layout), instantOf(nanos), fixedZone(offset).periodAt(Instant.MIN));
    expect(writeCommonLayout(layout, instantOf(nanos), offset)).toBe(general);
  });
});

const textsOf = (layouts) =>
  fc
    .tuple(nearby, offsets, layouts)
    .map(([nanos, offset, layout]) => format(instantOf(nanos), layout, { zone: fixedZone(offset) }));

test.each([RFC3339, RFC3339Nano, DateTime])(
  "the fast reader of %s takes all usual text, and agrees with the general one on any that it takes",
  (layout) => {
    const usualTexts = textsOf(fc.constant(layout === DateTime ? DateTime : RFC3339Nano));
    const lookAlikes = ["T", " "].flatMap((separator) =>
      ["", "Z", "-07", "-0700", "-07:00", ".000"].map((end) => `2006-01-02${separator}15:04:05${end}`),
    );
    const otherTexts = fc.oneof(mistyped(usualTexts), textsOf(fc.constantFrom(...lookAlikes)));
    forAllAccepting(0.15, usualTexts, otherTexts, (usual, text) => {
      expect(readCommonLayout(layout, usual)).toEqual(readLayout(layout, usual));
      const fast = readCommonLayout(layout, text);
      if (!fast) return false;
      expect(fast).toEqual(readLayout(layout, text));
      // Leading white space sends parseTimestamp down its general path.
      expect(parseTimestamp(text, { zone: UTC })).toEqual(parseTimestamp(` ${text}`, { zone: UTC }));
      return true;
    });
  },
);
