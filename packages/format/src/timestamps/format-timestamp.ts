import { type Instant, type Overflow, UTC, type Zone, type ZonePeriod } from "@gotime/core";
import {
  dateOfEpochDay,
  isUtcZone,
  momentAt,
  periodAt,
  resolveOffset,
  wallDay,
  wallSecond,
} from "@gotime/core/internal";
import { checkChoice, checkCivilOptions, checkInstant, zoneOf } from "@gotime/core/internal/arguments";
import {
  claimsIanaName,
  clockText,
  intlOffsetAt,
  isoText,
  offsetText,
  postgresDateText,
} from "@gotime/core/internal/encoding";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { RFC3339Nano } from "../layout/layout-constants.ts";
import { writeCommonLayout } from "../write/write-common-form.ts";
import { writeTime } from "../write/write-layout.ts";
import { roundToMinute } from "./named-zone.ts";
import { outsideRange } from "./range-of-form.ts";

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
  const period = periodAt(zone, instant);
  const { offset } = period;
  const isNamed = isKnownByName(zone, period, instant);
  const isOffsetSound =
    offset % SECONDS_PER_MINUTE === 0 &&
    Math.abs(offset) < SECONDS_PER_DAY &&
    (!isNamed || !isInFoldOfSeconds(zone, period, instant)) &&
    // Before 1970, the data of most programs has less history than gotime's, and they would refuse the offset.
    (!isNamed || instant.epochDay >= 0 || (intlOffsetAt(zone.name, instant) ?? offset) === offset);
  if (!isOffsetSound) return `${isoText(instant)}[${isNamed ? zone.name : UTC.name}]`;
  const name = isNamed ? zone.name : offsetText(offset);
  const common = writeCommonLayout(RFC3339Nano, instant, offset);
  if (common !== undefined && offset !== 0) return `${common}[${name}]`;
  const inUtc = common ?? isoText(momentAt(instant.epochDay, instant.secondOfDay + offset, instant.nanosecond));
  return `${inUtc.slice(0, -"Z".length)}${offsetText(offset)}[${name}]`;
}

/** In a fold of a few seconds, both offsets round to the same minute. */
function isInFoldOfSeconds(zone: Zone, { offset, start, end }: ZonePeriod, instant: Instant): boolean {
  if (instant.epochDay - start.epochDay > 1 && end.epochDay - instant.epochDay > 1) return false;
  const { epochDay, secondOfDay } = momentAt(instant.epochDay, instant.secondOfDay + offset, 0);
  const earlier = resolveOffset(zone, epochDay, secondOfDay, "earlier");
  const other = earlier === offset ? resolveOffset(zone, epochDay, secondOfDay, "later") : earlier;
  return other !== offset && roundToMinute(other) === offset;
}

/** Whether another program, given the zone's name, would have this same zone. */
function isKnownByName(zone: Zone, period: ZonePeriod, instant: Instant): boolean {
  // The zones that come from data list their abbreviations.
  const isFixed = !zone.offsetsOf && !period.start.isFinite && !period.end.isFinite && !isUtcZone(zone);
  return !isFixed && (claimsIanaName(zone, period, zone.name) ?? intlOffsetAt(zone.name, instant) === period.offset);
}

function httpText<R>(instant: Instant, overflow: Overflow<R> | undefined): string | R {
  const { year } = dateOfEpochDay(instant.epochDay);
  if (year >= 0 && year <= 9999) return writeTime(HTTP_LAYOUT, instant, UTC.periodAt(instant));
  const bound = year < 0 ? "Sat, 01 Jan 0000 00:00:00 GMT" : "Fri, 31 Dec 9999 23:59:59 GMT";
  return outsideRange(instant, "HTTP's years 0000 to 9999", bound, overflow);
}

function postgresText<R>(instant: Instant, zone: Zone, overflow: Overflow<R> | undefined): string | R {
  if (instant.epochDay < FIRST_POSTGRES_DAY || instant.epochDay > LAST_POSTGRES_DAY) {
    const infinity = instant.epochDay < 0 ? "-infinity" : "infinity";
    return instant.isFinite
      ? outsideRange(instant, "Postgres's years 4714 BC to 294276", infinity, overflow)
      : infinity;
  }
  const local = periodAt(zone, instant).offset;
  const offset = Math.abs(local) < POSTGRES_OFFSET_HOURS * SECONDS_PER_HOUR ? local : 0;
  const time = clockText(wallSecond(instant, offset), instant.nanosecond) + offsetText(offset).replace(/:00$/, "");
  return postgresDateText(dateOfEpochDay(wallDay(instant, offset)), ` ${time}`);
}
