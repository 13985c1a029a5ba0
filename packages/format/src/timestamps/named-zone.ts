import { type Disambiguation, fixedZone, type Instant, type Overflow, type Zone } from "@gotime/core";
import { dayStart, instantAt, instantOf, offsetsOfWallTime, resolveOffset } from "@gotime/core/internal";
import { checkZone, show } from "@gotime/core/internal/arguments";
import { offsetText } from "@gotime/core/internal/encoding";
import { SECONDS_PER_MINUTE } from "@gotime/core/units";
import { timeError } from "../read/parse-error.ts";
import type { Stamp } from "./grammar/stamp.ts";

/** Finds a zone by its name. For an unknown one it throws a `RangeError`, or gives `undefined`. */
export type ZoneLoader = (name: string) => Zone | undefined;

/** The zone that `text` names, or gives as an offset in brackets. */
export function loadNamedZone(text: string, name: string | number, loadZone: ZoneLoader): Zone {
  if (typeof name === "number") return fixedZone(name);
  let zone: Zone | undefined;
  let cause: RangeError | undefined;
  try {
    zone = loadZone(name);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    cause = error;
  }
  if (zone === undefined)
    throw Object.assign(timeError(text, `unknown time zone ${show(name)}`, text.lastIndexOf(name), "unknown-zone"), {
      cause,
    });
  checkZone("the result of loadZone", zone);
  return zone;
}

/** The instant of a stamp in the zone that it names, by Temporal's rules. */
export function instantInZone<R>(
  text: string,
  stamp: Stamp,
  zone: Zone,
  disambiguation: Disambiguation,
  overflow: Overflow<R> | undefined,
): Instant | R {
  const { epochDay, secondOfDay, nanosecond, offset: written, offsetNanos } = stamp;
  const at = (offset: number): Instant | R => instantAt(epochDay, secondOfDay - offset, nanosecond, overflow);
  if (!stamp.hasClock) return instantOf(dayStart(epochDay, zone), overflow);
  if (written === undefined) return at(stamp.isUtc ? 0 : resolveOffset(zone, epochDay, secondOfDay, disambiguation));
  if (stamp.isNegativeZero) return at(0);

  const { offsets } = offsetsOfWallTime(zone, epochDay, secondOfDay);
  const meant = offsets.filter((offset) =>
    offsetNanos === undefined ? roundToMinute(offset) === written : offset === written && offsetNanos === 0,
  );
  // In a fold of a few seconds, both offsets round to the same minute.
  if (meant.length > 0)
    return at(meant.length > 1 ? resolveOffset(zone, epochDay, secondOfDay, disambiguation) : (meant[0] as number));
  const truth = offsets.length > 0 ? `is at ${offsets.map(offsetText).join(" or ")} then` : "skips that time";
  throw timeError(text, `its offset contradicts the zone ${zone.name}, which ${truth}`, text.length, "zone-conflict");
}

/** An offset as Temporal writes it. */
export function roundToMinute(offset: number): number {
  return Math.sign(offset) * Math.round(Math.abs(offset) / SECONDS_PER_MINUTE) * SECONDS_PER_MINUTE;
}
