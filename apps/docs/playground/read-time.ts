import { type Instant, type Overflow, UTC, type Zone } from "@gotime/core";
import { parseTimestamp, parseUnix, type UnixUnit } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { attempt, type Outcome } from "./attempt.ts";

export const UNIX_UNITS: readonly UnixUnit[] = ["seconds", "milliseconds", "microseconds", "nanoseconds"];

/** A time that the user gave. */
export interface TimeRead {
  instant: Instant;
  /** How the text was understood. */
  note: string;
  /** Whether the text lay past a bound, which `instant` then is. */
  isSaturated: boolean;
}

const NUMBER = /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** What logfmt and JSON put before a value. */
const KEY = /^(?:[a-z_@][\w.]*=|"[a-z_@][\w.]*": *)/i;
/** How logs and JSON wrap a value. */
const WRAPPED = /^(?:"(.*)"|'(.*)'|`(.*)`|“(.*)”|\[(.*)\]|\((.*)\))[,;]?$/s;
/** As seconds this is the year 5138, and as milliseconds 1973. */
const FIRST_OF_NEXT_UNIT = 1e11;

/** The zone of a name; no name is UTC. */
export function readZone(name: string): Outcome<Zone> {
  return attempt(() => (name.trim() ? loadZone(name.trim()) : UTC));
}

/**
 * Reads a timestamp, in `zone` if it has no offset, or a Unix number, whose unit is guessed unless `unit` names one.
 * Either may stand in quotes or brackets, and after a key.
 */
export function readTime(pasted: string, zone: Zone, unit = ""): Outcome<TimeRead> {
  const text = unwrap(unwrap(pasted.trim().replaceAll('\\"', '"').replace(KEY, "")));
  let isSaturated = false;
  const overflow: Overflow<never> = (bound) => {
    isSaturated = true;
    return bound;
  };
  const noteOf = (form: string): string => `Read as ${form}${isSaturated ? ", and cut to the nearest bound" : ""}.`;

  return attempt(() => {
    if (!NUMBER.test(text)) {
      const read = parseTimestamp(text, { zone, overflow, loadZone });
      return { instant: read.instant, note: noteOf(`a timestamp in ${read.zone.name}`), isSaturated };
    }
    const chosen = UNIX_UNITS.find((name) => name === unit);
    const used = chosen ?? likelyUnit(Number(text));
    const instant = parseUnix(text, used, overflow);
    return { instant, note: noteOf(`Unix ${used}, ${chosen ? "as chosen" : "going by its size"}`), isSaturated };
  }, text);
}

function unwrap(text: string): string {
  return (WRAPPED.exec(text.trim())?.slice(1).join("") ?? text).trim();
}

function likelyUnit(count: number): UnixUnit {
  return UNIX_UNITS.find((_, index) => Math.abs(count) < FIRST_OF_NEXT_UNIT * 1000 ** index) ?? "nanoseconds";
}
