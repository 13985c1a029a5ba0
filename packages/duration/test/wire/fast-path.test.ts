import { Duration, formatIsoDuration } from "@gotime/duration";
import fc from "fast-check";
import { expect, test } from "vitest";
import { durations } from "../../../core/test/arbitraries.ts";
import { mistyped } from "../../../core/test/mistyped.ts";
import { elapsedOfParts, readPlainIsoDuration, splitIsoDuration } from "../../src/wire/iso-duration.ts";

test("the fast path for ISO 8601 agrees with the general one", () => {
  const texts = durations.map((nanos) => formatIsoDuration(Duration.nanoseconds(nanos)));
  let taken = 0;
  const property = fc.property(fc.oneof(texts, mistyped(texts)), (text) => {
    const plain = readPlainIsoDuration(text);
    if (!plain) return;
    taken++;
    const { sign, date, time } = splitIsoDuration(text);
    expect([date.join(""), plain], text).toEqual(["", elapsedOfParts(sign, time, expect.fail)]);
  });
  fc.assert(property, { seed: 2006, numRuns: 2000 });
  expect(taken).toBeGreaterThan(1000);
});
