// As much of Temporal as the conversions use. The types are structural, so they need no other package's.

import type { Overflow } from "@gotime/core";
import { checkOverflow, refuseMaybeIndex } from "@gotime/core/internal/arguments";

/** A `Temporal.Instant` or `Temporal.ZonedDateTime`, of any implementation. */
export interface TemporalInstant {
  readonly epochNanoseconds: bigint;
}

/** A `Temporal.ZonedDateTime`, of any implementation. */
export interface TemporalZonedDateTime extends TemporalInstant {
  readonly timeZoneId: string;
  readonly offsetNanoseconds: number;
}

/** A `Temporal.Duration`, of any implementation. */
export interface TemporalDuration {
  readonly years: number;
  readonly months: number;
  readonly weeks: number;
  readonly days: number;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  readonly milliseconds: number;
  readonly microseconds: number;
  readonly nanoseconds: number;
}

/** The `Temporal` namespace, native or a polyfill's. A conversion that is handed one gives values of its types. */
export interface TemporalApi {
  readonly Instant: new (epochNanoseconds: bigint) => TemporalInstant;
  readonly ZonedDateTime: new (epochNanoseconds: bigint, timeZone: string) => TemporalZonedDateTime;
  readonly Duration: new (...fields: number[]) => TemporalDuration;
  readonly Now: { timeZoneId(): string };
}

/** The type of the global `Temporal` where the program declares one (TypeScript's `ESNext.Temporal`), else the least. */
export type RuntimeTemporal = typeof globalThis extends { Temporal: infer T extends TemporalApi } ? T : TemporalApi;

/** As much of a Temporal value with no zone as every implementation has. */
interface TemporalPlain {
  toString(): string;
}

/** From the hour to the nanosecond. */
export type ClockFields = [number, number, number, number, number, number];

/** The `Temporal` namespace, with its types that have no zone. */
export interface TemporalPlainApi extends TemporalApi {
  readonly PlainDate: new (year: number, month: number, day: number) => TemporalPlain;
  readonly PlainTime: new (...fields: number[]) => TemporalPlain;
  readonly PlainDateTime: new (year: number, month: number, day: number, ...time: ClockFields) => TemporalPlain;
}

/** The same as `RuntimeTemporal`, with those types. */
export type RuntimePlainTemporal = RuntimeTemporal extends TemporalPlainApi ? RuntimeTemporal : TemporalPlainApi;

/** The Temporal that the caller handed over, or else the runtime's. */
export function chooseTemporal(temporal: TemporalApi | undefined): TemporalApi {
  const chosen = temporal === undefined ? (globalThis as { Temporal?: TemporalApi }).Temporal : temporal;
  if (chosen === undefined) {
    throw new TypeError(
      'this runtime has no Temporal: pass one, as from import { Temporal } from "@js-temporal/polyfill"',
    );
  }
  if (typeof chosen?.ZonedDateTime !== "function") {
    refuseMaybeIndex("temporal", "the Temporal namespace itself (import { Temporal } from a polyfill)", chosen);
  }
  return chosen;
}

/** Sorts out the last arguments of a conversion, where the policy may stand in the place of a Temporal left out. */
export function readTail<R>(
  temporal: TemporalApi | Overflow<R> | undefined,
  overflow: Overflow<R> | undefined,
): [TemporalApi, Overflow<R> | undefined] {
  if (typeof temporal !== "function") return [chooseTemporal(temporal), checkOverflow(overflow)];
  if (overflow !== undefined) throw new TypeError("the overflow policy must come last, after Temporal");
  return [chooseTemporal(undefined), temporal];
}
