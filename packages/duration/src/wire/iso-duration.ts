import type { Overflow } from "@gotime/core";
import { splitSeconds } from "@gotime/core/internal";
import { checkText, show } from "@gotime/core/internal/arguments";
import { fractionText, isDigit, readFraction } from "@gotime/core/internal/encoding";
import { CHAR_ZERO, NANOS_PER_SECOND, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { checkDuration, type Duration, durationOf } from "../checked/duration.ts";
import { type Elapsed, elapsed, elapsedOfNanos, magnitude } from "../elapsed/elapsed.ts";

const ISO_DURATION =
  /^([+-]?)P(?!$)(?:([+-]?\d+)Y)?(?:([+-]?\d+)M)?(?:([+-]?\d+)W)?(?:([+-]?\d+)D)?(?:T(?!$)(?:([+-]?[\d.,]+)H)?(?:([+-]?[\d.,]+)M)?(?:([+-]?[\d.,]+)S)?)?$/i;
const DECIMAL = /^([+-]?)(\d+)(?:[.,](\d+))?$/;
/** An hour is 2^13 * 3^2 * 5^11 nanoseconds, so no fraction with more decimals than this is a whole count of them. */
const MAX_DECIMALS = 13;
/** Any larger count is past the bounds as surely as this one. Long runs of digits are slow to make into a bigint. */
const COUNT_PAST_BOUNDS = 1e15;
/** This many hours are still an exact count of seconds. */
const MAX_PLAIN_COUNT = 1e11;

/**
 * ISO 8601 text in hours and below, as Temporal writes it. The sign comes first, and zero is `PT0S`.
 *
 * @example
 * formatIsoDuration(Duration.minutes(-1530.5)); // "-PT25H30M30S"
 */
export function formatIsoDuration(duration: Duration): string {
  checkDuration("duration", duration);
  const { wholeSeconds, extraNanos: nanos } = magnitude(duration);
  const { hour, minute, second } = splitSeconds(wholeSeconds);
  const larger = (hour ? `${hour}H` : "") + (minute ? `${minute}M` : "");
  const smallest = second || nanos || !larger ? `${second}${fractionText(nanos)}S` : "";
  return `${duration.wholeSeconds < 0 ? "-" : ""}PT${larger}${smallest}`;
}

/**
 * Reads an ISO 8601 duration of hours and below; the last part may have a fraction. Each part may have a sign of its
 * own, as Java and Postgres write, and a minus in front negates them all. Days, weeks, months and years have no fixed
 * length, so any but zero is a `RangeError`, as is a fraction finer than a nanosecond.
 *
 * @example
 * parseIsoDuration("PT1.5H").toString(); // "1h30m0s"
 * parseIsoDuration("PT-1M-30S").toString(); // "-1m30s"
 */
export function parseIsoDuration<R = never>(text: string, overflow?: Overflow<R>): Duration | R {
  checkText("text", text);
  const plain = readPlainIsoDuration(text);
  if (plain) return durationOf(plain, overflow);
  const fail = (reason: string): never => {
    throw new RangeError(`invalid ISO 8601 duration ${show(text)}: ${reason}`);
  };
  const { sign, date, time } = splitIsoDuration(text) ?? fail('write it like "PT1H30M"');
  if (date.some((count) => Number(count ?? 0) !== 0))
    fail("days and above have no fixed length; use parseSpan() for them, or write hours");
  return durationOf(elapsedOfParts(sign, time, fail), overflow);
}

/** The fast path, for what `formatIsoDuration` and Temporal write. For anything else it gives `undefined`. */
export function readPlainIsoDuration(text: string): Elapsed | undefined {
  const isNegative = text.startsWith("-PT");
  if (!isNegative && !text.startsWith("PT")) return undefined;
  let index = isNegative ? "-PT".length : "PT".length;
  let seconds = 0;
  let nanos = 0;
  let lastUnit = Infinity;
  do {
    const start = index;
    let count = 0;
    for (; index < text.length && isDigit(text.charCodeAt(index)); index++)
      count = count * 10 + text.charCodeAt(index) - CHAR_ZERO;
    if (index === start || count > MAX_PLAIN_COUNT) return undefined;
    const hasFraction = text[index] === ".";
    if (hasFraction) {
      if (!isDigit(text.charCodeAt(index + 1))) return undefined;
      ({ fractionNanos: nanos, end: index } = readFraction(text, index + 1));
    }
    const letter = text[index++];
    const unit =
      letter === "S" ? 1 : letter === "M" ? SECONDS_PER_MINUTE : letter === "H" ? SECONDS_PER_HOUR : Infinity;
    if (unit >= lastUnit || (hasFraction && unit > 1)) return undefined;
    seconds += count * unit;
    lastUnit = unit;
  } while (index < text.length);
  return isNegative ? elapsed(-seconds, -nanos) : elapsed(seconds, nanos);
}

type Counts = (string | undefined)[];

/** The sign of ISO 8601 text, its years, months, weeks and days, and its hours, minutes and seconds, as written. */
export function splitIsoDuration(text: string): { sign?: string; date: Counts; time: Counts } | undefined {
  const match = ISO_DURATION.exec(text);
  return match ? { sign: match[1], date: match.slice(2, 6), time: match.slice(6) } : undefined;
}

/** The exact time of such parts, which may be past the bounds. `fail` throws the caller's error for a reason. */
export function elapsedOfParts(sign: string | undefined, time: Counts, fail: (reason: string) => never): Elapsed {
  const hasMixedSigns = new Set(time.filter(Boolean).map((part) => part?.startsWith("-"))).size > 1;
  let total = 0n;
  for (const [index, unitSeconds] of [SECONDS_PER_HOUR, SECONDS_PER_MINUTE, 1].entries()) {
    const part = time[index];
    if (part === undefined) continue;
    const [, partSign, whole, decimals = ""] = DECIMAL.exec(part) ?? fail(`${show(part)} is not a number`);
    if (decimals && time.slice(index + 1).some(Boolean)) fail("only the last part may have a fraction");
    const unit = BigInt(unitSeconds * NANOS_PER_SECOND);
    const scaled = BigInt(decimals.slice(0, MAX_DECIMALS).padEnd(MAX_DECIMALS, "0")) * unit;
    const divisor = 10n ** BigInt(MAX_DECIMALS);
    if (scaled % divisor !== 0n || Number(decimals.slice(MAX_DECIMALS)) !== 0) fail("it is finer than a nanosecond");
    if (hasMixedSigns && Number(whole) > COUNT_PAST_BOUNDS) fail("parts of opposite signs must each be within 10^15");
    const size = BigInt(Math.min(Number(whole), COUNT_PAST_BOUNDS)) * unit + scaled / divisor;
    total += partSign === "-" ? -size : size;
  }
  return elapsedOfNanos(sign === "-" ? -total : total);
}
