import { show } from "@gotime/core/internal/arguments";
import { isDigit, readOffset } from "@gotime/core/internal/encoding";
import { CHAR_DOT, SECONDS_PER_HOUR } from "@gotime/core/units";
import type { Scanner } from "./scanner.ts";
import type { Stamp } from "./stamp.ts";

/** An abbreviation, `GMT+2` or `America/New_York`. */
const ZONE_WORD = /[a-z][\w+:/-]*/iy;
const OFFSET_CHARACTERS = /[+-][\d:]*/y;
const UTC_WITH_OFFSET = /^(?:GMT|UTC?)(?=[+-])/i;

/** The obsolete names of RFC 5322, in hours. It says that its military letters cannot be trusted. */
const MAIL_ZONES: Readonly<Record<string, number>> = {
  UT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
};

/**
 * Reads a zone into `stamp`, if one comes next.
 *
 *     zone = offset | "Z" | "UTC" | word      +07:00, EST, GMT+2, Europe/Paris
 */
export function readZone(scanner: Scanner, stamp: Stamp): void {
  stamp.abbreviationIndex = scanner.index;
  if (scanner.isAt("+-")) scanOffset(scanner, stamp);
  else setZoneWord(stamp, scanner.match(ZONE_WORD));
}

/**
 * Reads a zone that stands apart from a year-first time, as in Go's `Time.String()`, where a name may be any text.
 *
 *     spaced-zone = (offset [" " name] | name) [" m=" seconds]      -0700 MST m=+0.5
 */
export function readSpacedZone(scanner: Scanner, stamp: Stamp): void {
  if (scanner.isAt("+-")) {
    scanOffset(scanner, stamp);
    if (!scanner.skipSpaces()) return;
  }
  stamp.abbreviationIndex = scanner.index;
  setZoneWord(stamp, scanner.token());
  // The monotonic reading means nothing outside the process that wrote it.
  if (!scanner.skipWord(" m=")) return;
  const isReading =
    scanner.sign() !== 0 && scanner.digits(1, Infinity) >= 0 && scanner.peek() === CHAR_DOT && scanner.fraction() >= 0;
  if (!isReading) scanner.fail("expected a monotonic reading such as m=+0.5");
}

function setZoneWord(stamp: Stamp, word: string): void {
  if (word === "UTC" || word === "Z" || word === "z") stamp.isUtc = true;
  else stamp.abbreviation = word;
}

/**
 * Reads an offset into `stamp`. Its hour has two digits, unless a colon follows or `minHourDigits` allows one.
 *
 *     offset = sign hour [[":"] minute [[":"] second [fraction]]]      +07, -0700, +5:30, -04:56:02
 */
export function scanOffset(scanner: Scanner, stamp: Stamp, minHourDigits = 2): void {
  const hasShortHour = !isDigit(scanner.peek(2)) && (minHourDigits === 1 || scanner.isAt(":", 2));
  const written = scanner.match(OFFSET_CHARACTERS);
  const text = hasShortHour ? `${written[0]}0${written.slice(1)}` : written;
  const hasColons = text.includes(":");
  const offset = readOffset(text, 0, text.length, hasColons);
  if (offset === "shape") scanner.fail("expected an offset such as -07:00");
  if (typeof offset === "string") scanner.fail(`offset ${offset} out of range`);
  if (text.length > "+07:00".length) stamp.offsetNanos = ((text[0] === "-" ? -1 : 1) * scanner.exactFraction()) | 0;
  stamp.offset = offset;
}

/** Gives a word that the caller's zone does not explain the meaning that it has by itself, if it has one. */
export function explainZoneWord(scanner: Scanner, stamp: Stamp, isMail: boolean): void {
  const word = stamp.abbreviation;
  const name = word.toUpperCase();
  const prefix = UTC_WITH_OFFSET.exec(word)?.[0];
  if (prefix) {
    const start = stamp.abbreviationIndex;
    scanner.index = start + prefix.length;
    scanOffset(scanner, stamp, 1);
    if (scanner.index !== start + word.length) scanner.fail(`${show(word)} is no offset such as GMT+2`);
    stamp.abbreviation = "";
  } else if (name === "UTC" || name === "GMT") {
    stamp.abbreviation = "";
    setZoneWord(stamp, name);
  } else if (isMail && Object.hasOwn(MAIL_ZONES, name)) {
    stamp.abbreviation = name;
    stamp.offset = (MAIL_ZONES[name] as number) * SECONDS_PER_HOUR;
  }
}
