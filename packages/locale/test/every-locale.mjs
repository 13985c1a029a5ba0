// Formats in every locale and calendar that this host's Intl has, and prints a tally as JSON. A fault may abort it.

import * as plugins from "@gotime/calendars";
import { CivilDate } from "@gotime/civil";
import { fixedZone, gregorian, Instant } from "@gotime/core";
import { formatLocale, localeNames } from "@gotime/locale";
import { locales } from "./host-locales.mjs";

const OPTIONS = [
  {},
  { year: "numeric", month: "short" },
  { year: "numeric", month: "long" },
  { year: "numeric", month: "numeric" },
  { year: "numeric", month: "short", day: "numeric", weekday: "short" },
  { dateStyle: "short" },
  { dateStyle: "medium", timeStyle: "long" },
  { dateStyle: "full", timeStyle: "full" },
  { hour: "numeric", minute: "numeric", timeZoneName: "short" },
];
const instant = Instant.fromUnix(1709528767);
const zone = fixedZone(3600);
const wrong = [];
let formatted = 0;

for (const locale of locales) {
  for (const calendar of Intl.supportedValuesOf("calendar")) {
    for (const options of OPTIONS) {
      try {
        if (formatLocale(instant, `${locale}-u-ca-${calendar}`, { ...options, zone })) formatted++;
      } catch (error) {
        // Such a pattern shows the Gregorian year in any calendar.
        if (!error.message.includes("the year of the week") || calendar === "gregory")
          wrong.push(`${locale} ${calendar}: ${error}`);
      }
    }
  }
  for (const calendar of [gregorian, ...Object.values(plugins)]) {
    if (!calendar.leapMonthFallback && !(calendar.leapMonthCycle > 1)) localeNames(locale, { calendar });
  }
  for (const options of OPTIONS.slice(0, 5)) {
    for (const date of ["2024-12-31", "2021-01-01"]) {
      const text = formatLocale(CivilDate.from(date), `${locale}-u-nu-latn`, options);
      if (/2025|2020/.test(text)) wrong.push(`${locale}: ${date} is ${text}`);
    }
  }
}
console.log(JSON.stringify({ locales: locales.length, hasGaelic: locales.includes("gd"), formatted, wrong }));
