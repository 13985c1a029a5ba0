import type { CivilDate } from "@gotime/civil";
import type { CivilOptions, Instant } from "@gotime/core";
import { epochDayOfDate } from "@gotime/core/internal";
import { checkCivilOptions, checkInstant, zoneOf } from "@gotime/core/internal/arguments";
import { intlOffsetAt, offsetText } from "@gotime/core/internal/encoding";
import { HOST_RANGE_DAYS, MILLIS_PER_DAY, MILLIS_PER_SECOND, NANOS_PER_MILLI } from "@gotime/core/units";
import { agreesOnDate } from "./intl/agreement.ts";
import { dateFormatter, partOf } from "./intl/date-formatter.ts";
import { cached } from "./intl/formatter-cache.ts";

/** Intl's options, with gotime's `zone` and `calendar` in place of its `timeZone` and `calendar`. */
export interface LocaleOptions extends CivilOptions, Omit<Intl.DateTimeFormatOptions, "calendar" | "timeZone"> {}

/**
 * An instant or a date as `Intl.DateTimeFormat` writes it, by default the date alone, in UTC and the Gregorian calendar.
 *
 * The wall time is that of `zone`, whatever Intl's data says. A zone that Intl lacks, or has at another offset, is named
 * by its offset: `GMT+5:30`. It is a `RangeError` if the value is past the range of a Date, or if Intl lacks `calendar`
 * or has another date in it. A CivilDate with an option for the time is a `TypeError`.
 *
 * @example
 * formatLocale(Instant.fromUnix(0), "de", { dateStyle: "long", zone: fixedZone(-3600) }); // "31. Dezember 1969"
 */
export function formatLocale(
  value: Instant | CivilDate,
  locale: Intl.LocalesArgument,
  options: LocaleOptions = {},
): string {
  checkCivilOptions(options);
  const { wall, showsTime, nameOfUtc } = cached(wallFormatterFor, locale, options);
  if (isDate(value)) {
    if (showsTime) throw new TypeError("a CivilDate has no time or zone to show: use date.start({ zone })");
    return wall.format(checked(value, epochDayOfDate(value.year, value.month, value.day) * MILLIS_PER_DAY, options));
  }
  checkInstant("value", value);
  const zone = zoneOf(options);
  const { offset } = zone.periodAt(value);
  const millis =
    value.epochDay * MILLIS_PER_DAY +
    value.secondOfDay * MILLIS_PER_SECOND +
    Math.floor(value.nanosecond / NANOS_PER_MILLI);
  const wallMillis = checked(value, millis + offset * MILLIS_PER_SECOND, options);
  if (nameOfUtc === undefined) return wall.format(wallMillis);
  if (Math.abs(value.epochDay) < HOST_RANGE_DAYS && intlOffsetAt(zone.name, value) === offset)
    return cached(zonedFormatterFor, locale, options, zone.name).format(millis);
  return wall.format(wallMillis).replace(nameOfUtc, offsetName(offset, options));
}

function zonedFormatterFor(locale: Intl.LocalesArgument, options: LocaleOptions, timeZone?: string) {
  // Some languages have a calendar of their own, which counts only if the tag spells it out.
  const calendar = options.calendar?.id ?? (/-u-(.+-)?ca-/i.test(`${locale}`) ? undefined : "gregory");
  return dateFormatter(locale, calendar, options, timeZone);
}

function wallFormatterFor(locale: Intl.LocalesArgument, options: LocaleOptions) {
  const wall = zonedFormatterFor(locale, options);
  return { wall, showsTime: partOf(wall, /hour|minute|second|period|zone/i), nameOfUtc: partOf(wall, /zone/i) };
}

/** It goes by a member, so that the class stays out of bundles that format only instants. */
function isDate(value: Instant | CivilDate): value is CivilDate {
  return (value as CivilDate | undefined)?.daysUntil !== undefined;
}

/** The wall time of `value`, if Intl can show it rightly. */
function checked(value: Instant | CivilDate, wallMillis: number, { calendar }: LocaleOptions): number {
  if (Math.abs(wallMillis) > HOST_RANGE_DAYS * MILLIS_PER_DAY) {
    throw new RangeError(`${value} is outside Intl's range, the years -271821 to 275760: use format()`);
  }
  if (calendar && !agreesOnDate(calendar, Math.floor(wallMillis / MILLIS_PER_DAY))) {
    throw new RangeError(`Intl's calendar ${calendar.id} has another date for ${value}: use format()`);
  }
  return wallMillis;
}

/** As Intl names an offset in English: `GMT+05:00`, or in short `GMT+5`. */
function offsetName(offset: number, { timeStyle, timeZoneName }: LocaleOptions): string {
  const name = `GMT${offsetText(offset)}`;
  return timeStyle === "full" || timeZoneName?.startsWith("long") ? name : name.replace(/(?<=[+-])0|:00$/g, "");
}
