import * as time from "@gotime/compat-go";
import { type Disambiguation, type Instant, saturate, type Zone } from "@gotime/core";
import { between, Duration } from "@gotime/duration";
import { ParseError, parseTimestamp, parseUnix, type UnixUnit } from "@gotime/format";
import type { DateStamp, UnixStamp } from "./stamp.ts";

/** Threads write their lines a little out of order; a longer step back means that the clocks went back. */
const JITTER = Duration.minutes(1);
const FINER_UNITS: Record<number, UnixUnit> = { 13: "milliseconds", 16: "microseconds", 19: "nanoseconds" };

/** A Unix number counts seconds, unless a finer unit puts it between 2001 and 2096. */
export function readUnix({ count }: UnixStamp): Instant {
  const whole = /^-?([123]\d*)/.exec(count)?.[1] ?? "";
  return parseUnix(count, FINER_UNITS[whole.length] ?? "seconds", saturate);
}

/** What the rest of a log says about one of its dates. */
export interface DateContext {
  assume: Zone;
  year: string;
  previous: Instant | undefined;
  /** Hears of a wall time that the clocks skipped. */
  onGap(problem: string): void;
}

/** The time of a date. It throws if that is no real time. */
export function readDate(stamp: DateStamp, { assume, year, previous, onGap }: DateContext): Instant {
  const text = textOf(stamp, year);
  const zone = isZoneName(stamp.zone) ? time.ToZone(time.LoadLocation(stamp.zone)) : assume;
  const read = (disambiguation: Disambiguation): Instant =>
    parseTimestamp(text, { zone, disambiguation, overflow: saturate }).instant;
  try {
    return read("reject");
  } catch (error) {
    // Any other error means that the clocks skipped this time, or showed it twice.
    if (error instanceof ParseError) throw error;
  }
  const [earlier, later] = [read("earlier"), read("later")];
  if (earlier.equals(read("compatible"))) return sideOfFold(earlier, later, previous);
  onGap(`${text} does not exist in ${zone.name}`);
  return later;
}

function isZoneName(zone: string): boolean {
  return zone.includes("/");
}

/** As in Go, digits finer than a nanosecond are cut off. AM or PM says nothing about an hour such as 0 or 17. */
function textOf({ month, day, hour, minute, second, fraction, meridiem, zone }: DateStamp, year: string): string {
  const date = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const clock = `${hour.padStart(2, "0")}:${minute}:${second}${fraction && `.${fraction.slice(0, 9)}`}`;
  const half = meridiem && Number(hour) >= 1 && Number(hour) <= 12 ? ` ${meridiem.charAt(0).toUpperCase()}M` : "";
  const zoneText = zone === "" || isZoneName(zone) ? "" : !half && /^(?:[+-]\d\d|Z$)/.test(zone) ? zone : ` ${zone}`;
  return `${date} ${clock}${half}${zoneText}`;
}

/**
 * Where clocks go back, a wall time happens twice. A log runs forward, so it is the first of the two, unless the line
 * before it shows that the first is over.
 */
function sideOfFold(first: Instant, second: Instant, previous: Instant | undefined): Instant {
  const isOver = (at: Instant): boolean =>
    previous !== undefined && Duration.compare(between(at, previous, saturate), JITTER) > 0;
  return isOver(first) && !isOver(second) ? second : first;
}
