import * as time from "@gotime/compat-go";
import { parseDuration } from "@gotime/duration";
import { parse } from "@gotime/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as model from "../../../../conformance/src/model.ts";
import { durations, expectSound, forAllAccepting, instants, offsets } from "../../../core/test/arbitraries.ts";
import { mistyped, unlessRefused } from "../../../core/test/mistyped.ts";
import { mistypedLayouts } from "../../../format/test/layout-samples.ts";
import { useLocal } from "../local.ts";
import { nanosOf } from "../sample-times.ts";

useLocal(time.UTC);
const times = fc
  .tuple(instants, offsets)
  .map(([nanos, offset]) => time.Unix(0, nanos % 2n ** 65n).In(time.FixedZone("", Math.abs(offset))));

/** Bytes with up to three of them changed, or added at the end. */
const corrupted = (arrays) =>
  fc.tuple(arrays, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 })).map(([valid, edits]) => {
    const bytes = [...valid];
    for (const [place, byte] of edits) bytes[place % (bytes.length + 1)] = byte;
    return Uint8Array.from(bytes);
  });

function expectUsable(t) {
  expectSound([...t.Date(), ...t.Clock(), t.Nanosecond(), ...t.Zone()]);
  expect(t.String()).not.toMatch(/NaN|undefined/);
}

test("any text for any layout is a Time or a ParseError, and Go's rules take all that parse does", () => {
  forAllAccepting(0.15, mistypedLayouts, ({ layout, text, zone }) => {
    const t = unlessRefused(/^ParseError: parsing time /, () =>
      time.ParseInLocation(layout, text, time.FromZone(zone)),
    );
    if (t) expectUsable(t);
    else expect(() => parse(layout, text, { zone })).toThrow("parsing time");
    return t !== undefined;
  });
});

test("a mistyped duration has Go's error, or the modular parser's value", () => {
  forAllAccepting(0.3, mistyped(durations.map((nanos) => time.Nanosecond.Mul(nanos).String())), (text) => {
    const d = unlessRefused(/^Error: time: (invalid duration|(unknown|missing) unit) /, () => time.ParseDuration(text));
    expect(d && time.ToDuration(d)).toEqual(unlessRefused(/invalid duration/, () => parseDuration(text)));
    return d !== undefined;
  });
});

test("corrupt JSON is a Time or one of Go's errors", () => {
  forAllAccepting(
    0.2,
    fc.oneof(corrupted(times.map((t) => t.MarshalJSON())), mistyped(times.map((t) => JSON.stringify(t)))),
    (data) => {
      const t = unlessRefused(/^(ParseError: parsing time |Error: Time.UnmarshalJSON: )/, () =>
        time.UnmarshalJSON(data),
      );
      if (t) expectUsable(t);
      return t !== undefined;
    },
  );
});

test("corrupt bytes are one of Go's errors, or the time that they spell", () => {
  forAllAccepting(0.65, corrupted(times.map((t) => t.MarshalBinary())), (bytes) => {
    const t = unlessRefused(/^Error: Time.UnmarshalBinary: /, () => time.UnmarshalBinary(bytes));
    if (!t) return false;
    expectUsable(t);
    const buffer = Buffer.from(bytes);
    const sinceYearOne = buffer.readBigInt64BE(1) * model.SECOND + BigInt(buffer.readUInt32BE(9));
    expect(nanosOf(t)).toBe(model.clampInstant(model.YEAR_ONE + sinceYearOne));
    return true;
  });
});
