import { type Instant, type Overflow, OverflowError, UTC, type Zone } from "@gotime/core";
import {
  checkChoice,
  checkCivilOptions,
  checkInstant,
  dateOfEpochDay,
  isoText,
  isUtcZone,
  momentAt,
  offsetText,
  pad,
  wallDay,
  zoneOf,
} from "@gotime/core/internal";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { writeTime } from "../write/write-layout.ts";
import { isZoneName } from "./grammar/annotations.ts";
import { offsetMeantBy } from "./named-zone.ts";

/** Whose text `formatTimestamp` writes. */
export type TimestampStyle = "rfc9557" | "http" | "postgres";

/** Where `formatTimestamp` shows a time, and what it does with one that the style cannot hold. */
export interface FormatTimestampOptions<R = never> {
  /** UTC by default. `http` is in GMT whatever this says. */
  zone?: Zone;
  /** By default a time outside the style's range throws. */
  overflow?: Overflow<R>;
}

const STYLES: readonly TimestampStyle[] = ["rfc9557", "http", "postgres"];
const HTTP_LAYOUT = "Mon, 02 Jan 2006 15:04:05 GMT";
/** The epoch days of 4714-11-24 BC and 294276-12-31, the first and last of `timestamptz`. */
const FIRST_POSTGRES_DAY = -2_440_588;
const LAST_POSTGRES_DAY = 106_762_939;
/** Postgres refuses an offset of this many hours. */
const POSTGRES_OFFSET_HOURS = 16;
/** The host's zone where it has no name, and POSIX rules such as `JST-9`, but for the few that IANA lists. */
const NOT_IANA_NAME = /^(?:Local|(?!(?:EST5EDT|CST6CDT|MST7MDT|PST8PDT|GMT[+-]?0)$)[a-z]+[+-]?\d[^/]*)$/i;

/**
 * Writes a timestamp for another program. `parseTimestamp` reads each style back.
 *
 * - `rfc9557` is Temporal's text, and the one that keeps the zone. A fixed zone, or one whose name cannot be IANA's, is
 *   written as its offset. Where an offset in minutes would move the instant, the time is in UTC, as `Z[…]`.
 * - `http` is RFC 9110's date. It cuts the fraction off, and `overflow` decides outside the years 0000 to 9999.
 * - `postgres` is what `timestamptz` reads, with every digit, though Postgres rounds to microseconds. The bounds are its
 *   infinities, and `overflow` is handed those for any other time outside 4714 BC to 294276.
 *
 * @example
 * formatTimestamp(Instant.fromUnix(0), "rfc9557", { zone: loadZone("Asia/Tokyo") }); // "1970-01-01T09:00:00+09:00[Asia/Tokyo]"
 * formatTimestamp(Instant.fromUnix(0), "http"); // "Thu, 01 Jan 1970 00:00:00 GMT"
 * formatTimestamp(Instant.MAX, "postgres"); // "infinity"
 */
export function formatTimestamp<R = never>(
  instant: Instant,
  style: TimestampStyle,
  options: FormatTimestampOptions<R> = {},
): string | R {
  checkInstant("instant", instant);
  checkChoice("style", style, STYLES);
  checkCivilOptions(options);
  if (style === "http") return httpText(instant, options.overflow);
  const zone = zoneOf(options);
  return style === "postgres" ? postgresText(instant, zone, options.overflow) : rfc9557Text(instant, zone);
}

function rfc9557Text(instant: Instant, zone: Zone): string {
  const { offset, start, end } = zone.periodAt(instant);
  // A fixed zone called "CET" is not IANA's CET. The zones that come from data list their abbreviations.
  const isFixed = !start.isFinite && !end.isFinite && !zone.offsetsOf && !isUtcZone(zone);
  const isNamed = !isFixed && isZoneName(zone.name) && !NOT_IANA_NAME.test(zone.name);
  const wall = momentAt(instant.epochDay, instant.secondOfDay + offset, instant.nanosecond);
  const isOffsetSound =
    offset % SECONDS_PER_MINUTE === 0 &&
    Math.abs(offset) < SECONDS_PER_DAY &&
    // In a fold of a few seconds, both offsets round to the same minute.
    (!isNamed || offsetMeantBy(zone, wall, offset) === offset);
  if (!isOffsetSound) return `${isoText(instant)}[${isNamed ? zone.name : UTC.name}]`;
  return `${isoText(wall).slice(0, -"Z".length)}${offsetText(offset)}[${isNamed ? zone.name : offsetText(offset)}]`;
}

function httpText<R>(instant: Instant, overflow: Overflow<R> | undefined): string | R {
  const { year } = dateOfEpochDay(instant.epochDay);
  if (year >= 0 && year <= 9999) return writeTime(HTTP_LAYOUT, instant, UTC.periodAt(instant));
  const bound = year < 0 ? "Sat, 01 Jan 0000 00:00:00 GMT" : "Fri, 31 Dec 9999 23:59:59 GMT";
  return overflow ? overflow(bound) : refuseRange(instant, "HTTP's years 0000 to 9999");
}

function postgresText<R>(instant: Instant, zone: Zone, overflow: Overflow<R> | undefined): string | R {
  if (instant.epochDay < FIRST_POSTGRES_DAY || instant.epochDay > LAST_POSTGRES_DAY) {
    const infinity = instant.epochDay < 0 ? "-infinity" : "infinity";
    if (!instant.isFinite) return infinity;
    return overflow ? overflow(infinity) : refuseRange(instant, "Postgres's years 4714 BC to 294276");
  }
  const local = zone.periodAt(instant);
  const period = Math.abs(local.offset) < POSTGRES_OFFSET_HOURS * SECONDS_PER_HOUR ? local : UTC.periodAt(instant);
  const { year } = dateOfEpochDay(wallDay(instant, period.offset));
  const rest = writeTime("01-02 15:04:05.999999999", instant, period) + offsetText(period.offset).replace(/:00$/, "");
  return year > 0 ? `${pad(year, 4)}-${rest}` : `${pad(1 - year, 4)}-${rest} BC`;
}

function refuseRange(instant: Instant, range: string): never {
  throw new OverflowError(`${instant} is outside ${range}: use saturate or orUndefined`);
}
