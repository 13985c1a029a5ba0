import type { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { type CivilOptions, Instant } from "@gotime/core";
import { type Moment, momentAt } from "@gotime/core/internal";
import {
  checkCivilOptions,
  checkInstant,
  kindOf,
  readDateFields,
  readTimeFields,
  zoneOf,
} from "@gotime/core/internal/arguments";
import { intlOffsetAt, offsetText } from "@gotime/core/internal/encoding";
import { HOST_RANGE_DAYS, MILLIS_PER_DAY, MILLIS_PER_SECOND, NANOS_PER_MILLI, YEAR_ONE_DAY } from "@gotime/core/units";
import { agreesOnDate } from "./intl/agreement.ts";
import { textAt } from "./intl/date-formatter.ts";
import { cached } from "./intl/formatter-cache.ts";
import { type WallFormatter, wallFormatterFor, zonedFormatterFor } from "./intl/wall-formatter.ts";
import { withEra } from "./intl/years.ts";

/** Intl's options, with gotime's `zone` and `calendar` in place of its `timeZone` and `calendar`. */
export interface LocaleOptions extends CivilOptions, Omit<Intl.DateTimeFormatOptions, "calendar" | "timeZone"> {}

/** A value that has no zone. */
type WallValue = CivilDate | CivilDateTime | TimeOfDay;

const DATE_OPTIONS = ["dateStyle", "weekday", "era", "year", "month", "day"] as const;
const CLOCK_OPTIONS = ["timeStyle", "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits"] as const;
const WHOLE_DATE: LocaleOptions = { year: "numeric", month: "numeric", day: "numeric" };
const WHOLE_CLOCK: LocaleOptions = { hour: "numeric", minute: "numeric", second: "numeric" };

/**
 * A value as `Intl.DateTimeFormat` writes it, in UTC and the Gregorian calendar by default. With no fields in the
 * options, an Instant or a CivilDate shows its date, a TimeOfDay its time, and a CivilDateTime both.
 *
 * The wall time is that of `zone`, whatever Intl's data says. A zone that Intl lacks, or has at another offset, is named
 * by its offset: `GMT+5:30`. A year before 1 is shown with its era. It is a `RangeError` if the value is past the range
 * of a Date, or if Intl lacks `calendar` or has another date in it. To ask for a date, a time or a zone's name that the
 * value lacks is a `TypeError`.
 *
 * @example
 * formatLocale(Instant.fromUnix(0), "de", { dateStyle: "long", zone: fixedZone(-3600) }); // "31. Dezember 1969"
 */
export function formatLocale(
  value: Instant | WallValue,
  locale: Intl.LocalesArgument,
  options: LocaleOptions = {},
): string {
  checkCivilOptions(options);
  // It goes by the kind, so that the classes stay out of bundles that format only instants.
  const kind = value instanceof Instant ? "Instant" : kindOf(value);
  if (kind === "CivilDate" || kind === "CivilDateTime" || kind === "TimeOfDay")
    return formatWallValue(value as WallValue, kind, locale, options);
  checkInstant("value", value as Instant);
  return formatInstant(value as Instant, locale, options);
}

function formatInstant(instant: Instant, locale: Intl.LocalesArgument, given: LocaleOptions): string {
  const zone = zoneOf(given);
  const { offset } = zone.periodAt(instant);
  const wall = momentAt(instant.epochDay, instant.secondOfDay + offset, instant.nanosecond);
  const [{ formatter, nameOfUtc, mendYear }, options] = wallFormatterAt(instant, wall, locale, given);
  const isKnownToIntl =
    nameOfUtc !== undefined &&
    Math.abs(instant.epochDay) < HOST_RANGE_DAYS &&
    intlOffsetAt(zone.name, instant) === offset;
  let text = isKnownToIntl
    ? textAt(cached(zonedFormatterFor, locale, options, zone.name), millisOf(instant))
    : textAt(formatter, millisOf(wall));
  if (nameOfUtc !== undefined && !isKnownToIntl) {
    if (!text.includes(nameOfUtc)) throw new RangeError(`Intl cannot name the zone ${zone.name}: use format()`);
    text = text.replace(nameOfUtc, offsetName(offset, options));
  }
  return mendYear?.(text, wall.epochDay) ?? text;
}

function formatWallValue(value: WallValue, kind: string, locale: Intl.LocalesArgument, given: LocaleOptions): string {
  const asksForDate = DATE_OPTIONS.some((name) => given[name] !== undefined);
  const asksForClock = CLOCK_OPTIONS.some((name) => given[name] !== undefined);
  const asksForZone = given.timeZoneName !== undefined;
  if (kind === "CivilDate" && (asksForClock || asksForZone))
    throw new TypeError("a CivilDate has no time or zone to show: use date.start({ zone })");
  if (kind === "TimeOfDay" && asksForDate)
    throw new TypeError("a TimeOfDay has no date to show: use CivilDateTime.from({ ...date, ...time })");
  if (asksForZone) throw new TypeError(`a ${kind} has no zone to show: format an Instant, with { zone }`);

  const hasDate = kind !== "TimeOfDay";
  const options = { ...given, calendar: hasDate ? given.calendar : undefined };
  if (kind !== "CivilDate" && !asksForDate && !asksForClock) Object.assign(options, hasDate && WHOLE_DATE, WHOLE_CLOCK);
  // The longer styles differ only by the zone's name. Temporal leaves it out too.
  if (options.timeStyle === "full" || options.timeStyle === "long") options.timeStyle = "medium";

  const wall = { epochDay: hasDate ? readDateFields("value", value as CivilDate) : 0, ...readTimeFields(value) };
  const [{ formatter, mendYear }] = wallFormatterAt(value, wall, locale, options);
  const text = textAt(formatter, millisOf(wall));
  return mendYear?.(text, wall.epochDay) ?? text;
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
