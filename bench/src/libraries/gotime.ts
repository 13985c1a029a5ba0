import * as time from "@gotime/compat-go";
import { channelJobs } from "../channel-jobs.ts";
import { tasksOf, unchecked } from "../digest.ts";
import { type Library, POSTGRES, SORT_LENGTH, task, ZONE } from "../jobs.ts";

const byTime = (a: time.Time, b: time.Time): number => a.Compare(b);

export default ((inputs) => {
  const { millis, rfc3339, dateTimes, postgres, durations, fractions } = inputs;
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
    formatRfc3339: task((i) => times[i]!.Format(time.RFC3339Nano), Date.parse),
    now: task(() => time.Now(), unchecked),
    nowAdd: task((i) => time.Now().Add(spans[i]!), unchecked),
    since: task((i) => time.Since(starts[i]!), unchecked),
    loadZone: task(() => time.LoadLocation(ZONE), String),
    ...channelJobs(inputs),
    ...tasksOf({
      parseRfc3339: (i) => time.Parse(time.RFC3339Nano, rfc3339[i]!),
      parseInZone: (i) => time.ParseInLocation(time.DateTime, dateTimes[i]!, zone),
      formatRfc1123: (i) => time.UnixMilli(millis[i]!).In(zone).Format(time.RFC1123Z),
      hourInZone: (i) => time.UnixMilli(millis[i]!).In(zone).Hour(),
      addMonth: (i) => times[i]!.AddDate(0, 1, 0),
      parseDuration: (i) => time.ParseDuration(durations[i]!),
      parseUtc: (i) => time.Parse(time.DateTime, dateTimes[i]!),
      parseLayout: (i) => time.Parse(POSTGRES, postgres[i]!),
      formatUtc: (i) => utcTimes[i]!.Format(time.DateTime),
      timeString: (i) => times[i]!.String(),
      add: (i) => times[i]!.Add(spans[i]!),
      sub: (i) => times[i]!.Sub(others[i]!),
      before: (i) => times[i]!.Before(others[i]!),
      equal: (i) => times[i]!.Equal(others[i]!),
      sort: (i) => {
        const first = i % (times.length - SORT_LENGTH);
        return times.slice(first, first + SORT_LENGTH).sort(byTime)[SORT_LENGTH / 2];
      },
      truncate: (i) => times[i]!.Truncate(time.Minute),
      round: (i) => times[i]!.Round(time.Millisecond),
      inZone: (i) => utcTimes[i]!.In(zone),
      fromUnix: (i) => time.Unix(seconds[i]!, 0),
      fromUnixMilli: (i) => time.UnixMilli(millis[i]!),
      fromUnixMicro: (i) => time.UnixMicro(micros[i]!),
      fromUnixNano: (i) => time.Unix(0, nanos[i]!),
      unix: (i) => times[i]!.Unix(),
      unixMilli: (i) => times[i]!.UnixMilli(),
      unixNano: (i) => times[i]!.UnixNano(),
      makeDate: (i) => time.Date(1970 + (i & 63), 1 + (i % 12), 1 + (i % 28), i % 24, i % 60, 0, 0, zone),
      date: (i) => times[i]!.Date(),
      clock: (i) => times[i]!.Clock(),
      weekday: (i) => times[i]!.Weekday(),
      yearDay: (i) => times[i]!.YearDay(),
      isoWeek: (i) => times[i]!.ISOWeek(),
      zone: (i) => times[i]!.Zone(),
      toJson: (i) => utcTimes[i]!.toJSON(),
      marshalText: (i) => times[i]!.MarshalText(),
      marshalBinary: (i) => times[i]!.MarshalBinary(),
      unmarshalText: (i) => time.UnmarshalText(texts[i]!),
      unmarshalBinary: (i) => time.UnmarshalBinary(binaries[i]!),
      durationAdd: (i) => spans[i]!.Add(otherSpans[i]!),
      durationCompare: (i) => spans[i]!.Compare(otherSpans[i]!),
      durationMul: (i) => spans[i]!.Mul(i),
      durationJitter: (i) => spans[i]!.Mul(fractions[i]!),
      durationDiv: (i) => spans[i]!.Div(i + 1),
      durationQuo: (i) => spans[i]!.Quo(otherSpans[i]!),
      durationRound: (i) => spans[i]!.Round(time.Second),
      durationSeconds: (i) => spans[i]!.Seconds(),
      durationMillis: (i) => spans[i]!.Milliseconds(),
      durationNanos: (i) => spans[i]!.Nanoseconds(),
      durationString: (i) => spans[i]!.String(),
      toDate: (i) => time.ToDate(times[i]!),
      fromDate: (i) => time.FromDate(dates[i]!),
    }),
  };
}) satisfies Library;
