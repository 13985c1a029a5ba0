import { saturate } from "@gotime/core";
import { Duration, formatIsoDuration, parseDuration, parseIsoDuration } from "@gotime/duration";
import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";
import { abs, clampInt64 } from "../../../../conformance/src/model.ts";
import { durations, expectSound, forAllAccepting } from "../../../core/test/arbitraries.ts";
import { mistyped, unlessRefused } from "../../../core/test/mistyped.ts";

const values = durations.map((nanos) => Duration.nanoseconds(nanos));
const NANOS = { ns: 1n, us: 1000n, µs: 1000n, ms: 10n ** 6n, s: 10n ** 9n, m: 60n * 10n ** 9n, h: 3600n * 10n ** 9n };

test("mistyped Go text is refused, or is within a nanosecond a part of what it says", () => {
  forAllAccepting(0.3, mistyped(values.map(String)), (text) => {
    const duration = unlessRefused(/^(Range|Overflow)Error: invalid duration /, () => parseDuration(text));
    if (!duration) return false;
    expectSound(duration);
    const parts = [...text.matchAll(/(\d*)\.?(\d*)([a-zµ]+)/g)].map(
      ([, whole, decimals, unit]) => (BigInt(whole + decimals) * NANOS[unit]) / 10n ** BigInt(decimals.length),
    );
    const exact = parts.reduce((a, b) => a + b, 0n) * (text.startsWith("-") ? -1n : 1n);
    expect(abs(duration.toNanoseconds() - exact)).toBeLessThanOrEqual(parts.length);
    return true;
  });
});

test("mistyped ISO text is refused, or means what it does to Temporal", () => {
  forAllAccepting(0.3, mistyped(values.map(formatIsoDuration)), (text) => {
    const duration = unlessRefused(/^RangeError: invalid ISO 8601 duration /, () => parseIsoDuration(text, saturate));
    const theirs = unlessRefused(/^RangeError/, () => Temporal.Duration.from(text));
    if (duration) expectSound(duration);
    if (!theirs || theirs.years || theirs.months || theirs.weeks || theirs.days) return false;
    const { hours, minutes, seconds, milliseconds, microseconds, nanoseconds } = theirs;
    const parts = { h: hours, m: minutes, s: seconds, ms: milliseconds, us: microseconds, ns: nanoseconds };
    const exact = Object.entries(parts).reduce((sum, [unit, count]) => sum + BigInt(count) * NANOS[unit], 0n);
    expect(duration?.toNanoseconds()).toBe(clampInt64(exact));
    return true;
  });
});
