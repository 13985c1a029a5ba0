// Seeded inputs for the properties of every package: over the whole range, and crowded around the edges.

import { Instant, OverflowError, orUndefined, saturate } from "@gotime/core";
import fc from "fast-check";
import { expect } from "vitest";
import * as model from "../../../conformance/src/model.ts";

const { DAY, MAX_INSTANT, MAX_INT64, MIN_INSTANT, MIN_INT64, SECOND, YEAR_ONE } = model;

/** CI asks for 300. `FUZZ_RUNS=100000 FUZZ_SEED=2 npx vitest run --testTimeout 0 properties fuzz` is a long pass. */
export const numRuns = Number(process.env.FUZZ_RUNS ?? 60);
const seed = Number(process.env.FUZZ_SEED ?? 2006);

/** Checks that the last argument, a function, holds for values of the arbitraries before it. */
export function forAll(...parts) {
  const holds = parts.pop();
  fc.assert(
    fc.property(...parts, (...values) => void holds(...values)),
    { numRuns, seed },
  );
}

/**
 * `forAll` for input that may be refused, which must not pass by refusing it all. The last argument returns whether
 * its values were accepted, and at least `minShare` of them must be.
 */
export function forAllAccepting(minShare, ...parts) {
  const holds = parts.pop();
  let accepted = 0;
  forAll(...parts, (...values) => {
    if (holds(...values)) accepted++;
  });
  expect(accepted / numRuns, "the share of the inputs that was accepted").toBeGreaterThanOrEqual(minShare);
}

const between = (min, max) => fc.bigInt({ min, max });
const sum = (...terms) => fc.tuple(...terms).map((values) => values.reduce((a, b) => a + b));
const eitherSign = (sizes) => fc.constantFrom(...sizes, ...sizes.map((size) => -size));
const anySize = (maxBits) =>
  fc.integer({ min: 0, max: maxBits }).chain((bits) => between(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));

const POWERS = [0n, 2n ** 31n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 2n ** 63n, 2n ** 64n];
/** Where Go's seconds from year 1 wrap, and where its monotonic readings, `Date` and four-digit years end. */
const LIMITS = [9223371974719179008n, 2682288000n, 5907646592n, 8640000000000n, 253402300800n, 62167219200n];
const nudge = fc.oneof(between(-2n, 2n), anySize(31), anySize(50));

/** Integers of any size, far past int64 too. */
export const integers = fc.oneof(sum(eitherSign(POWERS), between(-2n, 2n)), anySize(12), anySize(66), anySize(110));

/** The same as arguments, which may be numbers. `BigInt(value)` is the exact value of each. */
export const integerArguments = fc.oneof(integers, integers.map(Number));

/** Unix nanoseconds, some of them past the bounds. */
export const unixNanos = fc.oneof(
  sum(fc.constantFrom(MIN_INSTANT, MAX_INSTANT), nudge),
  sum(eitherSign([...POWERS, ...[...POWERS, ...LIMITS].map((seconds) => seconds * SECOND), YEAR_ONE]), nudge),
  sum(
    anySize(47).map((days) => days * DAY),
    nudge,
  ),
  anySize(94),
  anySize(63),
);

/** The Unix nanoseconds of Instants. */
export const instants = unixNanos.map(model.clampInstant);

/** The nanoseconds of Durations. */
export const durations = fc
  .oneof(
    sum(fc.constantFrom(MIN_INT64, MAX_INT64), nudge),
    sum(eitherSign(POWERS), between(-2n, 2n)),
    anySize(34).map((seconds) => seconds * SECOND),
    anySize(63),
  )
  .map(model.clampInt64);

/** Positive Durations: whole seconds, divisors of a second and all others, which each have their own path. */
export const units = fc.oneof(
  fc.constantFrom(1n, 2n, 1000n, 1_000_000n, SECOND / 2n, SECOND, (3n * SECOND) / 2n, 60n * SECOND, DAY, 7n * DAY),
  durations.map((nanos) => model.clampInt64(model.abs(nanos)) || 3n),
);

/** Offsets in seconds, under a day. */
export const offsets = fc.oneof(
  fc.constantFrom(0, 1, -1, -30, 60, -60, 86_399, -86_399),
  fc.integer({ min: -95, max: 95 }).map((quarters) => quarters * 900),
  fc.integer({ min: -86_399, max: 86_399 }),
);

export const instantOf = (nanos) => Instant.fromUnixNano(nanos);

/** The fields of the model as numbers. */
export function modelFields(nanos, offset = 0) {
  return Object.fromEntries(Object.entries(model.toFields(nanos, BigInt(offset))).map(([key, n]) => [key, Number(n)]));
}

/** Fails for a number that is NaN or -0, or an object that holds one. */
export function expectSound(value) {
  for (const part of typeof value === "object" && value !== null ? Object.values(value) : [value]) {
    if (Number.isNaN(part) || Object.is(part, -0)) throw new Error(`NaN or -0 in ${Object.entries(value)}`);
  }
}

/** Checks that `run(policy)` gives `exact` under every policy, or else that all three see it pass a limit. */
export function expectPolicies(run, exact, clamp, read) {
  const saturated = run(saturate);
  expect(read(saturated)).toBe(clamp(exact));
  expectSound(saturated);
  if (clamp(exact) === exact) {
    expect([run(undefined), run(orUndefined)]).toEqual([saturated, saturated]);
  } else {
    expect(run(orUndefined)).toBeUndefined();
    expect(() => run(undefined)).toThrow(OverflowError);
  }
}

export function expectInstant(run, exact) {
  expectPolicies(run, exact, model.clampInstant, (instant) => instant.unixNano);
  expect(run(saturate).isFinite).toBe(!model.isBound(model.clampInstant(exact)));
}
