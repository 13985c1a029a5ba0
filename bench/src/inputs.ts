import * as time from "@gotime/compat-go";
import { formatIsoDuration, formatLongDuration } from "@gotime/duration";
import { type Inputs, NO_YEAR, POSTGRES, ZONE } from "./jobs.ts";
import { seededRandom } from "./random.ts";

const COUNT = 1024;
const END_MILLIS = Date.UTC(2037, 0, 1);

function dateString(t: time.Time): string {
  return `${t.Format("Mon Jan 02 2006 15:04:05 GMT-0700")} (Eastern ${t.IsDST() ? "Daylight" : "Standard"} Time)`;
}

/** Varied instants from 1970 to 2036, and durations from milliseconds to days, the same in every run. */
export function makeInputs(): Inputs {
  const random = seededRandom();
  const zone = time.LoadLocation(ZONE);
  const times = Array.from({ length: COUNT }, () =>
    time.Unix(Math.floor((random() * END_MILLIS) / 1000), Math.floor(random() * 1e9)).In(zone),
  );
  const durationMillis = times.map(() => Math.ceil(10 ** (random() * 8.5)));
  const durations = durationMillis.map((millis) => time.Millisecond.Mul(millis));
  return {
    millis: times.map((t) => Number(t.UnixMilli())),
    rfc3339: times.map((t) => t.Format(time.RFC3339Nano)),
    dateTimes: times.map((t) => t.Format(time.DateTime)),
    dateTexts: times.map((t) => t.Format(time.DateOnly)),
    timeTexts: times.map((t) => t.Format("15:04:05.000")),
    isoDateTimes: times.map((t) => t.Format("2006-01-02T15:04:05.000")),
    yearless: times.map((t) => t.Format(NO_YEAR)),
    postgres: times.map((t) => t.Format(POSTGRES)),
    httpDates: times.map((t) => time.ToDate(t).toUTCString()),
    mailDates: times.map((t) => t.Format(time.RFC1123Z)),
    dateStrings: times.map(dateString),
    isoMinutes: times.map((t) => t.Format("2006-01-02T15:04Z07:00")),
    unixTexts: times.map((t) => `${t.Unix()}${t.Format(".000")}`),
    fractions: times.map(() => 0.5 + random()),
    durationMillis,
    durations: durations.map(String),
    isoDurations: durations.map((d) => formatIsoDuration(time.ToDuration(d))),
    longDurations: durations.map((d) => formatLongDuration(time.ToDuration(d))),
  };
}
