// An engine compiles for what it has seen. This shows it what a service meets in time: bounds, far years, many zones
// and many layouts.

import * as time from "@gotime/compat-go";
import { addDate, fixedZone, Instant, saturate, toCivil } from "@gotime/core";
import { add, between, Duration, round } from "@gotime/duration";
import { format, parseTimestamp } from "@gotime/format";
import { zoneNames } from "@gotime/zones";

const LAYOUTS = [time.ANSIC, time.UnixDate, time.RFC850, time.RFC1123, time.RFC3339Nano, time.Kitchen, time.StampNano];
const YEARS = [-200e9, -5000, 1, 1883, 2026, 2400, 300_000, 200e9];
const SPANS = [time.MinDuration, time.MaxDuration, time.Hour.Neg(), time.Nanosecond, time.Hour.Mul(2e6)];

function useTime(t: time.Time, d: time.Duration, layout: string): unknown[] {
  const fields = [t.Date(), t.Clock(), t.Weekday(), t.YearDay(), t.ISOWeek(), t.Zone(), t.String(), t.Format(layout)];
  const counts = [time.Unix(t.Unix(), t.Nanosecond()), time.UnixMilli(t.UnixMilli()), time.Unix(0, t.UnixNano())];
  const sums = [t.Add(d), t.Sub(time.MaxTime), time.Since(t), t.AddDate(1, 1, 1), t.Round(d), t.Before(time.Now())];
  return [fields, counts, sums, d.Add(d), d.Mul(1.1), d.Div(3), d.Seconds(), time.ParseDuration(d.String())];
}

function useInstant(t: time.Time, d: time.Duration, layout: string): unknown[] {
  const instant = time.ToInstant(t);
  const options = { zone: time.ToZone(t.Location()), overflow: saturate };
  const texts = [format(instant, layout, options), parseTimestamp(instant.toJSON())];
  const sums = [add(instant, time.ToDuration(d), saturate), between(instant, Instant.MIN, saturate)];
  const dates = [toCivil(instant, options), addDate(instant, { years: 1 }, options)];
  return [texts, sums, dates, round(instant, Duration.hours(1), saturate), Instant.fromUnixNano(instant.unixNano)];
}

/** Uses gotime in every zone. */
export function age(): void {
  const locations = [...zoneNames().map(time.LoadLocation), time.UTC, time.Local, time.FromZone(fixedZone(3601))];
  for (const [index, location] of locations.entries()) {
    const layout = LAYOUTS[index % LAYOUTS.length] as string;
    const span = SPANS[index % SPANS.length] as time.Duration;
    const dates = YEARS.map((year) => time.Date(year, 1 + (index % 12), 9, 2, 30, 0, index, location));
    for (const t of [...dates, time.MinTime.In(location), time.MaxTime.In(location), time.Now()]) {
      useTime(t, span, layout);
      useInstant(t, span, layout);
    }
    time.ParseInLocation(
      layout,
      time
        .Unix(index * 1e6, 0)
        .UTC()
        .Format(layout),
      location,
    );
  }
}
