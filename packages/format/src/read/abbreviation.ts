import type { Disambiguation, Zone, ZonePeriod } from "@gotime/core";
import { nextPeriod, periodNear, previousPeriod, resolveOffset, secondsPast } from "@gotime/core/internal";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "@gotime/core/units";
import type { Reading } from "./reading.ts";

/** How many days either side of a time to look, in a zone that does not list its abbreviations. */
const PROBED_DAYS = [0, -1, 1, -91, 91, -182, 182];
/** A zone explains an abbreviation that it used within this long of the date, such as `EST` in July. */
const NEARBY_SECONDS = 366 * SECONDS_PER_DAY;

/** The obsolete names of RFC 5322, in hours. It says that its military letters cannot be trusted. */
// biome-ignore format: one name a line would hide the list
const MAIL_ZONES: Readonly<Record<string, number>> = {
  UT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7,
};

/** The offset that RFC 5322 gives an abbreviation, if it has that one. */
export function offsetInMail(abbreviation: string): number | undefined {
  return Object.hasOwn(MAIL_ZONES, abbreviation) ? (MAIL_ZONES[abbreviation] as number) * SECONDS_PER_HOUR : undefined;
}

/** By Go's rule, the offsets that the abbreviation has ever stood for in `zone`: one, if it was in force at that time. */
export function offsetsOfAbbreviation(zone: Zone, { abbreviation, epochDay, secondOfDay }: Reading): readonly number[] {
  const offsets =
    zone.offsetsOf?.(abbreviation) ??
    PROBED_DAYS.map((days) => periodNear(zone, epochDay + days, secondOfDay))
      .filter((period) => period.abbreviation === abbreviation)
      .map((period) => period.offset);
  for (const offset of offsets) {
    const period = periodNear(zone, epochDay, secondOfDay - offset);
    if (period.abbreviation === abbreviation) return [period.offset];
  }
  return offsets;
}

/**
 * The offset that the abbreviation of `reading` stood for in `zone` around that date. Failing that, it is the only one
 * that it has ever had there, unless RFC 5322 gives it another: `MST` in Moscow is no longer the summer time of 1917.
 */
export function offsetOfAbbreviation(zone: Zone, reading: Reading, disambiguation: Disambiguation): number | undefined {
  const { abbreviation, epochDay, secondOfDay } = reading;
  const offsetBy = (choice: Disambiguation): number => resolveOffset(zone, epochDay, secondOfDay, choice);
  const earlier = periodNear(zone, epochDay, secondOfDay - offsetBy("earlier"));
  const later = periodNear(zone, epochDay, secondOfDay - offsetBy("later"));
  // Where both sides of a gap or a fold have this name, it does not tell them apart.
  if (earlier.abbreviation === abbreviation && later.abbreviation === abbreviation) return offsetBy(disambiguation);

  const nearest = nearestPeriodCalled(zone, earlier, reading);
  if (nearest) return nearest.offset;
  const [offset, other] = new Set(zone.offsetsOf?.(abbreviation));
  // Before the zone's history, where the year 0 of text with no date lies, no use of the name is an old one.
  const isOverruled = earlier.start.isFinite && (offsetInMail(abbreviation) ?? offset) !== offset;
  return other === undefined && !isOverruled ? offset : undefined;
}

function nearestPeriodCalled(
  zone: Zone,
  period: ZonePeriod,
  { abbreviation, epochDay, secondOfDay }: Reading,
): ZonePeriod | undefined {
  let [before, after] = [period, period];
  while (before.abbreviation !== abbreviation && after.abbreviation !== abbreviation) {
    const secondsBack = -secondsPast(before.start, period.offset, epochDay, secondOfDay);
    const secondsOn = secondsPast(after.end, period.offset, epochDay, secondOfDay);
    if (Math.min(secondsBack, secondsOn) > NEARBY_SECONDS) return undefined;
    if (secondsBack < secondsOn) before = previousPeriod(zone, before);
    else after = nextPeriod(zone, after);
  }
  return before.abbreviation === abbreviation ? before : after;
}

/** Whether a word has the shape of an abbreviation: `EST`, `ChST`, `+0330` or `GMT+3`. */
export function isAbbreviation(word: string): boolean {
  return /^(?:(?:[A-Z][A-Za-z]{0,4})?[A-Z]|(?:GMT|UTC?)?[+-][\d:]{1,8})$/.test(word);
}
