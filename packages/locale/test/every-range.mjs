// Sets formatLocaleRange beside formatLocale in every locale and calendar that this host's Intl has, and prints a tally as
// JSON. It reads the text alone, since to ask Intl for its parts may abort the process.

import * as plugins from "@gotime/calendars";
import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { fixedZone } from "@gotime/core";
import { formatLocale, formatLocaleRange } from "@gotime/locale";
import { loadZone } from "@gotime/zones";
import { locales } from "./host-locales.mjs";

const SHOWN_FAULTS = Number(process.env.SHOWN_FAULTS ?? 4);
/** Each locale gets one in this many of the combinations that are not always tried. The seed says which. */
const [stride, seed] = process.argv.slice(2).map(Number);

const pairsOf = (read, ...texts) => texts.map((text) => text.split("/").map((end) => read(end)));

const DATES = pairsOf(
  (text) => CivilDate.from(text),
  // One field differs.
  "2024-03-14/2024-03-18",
  "2024-03-14/2024-05-14",
  "2024-03-14/2027-03-14",
  // The week's year is not the date's.
  "2024-12-30/2024-12-31",
  "2021-01-01/2021-01-02",
  "2024-11-17/2024-12-31",
  "2021-01-01/2024-12-31",
  // ICU's Gregorian calendar is Julian up to 1582, unless it is told otherwise.
  "1500-03-04/1500-03-08",
  "1582-10-04/1582-10-14",
  // Eras: the same year of two in Japan, in Taiwan, and around year 1.
  "1989-06-14/2019-06-14",
  "1911-06-14/1912-06-14",
  "0044-03-15 BC/0044-03-15",
  // The same year of two Chinese cycles, a Chinese month and its leap month, and the two Adars.
  "1964-03-27/2024-03-23",
  "2023-03-05/2023-04-04",
  "2024-02-23/2024-03-24",
);
const DATE_OPTIONS = [
  {},
  ...["short", "medium", "long", "full"].map((dateStyle) => ({ dateStyle })),
  ...["numeric", "short", "long"].flatMap((month) => [
    { year: "numeric", month },
    { month, day: "numeric" },
  ]),
  { year: "numeric", month: "short", day: "numeric", weekday: "short" },
  { era: "short", year: "numeric", month: "short", day: "numeric" },
  { year: "numeric" },
];

const TIMES = pairsOf(
  (text) => TimeOfDay.from(text),
  "00:17/12:17",
  "09:17/21:17",
  "13:17/22:43",
  "09:17/09:43",
  "09:17:25/09:17:38",
  "09:17:25.125/09:17:25.875",
);
const HOUR_AND_MINUTE = { hour: "numeric", minute: "numeric" };
const TIME_OPTIONS = [
  {},
  { timeStyle: "short" },
  ...["h11", "h12", "h23", "h24"].map((hourCycle) => ({ ...HOUR_AND_MINUTE, hourCycle })),
  { timeStyle: "short", hour12: true },
  { timeStyle: "short", hour12: false },
  { ...HOUR_AND_MINUTE, second: "numeric", fractionalSecondDigits: 3 },
];

const INSTANTS = pairsOf(
  (text) => CivilDateTime.from(text).toInstant(),
  "2024-03-14T15:17/2024-03-14T16:43",
  "2024-12-31T15:17/2024-12-31T21:43",
  "2024-03-14T15:17/2024-03-18T15:17",
);
const ZONES = [loadZone("America/New_York"), fixedZone(-5 * 3600 - 20 * 60)];

const tally = { locales: locales.length, compared: 0, refused: 0, faults: {} };

function report(fault, call, detail) {
  tally.faults[fault] ??= { count: 0, first: [] };
  if (tally.faults[fault].count++ < SHOWN_FAULTS) tally.faults[fault].first.push(`${call()}: ${detail}`);
}

function textOrError(write) {
  try {
    return write();
  } catch (error) {
    return error;
  }
}

/** The name of an old Japanese era has its years in brackets. */
const numbersIn = (text) => (text.replace(/\(\d+\D{1,3}\d+\)/g, "").match(/\d+/g) ?? []).map(Number);

/** Gives `judge` each range whose ends formatLocale shows, after the checks that hold for every range. */
function compare(pairs, locale, options, judge) {
  for (const [start, end] of pairs) {
    const named = { ...options, zone: options.zone?.name, calendar: options.calendar?.id };
    const fail = (fault) =>
      report(fault, () => `${start} ${end} ${locale} ${JSON.stringify(named)}`, `"${range}" for "${first}", "${last}"`);
    const [first, last] = [start, end].map((value) => textOrError(() => formatLocale(value, locale, options)));
    const range = textOrError(() => formatLocaleRange(start, end, locale, options));
    if (first instanceof Error || last instanceof Error) {
      tally.refused++;
      if (!(range instanceof Error)) fail("shows what formatLocale refuses");
      continue;
    }
    tally.compared++;
    if (range instanceof Error) fail("refuses what formatLocale shows");
    else if (first !== last && (range === first || range === last)) fail("shows one end alone");
    else judge?.({ start, end, first, last, range, fail });
  }
}

const knownFields = new Map();

/** The numbers of a date in a calendar. English has them all in digits, but for a Hebrew month. */
function fieldsOf(date, calendar) {
  const key = `${date} ${calendar}`;
  if (!knownFields.has(key)) {
    const read = (field) => numbersIn(formatLocale(date, `en-u-ca-${calendar}`, { [field]: "numeric" }))[0];
    knownFields.set(key, { year: read("year"), month: read("month"), day: read("day") });
  }
  return knownFields.get(key);
}

/** A range may have another pattern than one date has, with a longer year, a month as a number, or more fields. */
function judgeDates(calendar) {
  return ({ start, end, first, last, range, fail }) => {
    const shown = numbersIn(range);
    const ends = [start, end].map((date) => fieldsOf(date, calendar));
    const right = [...numbersIn(`${first} ${last}`), ...ends.flatMap(Object.values)];
    if (!shown.every((number) => right.some((other) => number === other || number === other % 100)))
      return fail("shows a number that neither end has");
    for (const [index, { year, month, day }] of ends.entries()) {
      const alone = numbersIn([first, last][index]);
      // A month may become a name or a Roman numeral.
      const isLost = (number) =>
        number !== month && alone.includes(number) && !shown.some((other) => other % 100 === number % 100);
      if (isLost(year) || isLost(day)) return fail("leaves out a year or a day");
    }
  };
}

/** Unless the cycle is named, a clock of twelve hours may start at 0 or at 12. */
function judgeClocks({ hour12 }) {
  const numbersOf = (text) =>
    `${[...new Set(numbersIn(text).map((number) => (hour12 && number === 12 ? 0 : number)))].sort()}`;
  return ({ first, last, range, fail }) => {
    if (numbersOf(range) !== numbersOf(`${first} ${last}`)) fail("shows another time");
  };
}

/** A word that only one end has is its part of the day. */
function judgeDayPeriods({ first, last, range, fail }) {
  const wordsIn = (text) => text.match(/[\p{L}\p{M}]+/gu) ?? [];
  const isLost = (text, other) => {
    const own = wordsIn(text).filter((word) => !other.includes(word));
    return own.length > 0 && !own.some((word) => range.includes(word));
  };
  if (isLost(first, last) || isLost(last, first)) fail("leaves out a day period");
}

let turn = seed;
const isDue = () => {
  turn = (turn * 48_271) % 0x7fff_ffff;
  return turn % stride === 0;
};
const calendars = Intl.supportedValuesOf("calendar");

/** These have faulty patterns for ranges, and a sample could miss them. */
const ALWAYS_TRIED = ["en-JP japanese", "fa persian", "ko japanese", "kok japanese", "ksh indian", "tok gregory"];
for (const [locale, calendar] of ALWAYS_TRIED.map((entry) => entry.split(" "))) {
  if (!locales.includes(locale)) continue;
  for (const options of DATE_OPTIONS)
    compare(DATES, `${locale}-u-nu-latn-ca-${calendar}`, options, judgeDates(calendar));
}

for (const locale of locales) {
  const latin = `${locale}-u-nu-latn`;
  // Some locales have a calendar of their own, which must not show.
  for (const [index, options] of DATE_OPTIONS.entries()) {
    if (index === 0 || isDue()) compare(DATES, latin, options, judgeDates("gregory"));
    for (const calendar of calendars)
      if (isDue()) compare(DATES, `${latin}-ca-${calendar}`, options, judgeDates(calendar));
  }
  for (const calendar of Object.values(plugins).filter(({ id }) => calendars.includes(id)))
    if (isDue()) compare(DATES, latin, { dateStyle: "medium", calendar }, judgeDates(calendar.id));
  for (const options of TIME_OPTIONS) if (isDue()) compare(TIMES, latin, options, judgeClocks(options));

  if (isDue()) {
    compare(DATES, locale, { numberingSystem: "thai" }, ({ first, range, fail }) => {
      if (/[๐-๙]/.test(first) && /(?![๐-๙])\p{Nd}/u.test(range)) fail("has other digits");
    });
  }
  if (isDue()) {
    compare(TIMES, latin, { dayPeriod: "long" });
    compare(TIMES, latin, { hour: "numeric", dayPeriod: "long" }, judgeDayPeriods);
  }
  for (const zone of ZONES) {
    if (isDue()) compare(INSTANTS, latin, { zone, dateStyle: "medium", timeStyle: "full" });
    for (const timeZoneName of ["short", "long", "shortOffset", "longGeneric"]) {
      if (!isDue()) continue;
      compare(INSTANTS, latin, { ...HOUR_AND_MINUTE, zone, timeZoneName }, ({ start, end, range, fail }) => {
        if (range === formatLocaleRange(start, end, latin, { ...HOUR_AND_MINUTE, zone })) fail("leaves out the zone");
      });
    }
  }
}
console.log(JSON.stringify(tally));
