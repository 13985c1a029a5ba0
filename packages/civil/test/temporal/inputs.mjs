// Seeded inputs as Temporal's values, crowded around transitions, month ends, leap days and leap months.

import { Random } from "../../../../conformance/src/random.ts";
import { transitionsOf, zoneOfTemporal } from "./temporal-zone.mjs";

const SECOND = 1_000_000_000n;
const LAST_ZONED_YEAR = 2040;

/** What each has in its past. */
const ZONES = {
  UTC: "nothing",
  "Etc/GMT-14": "one offset for ever",
  "America/New_York": "the usual gaps and folds",
  "America/Havana": "midnight skipped and repeated",
  "America/Santiago": "midnight skipped, and 23:00 repeated",
  "America/Sao_Paulo": "the same, on the first of a month too",
  "America/St_Johns": "clocks set back across midnight",
  "America/Goose_Bay": "the same, by two hours once",
  "America/Toronto": "a gap from 23:30 to 00:30",
  "America/Juneau": "a day repeated",
  "Asia/Manila": "New Year's Eve lost",
  "Pacific/Apia": "a day repeated and a day lost",
  "Pacific/Kiritimati": "New Year's Eve lost",
  "Pacific/Chatham": "changes at 02:45",
  "Australia/Lord_Howe": "half-hour shifts",
  "Antarctica/Troll": "two-hour shifts",
  "Asia/Kathmandu": "a shift of 15 minutes at New Year",
  "Asia/Kolkata": "offsets with seconds",
  "Africa/Monrovia": "an offset with seconds until 1972",
  "Europe/Dublin": "negative daylight time",
};

/** Temporal has tables for these, and each side its own rule beyond them. */
const TABLED = ["chinese", "dangi", "islamic-umalqura"];

/** Makes the inputs for one calendar. Both ends of a span or a sum lie in the years where Temporal can judge it. */
export function inputsFor(calendarId, seed) {
  const random = new Random(seed);
  const isBounded = TABLED.includes(calendarId) || calendarId === "julian";
  const [firstYear, lastYear] = isBounded ? [1915, 2085] : [1830, 2200];
  const id = calendarId === "julian" ? "iso8601" : calendarId;
  const places = Object.keys(ZONES).map((name) => ({
    name,
    zone: zoneOfTemporal(name),
    transitions: favourRare(transitionsOf(name).filter(({ year }) => year >= firstYear && year <= LAST_ZONED_YEAR)),
  }));

  function date(nearYear) {
    const isFar = !isBounded && nearYear === undefined && random.oneIn(20);
    const year = nearYear ?? (isFar ? random.int(-9000, 9000) : random.int(firstYear, lastYear));
    let day = new Temporal.PlainDate(year, 1, 1).add({ days: random.int(0, 365) }).withCalendar(id);
    if (random.oneIn(2)) day = oddMonthOf(day);
    return random.oneIn(4) ? day : day.with({ day: day.daysInMonth }).add({ days: random.int(-2, 2) });
  }

  /** The leap month of the year or one beside it, or a month that may have the leap day. */
  function oddMonthOf(day) {
    const months = Array.from({ length: day.monthsInYear }, (_, index) => index + 1);
    const leap = months.length > 12 && months.find((month) => day.with({ month, day: 1 }).monthCode.endsWith("L"));
    const month = leap ? leap + random.int(-1, 1) : random.pick([1, 2, 3, 6, months.length]);
    return day.with({ month, day: random.int(1, 28) });
  }

  function datePair() {
    const one = date();
    const other = random.oneOf(
      () => (Math.abs(one.withCalendar("iso8601").year - 2000) < 200 ? date(random.int(firstYear, lastYear)) : one),
      () => date(one.withCalendar("iso8601").year + random.int(-3, 3)),
      () => one.add({ years: random.int(-9, 9) }).add({ days: random.int(-2, 2) }),
      () => one.add({ months: random.int(-26, 26) }).add({ days: random.int(-2, 2) }),
    );
    return random.oneIn(2) ? [one, other] : [other, one];
  }

  function nudge() {
    const seconds = random.oneOf(
      () => 0,
      () => random.int(-61, 61),
      () => random.int(-8, 8) * 900,
      () => random.int(-7200, 7200),
      () => random.int(-50, 50) * 3600,
    );
    return BigInt(seconds) * SECOND + BigInt(random.pick([0, 0, 1, -1, random.int(0, 999_999_999)]));
  }

  const nudged = (time) => time.add({ nanoseconds: Number(nudge()) });

  function zoned({ name, transitions }) {
    if (transitions.length > 0 && !random.oneIn(3)) return nudged(random.pick(transitions)).withCalendar(id);
    const day = transitions.length > 0 ? date(random.int(firstYear, LAST_ZONED_YEAR)) : date();
    return nudged(day.toZonedDateTime(name));
  }

  function dateSpan() {
    const sign = random.pick([1, -1]);
    const part = (max) => (random.oneIn(2) ? 0 : sign * random.int(0, max) + 0);
    return { years: part(5), months: part(26), days: part(random.pick([2, 2, 70])) };
  }

  function zonedPair(place) {
    const one = zoned(place);
    const other = random.oneOf(
      () => nudged(one),
      () => nudged(one.add(dateSpan())),
      () => one.add(dateSpan()),
      () => (place.transitions.length > 0 ? zoned(place) : nudged(one)),
    );
    return random.oneIn(2) ? [one, other] : [other, one];
  }

  return { random, place: () => random.pick(places), date, datePair, dateSpan, zoned, zonedPair };
}

/** Lists the transitions of a rare size or time again, as often as all the others. */
function favourRare(transitions) {
  const rare = transitions.filter((time) => {
    const shift = time.offsetNanoseconds - time.subtract({ nanoseconds: 1 }).offsetNanoseconds;
    return Math.abs(shift) !== 3600e9 || time.minute !== 0;
  });
  return rare.length === 0 ? transitions : transitions.flatMap((time, index) => [time, rare[index % rare.length]]);
}
