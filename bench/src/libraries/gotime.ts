import * as time from "@gotime/compat-go";
import { tasksOf, unchecked } from "../digest.ts";
import { at, type Library, POSTGRES, task, ZONE } from "../jobs.ts";

export default (({ millis, rfc3339, dateTimes, postgres, durations, fractions }) => {
  const zone = time.LoadLocation(ZONE);
  const times = rfc3339.map((text) => time.Parse(time.RFC3339Nano, text).In(zone));
  const others = [...times].reverse();
  const utcTimes = times.map((t) => t.UTC());
  const starts = times.map(() => time.Now());
  const spans = durations.map((text) => time.ParseDuration(text));
  const otherSpans = [...spans].reverse();
  const seconds = times.map((t) => Number(t.Unix()));
  const micros = times.map((t) => Number(t.UnixMicro()));
  const nanos = times.map((t) => t.UnixNano());
  const texts = times.map((t) => t.MarshalText());
  const binaries = times.map((t) => t.MarshalBinary());
  const dates = millis.map((value) => new Date(value));
  return {
    formatRfc3339: task((i) => at(times, i).Format(time.RFC3339Nano), Date.parse),
    now: task(() => time.Now(), unchecked),
    since: task((i) => time.Since(at(starts, i)), unchecked),
    loadZone: task(() => time.LoadLocation(ZONE), String),
    ...tasksOf({
      parseRfc3339: (i) => time.Parse(time.RFC3339Nano, at(rfc3339, i)),
      parseInZone: (i) => time.ParseInLocation(time.DateTime, at(dateTimes, i), zone),
      formatRfc1123: (i) => time.UnixMilli(at(millis, i)).In(zone).Format(time.RFC1123Z),
      hourInZone: (i) => time.UnixMilli(at(millis, i)).In(zone).Hour(),
      addMonth: (i) => at(times, i).AddDate(0, 1, 0),
      parseDuration: (i) => time.ParseDuration(at(durations, i)),
      parseUtc: (i) => time.Parse(time.DateTime, at(dateTimes, i)),
      parsePostgres: (i) => time.Parse(POSTGRES, at(postgres, i)),
      formatUtc: (i) => at(utcTimes, i).Format(time.DateTime),
      timeString: (i) => at(times, i).String(),
      add: (i) => at(times, i).Add(at(spans, i)),
      sub: (i) => at(times, i).Sub(at(others, i)),
      before: (i) => at(times, i).Before(at(others, i)),
      equal: (i) => at(times, i).Equal(at(others, i)),
      truncate: (i) => at(times, i).Truncate(time.Minute),
      round: (i) => at(times, i).Round(time.Millisecond),
      inZone: (i) => at(utcTimes, i).In(zone),
      fromUnix: (i) => time.Unix(at(seconds, i), 0),
      fromUnixMilli: (i) => time.UnixMilli(at(millis, i)),
      fromUnixMicro: (i) => time.UnixMicro(at(micros, i)),
      fromUnixNano: (i) => time.Unix(0, at(nanos, i)),
      unix: (i) => at(times, i).Unix(),
      unixMilli: (i) => at(times, i).UnixMilli(),
      unixNano: (i) => at(times, i).UnixNano(),
      makeDate: (i) => time.Date(1970 + (i & 63), 1 + (i % 12), 1 + (i % 28), i % 24, i % 60, 0, 0, zone),
      date: (i) => at(times, i).Date(),
      clock: (i) => at(times, i).Clock(),
      weekday: (i) => at(times, i).Weekday(),
      yearDay: (i) => at(times, i).YearDay(),
      isoWeek: (i) => at(times, i).ISOWeek(),
      zone: (i) => at(times, i).Zone(),
      toJson: (i) => at(utcTimes, i).toJSON(),
      marshalText: (i) => at(times, i).MarshalText(),
      marshalBinary: (i) => at(times, i).MarshalBinary(),
      unmarshalText: (i) => time.UnmarshalText(at(texts, i)),
      unmarshalBinary: (i) => time.UnmarshalBinary(at(binaries, i)),
      durationAdd: (i) => at(spans, i).Add(at(otherSpans, i)),
      durationCompare: (i) => at(spans, i).Compare(at(otherSpans, i)),
      durationMul: (i) => at(spans, i).Mul(i),
      durationJitter: (i) => at(spans, i).Mul(at(fractions, i)),
      durationDiv: (i) => at(spans, i).Div(i + 1),
      durationQuo: (i) => at(spans, i).Quo(at(otherSpans, i)),
      durationRound: (i) => at(spans, i).Round(time.Second),
      durationSeconds: (i) => at(spans, i).Seconds(),
      durationMillis: (i) => at(spans, i).Milliseconds(),
      durationNanos: (i) => at(spans, i).Nanoseconds(),
      durationString: (i) => at(spans, i).String(),
      toDate: (i) => time.ToDate(at(times, i)),
      fromDate: (i) => time.FromDate(at(dates, i)),
    }),
  };
}) satisfies Library;
