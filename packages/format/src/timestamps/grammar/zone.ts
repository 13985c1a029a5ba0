import { show } from "@gotime/core/internal/arguments";
import { isDigit, isZoneName, offsetText, readOffset } from "@gotime/core/internal/encoding";
import { CHAR_DOT, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { isAbbreviation, offsetInMail } from "../../read/abbreviation.ts";
import type { Scanner } from "./scanner.ts";
import { emptyStamp, type Stamp } from "./stamp.ts";

/** An abbreviation, `GMT+2` or `America/New_York`. */
const ZONE_WORD = /[a-z][\w+:/-]*/iy;
const OFFSET_CHARACTERS = /[+-][\d:]*/y;
const UTC_WITH_OFFSET = /^(?:GMT|UTC?)(?=[+-])/i;

/**
 * Go lets a program call a fixed zone anything, and `Time.String()` writes that name after the offset. The pattern is
 * text, since V8 would look up the Unicode properties of a literal at startup.
 */
const GO_ZONE_NAME = "^(?:[a-z\\p{Lu}][\\p{L}\\p{M}\\w+:.'−±-]*(?<!\\.)|\\p{Script=Han}{2,}|мск)$";
/** An abbreviation in lower case. */
const TYPED_ABBREVIATION = /^(?:[a-z]{2,3}t|utc)$/;
/** Words that would change the time, whatever their shape. */
const TIME_WORD =
  /^(?:(?=..$).?[午晚早晨夜夕朝宵昨明今前后後].?|[ap](?:\.?m)?|nachm|vorm|b\.?c(?:\.?e)?|be|ah|noon|(?:mid|to)?night|morning|afternoon|evening|yesterday|tomorrow|ago|earlier|later|last|next|past)$/i;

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
 * Reads a zone that stands apart from a year-first time, as in Go's `Time.String()`.
 *
 *     spaced-zone = (offset [" " name] | name) [" m=" seconds]      -0700 MST m=+0.5
 */
export function readSpacedZone(scanner: Scanner, stamp: Stamp): void {
  const start = scanner.index;
  if (scanner.isAt("+-")) scanOffset(scanner, stamp);
  const hasGoOffset = scanner.index - start === "-0700".length && !scanner.isAt(":", -3);
  if ((scanner.index > start && !scanner.skipBlanks()) || scanner.isAt("[(")) return;

  stamp.abbreviationIndex = scanner.index;
  const word = scanner.token();
  if (stamp.offset !== undefined) checkNameOfOffset(scanner, stamp, word, hasGoOffset);
  setZoneWord(stamp, word);
  // The monotonic reading means nothing outside the process that wrote it.
  if (!scanner.skipWord(" m=")) return;
  const isReading =
    scanner.sign() !== 0 && scanner.digits(1, Infinity) >= 0 && scanner.peek() === CHAR_DOT && scanner.fraction() >= 0;
  if (!isReading) scanner.fail("expected a monotonic reading such as m=+0.5");
}

/** The offset settles the time, so a word after it must be one that could not change it. */
function checkNameOfOffset(
  scanner: Scanner,
  { offset, abbreviationIndex }: Stamp,
  word: string,
  hasGoOffset: boolean,
): void {
  if (hasGoOffset && isNumberOfOffset(word, Number(offset))) return;
  const end = scanner.index;
  const prefix = UTC_WITH_OFFSET.exec(word)?.[0] ?? "";
  scanner.index = abbreviationIndex + prefix.length;
  if (scanner.isAt("+-") && (!prefix || isAbbreviation(word))) {
    const named = emptyStamp();
    scanOffset(scanner, named, 1);
    // Go's text leaves out the seconds of an offset, and POSIX writes eight hours east as GMT-8.
    const isSame = (other: number): boolean => Math.abs(other - Number(offset)) < SECONDS_PER_MINUTE;
    // A program that divides by 3600 calls +0530 UTC+5.
    const isItsHour = named.offset === Number(offset) - (Number(offset) % SECONDS_PER_HOUR);
    const isGoName = hasGoOffset && (isItsHour || (prefix !== "" && isSame(-Number(named.offset))));
    const agrees = isSame(Number(named.offset)) || isGoName;
    if (!agrees || scanner.index !== end) scanner.fail("it has two offsets that differ");
  } else {
    const isName =
      isAbbreviation(word) ||
      TYPED_ABBREVIATION.test(word) ||
      (word.includes("/") ? isZoneName(word) : hasGoOffset && new RegExp(GO_ZONE_NAME, "u").test(word));
    if (!isName || TIME_WORD.test(word))
      scanner.fail(`only a zone's abbreviation may follow the offset, got ${show(word)}`);
  }
  scanner.index = end;
}

/** A program may call a fixed zone by a number of its own, or by its offset: `28800`, `480`, `8h` or `08:00`. */
function isNumberOfOffset(word: string, offset: number): boolean {
  const isOffset = [1, SECONDS_PER_MINUTE, SECONDS_PER_HOUR].some((unit) => Number(word) * unit === offset);
  const isSpelled = word === `${offset / SECONDS_PER_HOUR}h` || `+${word.padStart(5, "0")}` === offsetText(offset);
  return /^\d{1,3}$/.test(word) || isSpelled || (isOffset && /^[+-]?[\d.]+$/.test(word));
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
  stamp.isNegativeZero = offset === 0 && text[0] === "-" && !stamp.offsetNanos;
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
    if (scanner.index !== start + word.length) scanner.fail(`${show(word)} is not an offset such as GMT+2`);
    stamp.abbreviation = "";
  } else if (name === "UTC" || name === "GMT") {
    stamp.abbreviation = "";
    setZoneWord(stamp, name);
  } else if (isMail && offsetInMail(name) !== undefined) {
    stamp.abbreviation = name;
    stamp.offset = offsetInMail(name);
  }
}
