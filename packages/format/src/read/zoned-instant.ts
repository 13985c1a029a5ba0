import { type Disambiguation, fixedZone, type Instant, type Overflow, UTC, type Zone } from "@gotime/core";
import { instantAt, periodNear, resolveOffset, show } from "@gotime/core/internal";
import { SECONDS_PER_HOUR } from "@gotime/core/units";
import { offsetsOfAbbreviation } from "./abbreviation.ts";
import { ParseError } from "./parse-error.ts";
import type { Reading } from "./reading.ts";

/** What a parser found. */
export interface ZonedInstant<R = never> {
  /** The time, or what the overflow policy gave. */
  instant: Instant | R;
  /** UTC for `Z`; the zone of the options where it agrees with the text; else a fixed zone with the text's offset. */
  zone: Zone;
}

/** How to read text that does not give its offset. */
export interface ParseOptions {
  /** The zone of a time with no offset, and the one that explains abbreviations. There is no default. */
  zone?: Zone;
  /** `compatible` by default. */
  disambiguation?: Disambiguation;
}

/** Places a reading in time, and never guesses. */
export function resolveReading<R = never>(
  text: string,
  reading: Reading,
  options: ParseOptions,
  overflow?: Overflow<R>,
): ZonedInstant<R> {
  const { epochDay, secondOfDay, nanosecond, abbreviation } = reading;
  const { zone, disambiguation = "compatible" } = options;
  const at = (offset: number, found: Zone): ZonedInstant<R> => ({
    instant: instantAt(epochDay, secondOfDay - offset, nanosecond, overflow),
    zone: found,
  });

  if (reading.isUtc && !reading.offset) return at(0, UTC);
  if (reading.offset === undefined && !abbreviation) {
    if (!zone) throw new ParseError(`parsing time ${show(text)}: it has no offset, so pass { zone }`, text.length);
    return at(resolveOffset(zone, epochDay, secondOfDay, disambiguation), zone);
  }
  const offset = reading.offset ?? explain(text, reading, zone);
  const period = zone && periodNear(zone, epochDay, secondOfDay - offset);
  const agrees = period?.offset === offset && (!abbreviation || period.abbreviation === abbreviation);
  return at(offset, agrees ? (zone as Zone) : fixedZone(offset, abbreviation || undefined));
}

function explain(text: string, reading: Reading, zone: Zone | undefined): number {
  const { abbreviation } = reading;
  const offsets = zone ? offsetsOfAbbreviation(zone, reading) : [];
  if (new Set(offsets).size === 1) return offsets[0] as number;
  if (abbreviation === "GMT") return 0;
  // Where a zone has no name for its time, its abbreviation is the offset in hours, as in "+03".
  if (/^[+-](\d\d|0000)$/.test(abbreviation)) return Number(abbreviation) * SECONDS_PER_HOUR + 0;
  const reason = zone
    ? `${zone.name} does not say what ${show(abbreviation)} is`
    : `pass a { zone } that says what ${show(abbreviation)} is`;
  throw new ParseError(`parsing time ${show(text)}: ${reason}`, text.lastIndexOf(abbreviation));
}
