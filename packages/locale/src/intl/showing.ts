// How Intl is brought to show a value: which formatter, at which time, and what its text needs afterwards.

import type { CivilOptions, Instant } from "@gotime/core";
import type { Moment, WallKind, WallValue } from "@gotime/core/internal";
import { momentAt, momentOfWall, periodAt, wallKindOf } from "@gotime/core/internal";
import { checkInstant, zoneOf } from "@gotime/core/internal/arguments";
import { intlOffsetAt, offsetText } from "@gotime/core/internal/encoding";
import { HOST_RANGE_DAYS, MILLIS_PER_DAY, MILLIS_PER_SECOND, NANOS_PER_MILLI, YEAR_ONE_DAY } from "@gotime/core/units";
import { agreesOnDate } from "./agreement.ts";
import { textAt } from "./date-formatter.ts";
import { cached } from "./formatter-cache.ts";
import type { WallFormatter } from "./wall-formatter.ts";
import { wallFormatterFor, zonedFormatterFor } from "./wall-formatter.ts";
import { withEra } from "./years.ts";

/** Intl's options, with gotime's `zone` and `calendar` in place of its `timeZone` and `calendar`. */
export interface LocaleOptions extends CivilOptions, Omit<Intl.DateTimeFormatOptions, "calendar" | "timeZone"> {}

/** A value, ready for Intl. */
export interface Showing {
  formatter: Intl.DateTimeFormat;
  /** What to pass to `formatter`. */
  millis: number;
  wall: Moment;
  /** The zone's offset, if the text names the zone. */
  shownOffset: number | undefined;
  /** Where Intl lacks the zone: what the formatter calls UTC, and the name to put in its place. */
  renaming: { from: string; to: string; zone: string } | undefined;
  mendYear: WallFormatter["mendYear"];
  hasSoundRanges: boolean;
}

const DATE_OPTIONS = ["dateStyle", "weekday", "era", "year", "month", "day"] as const;
const CLOCK_OPTIONS = ["timeStyle", "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits"] as const;
const WHOLE_DATE: LocaleOptions = { year: "numeric", month: "numeric", day: "numeric" };
const WHOLE_CLOCK: LocaleOptions = { hour: "numeric", minute: "numeric", second: "numeric" };

/** Checks the argument `name`, and that Intl can show it correctly. The options are already checked. */
export function showingOf(
  name: string,
  value: Instant | WallValue,
  locale: Intl.LocalesArgument,
  options: LocaleOptions,
): Showing {
  // It goes by the brand, so that the classes stay out of bundles that format only instants.
  const kind = wallKindOf(value);
  return kind
    ? showingOfWallValue(value as WallValue, kind, locale, options)
    : showingOfInstant(checkInstant(name, value as Instant), locale, options);
}

/** The text of one value. */
export function textOf(showing: Showing): string {
  const text = withZoneName(textAt(showing.formatter, showing.millis), showing);
  return showing.mendYear?.(text, showing.wall.epochDay) ?? text;
}

/** Puts the zone's name in place of UTC's, where that is needed. */
function withZoneName(text: string, { renaming }: Showing): string {
  if (!renaming) return text;
  if (!text.includes(renaming.from)) throw new RangeError(`Intl cannot name the zone ${renaming.zone}: use format()`);
  return text.replace(renaming.from, renaming.to);
}

function showingOfInstant(instant: Instant, locale: Intl.LocalesArgument, given: LocaleOptions): Showing {
  const zone = zoneOf(given);
  const { offset } = periodAt(zone, instant);
  const wall = momentAt(instant.epochDay, instant.secondOfDay + offset, instant.nanosecond);
  const [made, options] = wallFormatterAt(instant, wall, locale, given);
  const showing = showingOfWall(wall, made);
  const { nameOfUtc } = made;
  if (nameOfUtc === undefined) return showing;
  showing.shownOffset = offset;
  if (Math.abs(instant.epochDay) < HOST_RANGE_DAYS && intlOffsetAt(zone.name, instant) === offset) {
    showing.formatter = cached(zonedFormatterFor, locale, options, zone.name);
    showing.millis = millisOf(instant);
  } else showing.renaming = { from: nameOfUtc, to: offsetName(offset, options), zone: zone.name };
  return showing;
}

function showingOfWallValue(
  value: WallValue,
  kind: WallKind,
  locale: Intl.LocalesArgument,
  given: LocaleOptions,
): Showing {
  const asksForDate = DATE_OPTIONS.some((name) => given[name] !== undefined);
  const asksForClock = CLOCK_OPTIONS.some((name) => given[name] !== undefined);
  const asksForZone = given.timeZoneName !== undefined;
  if (kind === "CivilDate" && (asksForClock || asksForZone))
    throw new TypeError("a CivilDate has no time or zone to show: use date.start({ zone })");
  if (kind === "TimeOfDay" && asksForDate)
    throw new TypeError("a TimeOfDay has no date to show: use date.atTime(time)");
  if (asksForZone) throw new TypeError(`a ${kind} has no zone to show: format an Instant, with { zone }`);

  const hasDate = kind !== "TimeOfDay";
  const options = { ...given, calendar: hasDate ? given.calendar : undefined };
  if (kind !== "CivilDate" && !asksForDate && !asksForClock) Object.assign(options, hasDate && WHOLE_DATE, WHOLE_CLOCK);
  // The longer styles differ only by the zone's name. Temporal leaves it out too.
  if (options.timeStyle === "full" || options.timeStyle === "long") options.timeStyle = "medium";
  const wall = momentOfWall(value);
  return showingOfWall(wall, wallFormatterAt(value, wall, locale, options)[0]);
}

function showingOfWall(wall: Moment, { formatter, mendYear, hasSoundRanges }: WallFormatter): Showing {
  return {
    formatter,
    millis: millisOf(wall),
    wall,
    shownOffset: undefined,
    renaming: undefined,
    mendYear,
    hasSoundRanges,
  };
}

function millisOf({ epochDay, secondOfDay, nanosecond }: Moment): number {
  return epochDay * MILLIS_PER_DAY + secondOfDay * MILLIS_PER_SECOND + Math.floor(nanosecond / NANOS_PER_MILLI);
}

/** The formatter for the wall time of `value`, and the options that it has, if Intl can show that time correctly. */
function wallFormatterAt(
  value: Instant | WallValue,
  wall: Moment,
  locale: Intl.LocalesArgument,
  options: LocaleOptions,
): [WallFormatter, LocaleOptions] {
  const made = cached(wallFormatterFor, locale, options);
  if (Math.abs(millisOf(wall)) > HOST_RANGE_DAYS * MILLIS_PER_DAY) {
    throw new RangeError(`${value} is outside Intl's range, the years -271821 to 275760: use format()`);
  }
  const { calendar } = options;
  if (calendar && !agreesOnDate(calendar, wall.epochDay)) {
    throw new RangeError(`Intl's calendar ${calendar.id} has another date for ${value}: use format()`);
  }
  if (wall.epochDay >= YEAR_ONE_DAY || !made.showsGregorianYear) return [made, options];
  const optionsWithEra = withEra(options);
  return [cached(wallFormatterFor, locale, optionsWithEra), optionsWithEra];
}

/** As Intl names an offset in English: `GMT+05:00`, or in short `GMT+5`. */
function offsetName(offset: number, { timeStyle, timeZoneName }: LocaleOptions): string {
  const name = `GMT${offsetText(offset)}`;
  return timeStyle === "full" || timeZoneName?.startsWith("long") ? name : name.replace(/(?<=[+-])0|:00$/g, "");
}
