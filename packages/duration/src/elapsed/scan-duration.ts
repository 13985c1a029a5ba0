import { isDigit } from "@gotime/core/internal/encoding";
import {
  CHAR_DOT,
  CHAR_MINUS,
  CHAR_PLUS,
  CHAR_ZERO,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "@gotime/core/units";
import { type Elapsed, elapsed, LIMIT_NANOS, LIMIT_SECONDS, NO_TIME } from "./elapsed.ts";

/** Why some text is no Duration. */
export interface DurationFault {
  fault: "syntax" | "range" | "unit";
  /** The unit that is unknown; empty where one is missing. */
  unit?: string;
}

/** A run of digits, as far as its value stays within 2^63. */
interface Digits {
  billions: number;
  rest: number;
  /** Ten to the count of digits that were taken. */
  scale: number;
  isCut: boolean;
  /** The index after the whole run. */
  end: number;
}

const BILLION = 1e9;
const CHAR_SMALL_H = 104;
const CHAR_SMALL_M = 109;
const CHAR_SMALL_N = 110;
const CHAR_SMALL_S = 115;
const CHAR_SMALL_U = 117;
const CHAR_MICRO_SIGN = 0xb5;
const CHAR_GREEK_MU = 0x3bc;

/** Reads Go's text for a Duration, or finds the fault that Go would report first. */
export function scanDuration(text: string): Elapsed | DurationFault {
  const first = text.charCodeAt(0);
  let index = first === CHAR_MINUS || first === CHAR_PLUS ? 1 : 0;
  if (index === text.length - 1 && text.charCodeAt(index) === CHAR_ZERO) return NO_TIME;

  let seconds = 0;
  let nanos = 0;
  do {
    const whole = readDigits(text, index);
    if (whole.isCut) return { fault: "range" };
    const hasPoint = whole.end < text.length && text.charCodeAt(whole.end) === CHAR_DOT;
    const fraction = hasPoint ? readDigits(text, whole.end + 1) : undefined;
    const end = (fraction ?? whole).end;
    if (end - index === (hasPoint ? 1 : 0)) return { fault: "syntax" };

    index = skipUnit(text, end);
    const unit = unitNanos(text, end, index);
    if (unit === 0) return { fault: "unit", unit: text.slice(end, index) };

    // A billion of a unit are as many seconds as one is nanoseconds.
    seconds += whole.billions * unit;
    if (unit < NANOS_PER_SECOND) nanos += whole.rest * unit;
    else seconds += whole.rest * (unit / NANOS_PER_SECOND);
    if (fraction) nanos += fractionNanos(fraction, unit);
    if (nanos >= NANOS_PER_SECOND) ({ wholeSeconds: seconds, extraNanos: nanos } = elapsed(seconds, nanos));
    if (isPastLimit(seconds, nanos)) return { fault: "range" };
  } while (index < text.length);

  if (first === CHAR_MINUS) return elapsed(-seconds, -nanos);
  return isPastLimit(seconds, nanos + 1) ? { fault: "range" } : elapsed(seconds, nanos);
}

function isPastLimit(billions: number, rest: number): boolean {
  return billions >= LIMIT_SECONDS && (billions > LIMIT_SECONDS || rest > LIMIT_NANOS);
}

function readDigits(text: string, start: number): Digits {
  let billions = 0;
  let rest = 0;
  let scale = 1;
  let isCut = false;
  let end = start;
  for (; end < text.length; end++) {
    const digit = text.charCodeAt(end) ^ CHAR_ZERO;
    if (digit > 9) break;
    let nextBillions = billions * 10;
    let nextRest = rest * 10 + digit;
    if (nextRest >= BILLION) {
      nextBillions += Math.floor(nextRest / BILLION);
      nextRest %= BILLION;
    }
    isCut ||= isPastLimit(nextBillions, nextRest);
    if (isCut) continue;
    billions = nextBillions;
    rest = nextRest;
    scale *= 10;
  }
  return { billions, rest, scale, isCut, end };
}

/** Go works out a fraction in floats; the same steps give the same nanosecond. */
function fractionNanos({ billions, rest, scale }: Digits, unit: number): number {
  // An even count of billions is an exact float, so the digits are rounded only once.
  const odd = billions & 1;
  return Math.floor(((billions - odd) * BILLION + (odd * BILLION + rest)) * (unit / scale));
}

function skipUnit(text: string, start: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === CHAR_DOT || isDigit(code)) break;
  }
  return end;
}

/** The nanoseconds in the unit from `start` to `end`, or 0 for an unknown one. */
function unitNanos(text: string, start: number, end: number): number {
  const length = end - start;
  const letter = length === 0 ? 0 : text.charCodeAt(start);
  if (length === 1) {
    if (letter === CHAR_SMALL_S) return NANOS_PER_SECOND;
    if (letter === CHAR_SMALL_M) return SECONDS_PER_MINUTE * NANOS_PER_SECOND;
    if (letter === CHAR_SMALL_H) return SECONDS_PER_HOUR * NANOS_PER_SECOND;
  } else if (length === 2 && text.charCodeAt(start + 1) === CHAR_SMALL_S) {
    if (letter === CHAR_SMALL_M) return NANOS_PER_MILLI;
    if (letter === CHAR_SMALL_N) return 1;
    if (letter === CHAR_SMALL_U || letter === CHAR_MICRO_SIGN || letter === CHAR_GREEK_MU) return NANOS_PER_MICRO;
  }
  return 0;
}
