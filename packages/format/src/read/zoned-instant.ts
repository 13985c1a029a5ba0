import { type Disambiguation, fixedZone, type Instant, type Overflow, UTC, type Zone } from "@gotime/core";
import { dayStart, instantAt, instantOf, periodNear, resolveOffset } from "@gotime/core/internal";
import { show } from "@gotime/core/internal/arguments";
import { SECONDS_PER_HOUR } from "@gotime/core/units";
import { isAbbreviation, offsetOfAbbreviation } from "./abbreviation.ts";
import { timeError } from "./parse-error.ts";
import { perQuarterHour } from "./quarter-hours.ts";
import type { Reading } from "./reading.ts";
import { hasOffset } from "./reading.ts";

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
  /** `compatible` by default, under which a date alone is its first instant. */
  disambiguation?: Disambiguation;
}

const zoneOfOffset = /* @__PURE__ */ perQuarterHour((offset) => fixedZone(offset));

/** Places a reading in time, and never guesses. */
export function resolveReading<R = never>(
  text: string,
  reading: Reading,
  options: ParseOptions,
  overflow?: Overflow<R>,
): ZonedInstant<R> {
  const { epochDay, secondOfDay, nanosecond, abbreviation } = reading;
  const { zone } = options;
  let offset = 0;
  let found = UTC;
  if (!hasOffset(reading) && !abbreviation) {
    if (!zone) throw timeError(text, "it has no offset, so pass { zone }", text.length, "missing-zone");
    const { disambiguation = "compatible" } = options;
    if (!reading.hasClock && disambiguation === "compatible")
      return { instant: instantOf(dayStart(epochDay, zone), overflow), zone };
    offset = resolveOffset(zone, epochDay, secondOfDay, disambiguation);
    found = zone;
  } else if (reading.offset || !reading.isUtc) {
    offset = reading.offset ?? explain(reading, options) ?? refuseAbbreviation(text, abbreviation, zone);
    if (zone && agrees(zone, reading, offset)) found = zone;
    else found = abbreviation ? fixedZone(offset, abbreviation) : zoneOfOffset(offset);
  }
  return { instant: instantAt(epochDay, secondOfDay - offset, nanosecond, overflow), zone: found };
}

function agrees(zone: Zone, { epochDay, secondOfDay, abbreviation }: Reading, offset: number): boolean {
  const period = periodNear(zone, epochDay, secondOfDay - offset);
  return period.offset === offset && (!abbreviation || period.abbreviation === abbreviation);
}

/** The offset of a reading's abbreviation, if the caller's zone or the word itself tells. */
export function explain(reading: Reading, { zone, disambiguation = "compatible" }: ParseOptions): number | undefined {
  const { abbreviation } = reading;
  const offset = zone && offsetOfAbbreviation(zone, reading, disambiguation);
  if (offset !== undefined) return offset;
  if (abbreviation === "GMT") return 0;
  // Where a zone has no name for its time, its abbreviation is the offset in hours, as in "+03".
  return /^[+-](\d\d|0000)$/.test(abbreviation) ? Number(abbreviation) * SECONDS_PER_HOUR + 0 : undefined;
}

/** Throws the error for an abbreviation that nothing explains. */
export function refuseAbbreviation(text: string, abbreviation: string, zone: Zone | undefined): never {
  throw timeError(text, whyUnexplained(abbreviation, zone), text.lastIndexOf(abbreviation), "unknown-abbreviation");
}

function whyUnexplained(abbreviation: string, zone: Zone | undefined): string {
  const word = show(abbreviation);
  if (zone)
    return `${zone.name} does not say what ${word} is${zone.offsetsOf?.(abbreviation).length ? " around that date" : ""}`;
  return isAbbreviation(abbreviation)
    ? `pass a { zone } that says what ${word} is`
    : `${word} is not a zone or an abbreviation of one`;
}
