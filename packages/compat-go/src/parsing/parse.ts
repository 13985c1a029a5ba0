import { type Moment, momentAt, periodAtMoment } from "@gotime/core/internal";
import { SECONDS_PER_HOUR } from "@gotime/core/units";
import type { CheckedLayout } from "@gotime/format";
import {
  offsetsOfAbbreviation,
  type Reading,
  readByGoRules,
  readLayout,
  splitIntoBytes,
} from "@gotime/format/internal";
import { checkLocation, FixedZone, Local, type Location, UTC, unnamedZone } from "../location/location.ts";
import { newTime, type Time, timeInRange } from "../time/time.ts";
import { momentOfWallTime } from "../time/wall-clock.ts";
import { ParseError } from "./parse-error.ts";

/**
 * Reads `value` by a Go layout, or throws a `ParseError`. As in Go, a time with no zone is in UTC, an offset or
 * abbreviation that `Local` has gives `Local`, and an unknown abbreviation is taken to mean UTC. Missing fields come
 * from 0000-01-01T00:00:00, and digits finer than a nanosecond are cut off.
 *
 * @example
 * time.Parse(time.DateOnly, "2009-11-10").Unix(); // 1257811200n
 * time.Parse(time.DateOnly, "2009-13-10"); // throws ParseError: parsing time "2009-13-10": month out of range
 */
export function Parse<L extends string>(layout: CheckedLayout<L>, value: string): Time {
  return place(read(layout, value), UTC, Local);
}

/**
 * Like `Parse`, but `loc` is the zone of a time that has none, and the one in which offsets and abbreviations are
 * looked up. A wall time that `loc` skips or repeats is resolved as in `time.Date`.
 *
 * @example
 * const t = time.ParseInLocation(time.DateTime, "2026-07-01 12:00:00", time.LoadLocation("Europe/Berlin"));
 * t.Format(time.RFC3339); // "2026-07-01T12:00:00+02:00"
 */
export function ParseInLocation<L extends string>(layout: CheckedLayout<L>, value: string, loc: Location): Time {
  checkLocation(loc, "Date");
  return place(read(layout, value), loc, loc);
}

function read(layout: string, value: string): Reading {
  const reading = readByGoRules(layout, value);
  return "problem" in reading ? readAsBytes(layout, value) : reading;
}

/** Beyond ASCII, Go's verdict on text that does not fit depends on its bytes. */
function readAsBytes(layout: string, value: string): Reading {
  const fields = { Layout: splitIntoBytes(layout), Value: splitIntoBytes(value) };
  const reading = readLayout(fields.Layout, fields.Value);
  if (!("problem" in reading)) return reading;
  const { element, index, problem } = reading;
  const error = new ParseError({
    ...fields,
    LayoutElem: element,
    ValueElem: fields.Value.slice(index),
    Message: problem && `: ${problem}`,
  });
  const hint = hintFor(layout, value);
  throw hint ? Object.defineProperty(error, "hint", { value: hint }) : error;
}

/** Names what Intl writes and Go does not read. */
function hintFor(layout: string, value: string): string | undefined {
  const advice = "or use parse() of @gotime/format, which reads it";
  for (const [space, name] of [
    ["\u202f", "narrow no-break space (U+202F)"],
    ["\u00a0", "no-break space (U+00A0)"],
  ] as const) {
    if (value.includes(space) && !layout.includes(space))
      return `the text has a ${name}: replace it with a space, ${advice}`;
    if (layout.includes(space) && !value.includes(space)) return `the layout has a ${name}, and the text does not`;
  }
  const month =
    /Jan(?!uary|\.)/.test(layout) &&
    /\b(?:sept|ju(?:ne|ly))\b\.?|\b(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)\./i.exec(value)?.[0];
  return month ? `Go reads a short month as three letters with no dot: shorten "${month}", ${advice}` : undefined;
}

function place(reading: Reading, fallback: Location, known: Location): Time {
  const { epochDay, secondOfDay, nanosecond, offset, abbreviation } = reading;
  if (reading.isUtc) return timeInRange(momentAt(epochDay, secondOfDay, nanosecond), UTC);
  if (offset !== undefined) {
    const moment = momentAt(epochDay, secondOfDay - offset, nanosecond);
    return timeInRange(moment, locationOfOffset(moment, offset, abbreviation, known));
  }
  if (abbreviation !== "") return placeByAbbreviation(reading, known);
  return newTime(momentOfWallTime(fallback.zone, epochDay, secondOfDay, nanosecond), fallback);
}

function placeByAbbreviation(reading: Reading, known: Location): Time {
  const { epochDay, secondOfDay, nanosecond, abbreviation } = reading;
  const [offset] = offsetsOfAbbreviation(known.zone, reading);
  if (offset !== undefined) return newTime(momentAt(epochDay, secondOfDay - offset, nanosecond), known);
  // Go reads the fields as UTC even after "GMT+3", and only shows them at that offset.
  const hours = abbreviation.startsWith("GMT") ? Number(abbreviation.slice(3)) : 0;
  return newTime(momentAt(epochDay, secondOfDay, nanosecond), FixedZone(abbreviation, hours * SECONDS_PER_HOUR));
}

/** `known` if it has this offset at `moment`, and this abbreviation if there is one; else a fixed zone. */
export function locationOfOffset(moment: Moment, offset: number, abbreviation: string, known: Location): Location {
  const period = periodAtMoment(known.zone, moment);
  if (period.offset === offset && (abbreviation === "" || abbreviation === period.abbreviation)) return known;
  return abbreviation === "" ? unnamedZone(offset) : FixedZone(abbreviation, offset);
}
