import * as time from "@gotime/compat-go";
import { type Disambiguation, saturate, type Zone } from "@gotime/core";
import { parseTimestamp, parseUnix, type UnixUnit } from "@gotime/format";
import { type Moment, momentOf, NANOS_PER_SECOND, secondsBetween } from "../moment.ts";
import type { DateStamp, UnixStamp } from "./stamp.ts";

/** Threads write their lines a little out of order; a longer step back means that the clocks went back. */
const JITTER_SECONDS = 60;
const LAST_SECOND = 59;
const CHAR_ZERO = 0x30;
const FINER_UNITS: Record<number, UnixUnit> = { 13: "milliseconds", 16: "microseconds", 19: "nanoseconds" };

/** A Unix number counts seconds, unless a finer unit puts it between 2001 and 2096. */
export function readUnix({ count }: UnixStamp): Moment {
  const whole = /^-?([123]\d*)/.exec(count)?.[1] ?? "";
  return momentOf(parseUnix(count, FINER_UNITS[whole.length] ?? "seconds", saturate));
}

/** Reads the dates of one log. A busy log has many in each minute, so what they share is parsed once. */
export class DateReader {
  readonly #assume: Zone;
  readonly #onGap: (problem: string) => void;
  readonly #zones = new Map<string, Zone>();
  /** The last minute, and its start in Unix seconds unless it is a strange one. */
  #minute: { stamp: DateStamp; year: string; start: number | undefined } | undefined;

  /** `onGap` hears of a wall time that the clocks skipped. */
  constructor(assume: Zone, onGap: (problem: string) => void) {
    this.#assume = assume;
    this.#onGap = onGap;
  }

  /** The time of a stamp in `year`. It throws if that is no real time. */
  read(stamp: DateStamp, year: string, previous: Moment | undefined): Moment {
    if (this.#minute?.year !== year || !isSameMinute(this.#minute.stamp, stamp))
      this.#minute = { stamp, year, start: this.#startOfMinute(stamp, year) };
    const { start } = this.#minute;
    const second = Number(stamp.second);
    const nanos = nanosOf(stamp.fraction);
    if (start !== undefined && second <= LAST_SECOND) return { seconds: start + second, nanos };

    const at = (disambiguation: Disambiguation): Moment => this.#parse(stamp, year, disambiguation);
    const [earlier, later] = [at("earlier"), at("later")];
    if (secondsBetween(earlier, at("compatible")) === 0) return sideOfFold(earlier, later, previous);
    this.#onGap(`${textOf(stamp, year)} does not exist in ${this.#zoneOf(stamp).name}`);
    return later;
  }

  /** Nothing if the minute is no real time, lies too far off for a number, or has to do with a change of offset. */
  #startOfMinute(stamp: DateStamp, year: string): number | undefined {
    try {
      const first = this.#parse({ ...stamp, second: "00", fraction: "" }, year, "reject").seconds;
      const last = this.#parse({ ...stamp, second: `${LAST_SECOND}`, fraction: "" }, year, "reject").seconds;
      return last - first === LAST_SECOND ? first : undefined;
    } catch {
      return undefined;
    }
  }

  #parse(stamp: DateStamp, year: string, disambiguation: Disambiguation): Moment {
    const options = { zone: this.#zoneOf(stamp), disambiguation, overflow: saturate };
    return momentOf(parseTimestamp(textOf(stamp, year), options).instant);
  }

  #zoneOf({ zone: name }: DateStamp): Zone {
    if (!isZoneName(name)) return this.#assume;
    const zone = this.#zones.get(name) ?? time.ToZone(time.LoadLocation(name));
    this.#zones.set(name, zone);
    return zone;
  }
}

function isSameMinute(a: DateStamp, b: DateStamp): boolean {
  const isSameClock = a.minute === b.minute && a.hour === b.hour && a.meridiem === b.meridiem;
  return isSameClock && a.day === b.day && a.month === b.month && a.zone === b.zone;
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

function nanosOf(fraction: string): number {
  let nanos = 0;
  for (let index = 0, unit = NANOS_PER_SECOND / 10; index < fraction.length && unit >= 1; index++, unit /= 10)
    nanos += (fraction.charCodeAt(index) - CHAR_ZERO) * unit;
  return nanos;
}

/**
 * Where clocks go back, a wall time happens twice. A log runs forward, so it is the first of the two, unless the line
 * before it shows that the first is over.
 */
function sideOfFold(first: Moment, second: Moment, previous: Moment | undefined): Moment {
  const isOver = (at: Moment): boolean => previous !== undefined && secondsBetween(at, previous) > JITTER_SECONDS;
  return isOver(first) && !isOver(second) ? second : first;
}
