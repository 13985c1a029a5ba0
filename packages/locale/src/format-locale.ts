import type { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { checkCivilOptions } from "@gotime/core/internal/arguments";
import type { LocaleOptions } from "./intl/showing.ts";
import { showingOf, textOf } from "./intl/showing.ts";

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
  value: Instant | CivilDate | CivilDateTime | TimeOfDay,
  locale: Intl.LocalesArgument,
  options: LocaleOptions = {},
): string {
  checkCivilOptions(options);
  return textOf(showingOf("value", value, locale, options));
}
