import { Instant, type Overflow, UTC } from "@gotime/core";
import { instantAt } from "@gotime/core/internal";
import { checkCivilOptions, checkText, refuse } from "@gotime/core/internal/arguments";
import { isDigit } from "@gotime/core/internal/encoding";
import { ParseError, timeError } from "../read/parse-error.ts";
import { readYearFirstCommonForm } from "../read/read-common-form.ts";
import { hasOffset } from "../read/reading.ts";
import { type ParseOptions, resolveReading, type ZonedInstant } from "../read/zoned-instant.ts";
import { readTimestamp } from "./grammar/timestamp.ts";
import { instantInZone, loadNamedZone, type ZoneLoader } from "./named-zone.ts";
import { readWeekdayForm } from "./read-weekday-form.ts";

/** How `parseTimestamp` reads text that does not give its offset, names a zone, or lies past a bound. */
export interface ParseTimestampOptions<R = never> extends ParseOptions {
  /** By default a year past the bounds throws. */
  overflow?: Overflow<R>;
  /**
   * Finds a zone that the text names, as in `[Europe/Paris]`: pass `loadZone` of `@gotime/zones`. The result then has
   * that zone, and an unknown zone or an offset that it contradicts is refused. Without this, the name is ignored, even
   * if it is marked critical, and the text must have an offset.
   */
  loadZone?: ZoneLoader;
}

/** ISO 8601's start/end, start/duration and duration/end, each of which may repeat. */
const INTERVAL = /^(?:R\d*\/)?(?:P[^/]+\/[+-]?\d{4}|[+-]?\d{4}[\dW-][^/]*\/(?:P[T\d]|[T+-]?\d|\.\.))/;
const ANNOTATION = /\[[^[\]]*\]/g;

/**
 * Reads the unambiguous timestamps that programs emit: ISO 8601 and RFC 9557, week and ordinal dates too; Postgres's
 * text, with `BC` and `infinity`; Go's `Time.String()`; mail, HTTP, JavaScript's `Date`, Unix `date` and access logs;
 * and other dates that have the year first or an English month name, with AM or PM, and zones such as `GMT+2`.
 *
 * It never guesses. Text with no offset needs `zone`, and so does an abbreviation such as `EST`, unless it is one of
 * RFC 5322's in a mail date. `05/07/2019`, a leap second and a fraction finer than a nanosecond are a `ParseError` like
 * any other fault. A weekday is not checked. Two-digit years, in mail and HTTP alone, run from 1969 to 2068.
 *
 * @example
 * parseTimestamp("2024-01-02 03:04:05 +0330 +0330").instant.toString(); // "2024-01-01T23:34:05Z"
 * parseTimestamp("Thu, 4 Jan 2018 17:53:36 EST").instant.toString(); // "2018-01-04T22:53:36Z"
 * parseTimestamp("infinity").instant; // Instant.MAX
 */
export function parseTimestamp<R = never>(text: string, options: ParseTimestampOptions<R> = {}): ZonedInstant<R> {
  checkText("text", text);
  checkCivilOptions(options);
  if (options.loadZone !== undefined && typeof options.loadZone !== "function")
    refuse("loadZone", "a function such as loadZone of @gotime/zones", options.loadZone);
  const reading = isDigit(text.charCodeAt(0)) ? readYearFirstCommonForm(text) : readWeekdayForm(text);
  if (reading) return resolveReading(text, reading, options, options.overflow);
  try {
    return parseByGrammar(text, options);
  } catch (error) {
    if (!(error instanceof ParseError && INTERVAL.test(text.replace(ANNOTATION, "")))) throw error;
    throw timeError(text, "it is an interval: split it at the slash, and read each part", error.index);
  }
}

/** The general path. */
export function parseByGrammar<R>(text: string, options: ParseTimestampOptions<R>): ZonedInstant<R> {
  const { loadZone, disambiguation = "compatible", overflow } = options;
  const stamp = readTimestamp(text, options.zone, loadZone !== undefined);
  if (stamp instanceof Instant) return { instant: stamp, zone: UTC };

  const { epochDay, secondOfDay, nanosecond, offset = 0, offsetNanos, namedZone } = stamp;
  if (namedZone !== undefined && loadZone) {
    const zone = loadNamedZone(text, namedZone, loadZone);
    return { instant: instantInZone(text, stamp, zone, disambiguation, overflow), zone };
  }
  if (namedZone !== undefined && !hasOffset(stamp))
    throw timeError(text, "it names a zone and has no offset, so pass { loadZone }", text.length, "missing-zone");
  // No zone has an offset with a fraction of a second.
  if (offsetNanos)
    return { instant: instantAt(epochDay, secondOfDay - offset, nanosecond - offsetNanos, overflow), zone: UTC };
  return resolveReading(text, stamp, options, overflow);
}
