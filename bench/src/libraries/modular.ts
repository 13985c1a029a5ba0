import { hebrew } from "@gotime/calendars";
import { addDate, fromCivil, Instant, systemClock, toCivil, UTC } from "@gotime/core";
import { add, between, Duration, parseDuration, round, truncate } from "@gotime/duration";
import { DateTime, format, parse, parseTimestamp, RFC1123Z, RFC3339Nano } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { tasksOf, unchecked } from "../digest.ts";
import { at, type Library, task, ZONE } from "../jobs.ts";

export default (({ millis, rfc3339, dateTimes, postgres, durations, fractions }) => {
  const inZone = { zone: loadZone(ZONE) };
  const inUtc = { zone: UTC };
  const inHebrew = { ...inZone, calendar: hebrew };
  const lowerCaseName = ZONE.toLowerCase();
  const instants = rfc3339.map((text) => parseTimestamp(text).instant);
  const others = [...instants].reverse();
  const spans = durations.map((text) => parseDuration(text));
  const otherSpans = [...spans].reverse();
  const seconds = instants.map((instant) => Number(instant.unixSeconds));
  const micros = instants.map((instant) => Number(instant.unixMicro));
  const nanos = instants.map((instant) => instant.unixNano);
  const dates = millis.map((value) => new Date(value));
  const [millisecond, second, minute] = [Duration.milliseconds(1), Duration.seconds(1), Duration.minutes(1)];
  const month = { months: 1 };
  return {
    formatRfc3339: task((i) => format(at(instants, i), RFC3339Nano, inZone), Date.parse),
    now: task(() => Instant.now(systemClock), unchecked),
    toCivil: task((i) => toCivil(at(instants, i), inZone), JSON.stringify),
    toHebrew: task((i) => toCivil(at(instants, i), inHebrew), JSON.stringify),
    ...tasksOf({
      parseRfc3339: (i) => parseTimestamp(at(rfc3339, i)).instant,
      parseInZone: (i) => parse(DateTime, at(dateTimes, i), inZone).instant,
      formatRfc1123: (i) => format(Instant.fromUnixMilli(at(millis, i)), RFC1123Z, inZone),
      addMonth: (i) => addDate(at(instants, i), month, inZone),
      parseDuration: (i) => parseDuration(at(durations, i)),
      parseUtc: (i) => parse(DateTime, at(dateTimes, i), inUtc).instant,
      parsePostgres: (i) => parseTimestamp(at(postgres, i)).instant,
      formatUtc: (i) => format(at(instants, i), DateTime),
      add: (i) => add(at(instants, i), at(spans, i)),
      sub: (i) => between(at(others, i), at(instants, i)),
      before: (i) => at(instants, i).isBefore(at(others, i)),
      equal: (i) => at(instants, i).equals(at(others, i)),
      truncate: (i) => truncate(at(instants, i), minute),
      round: (i) => round(at(instants, i), millisecond),
      fromUnix: (i) => Instant.fromUnix(at(seconds, i)),
      fromUnixMilli: (i) => Instant.fromUnixMilli(at(millis, i)),
      fromUnixMicro: (i) => Instant.fromUnixMicro(at(micros, i)),
      fromUnixNano: (i) => Instant.fromUnixNano(at(nanos, i)),
      unix: (i) => at(instants, i).unixSeconds,
      unixMilli: (i) => at(instants, i).unixMilli,
      unixNano: (i) => at(instants, i).unixNano,
      makeDate: (i) =>
        fromCivil(
          { year: 1970 + (i & 63), month: 1 + (i % 12), day: 1 + (i % 28), hour: i % 24, minute: i % 60 },
          inZone,
        ),
      toJson: (i) => at(instants, i).toJSON(),
      durationAdd: (i) => at(spans, i).add(at(otherSpans, i)),
      durationCompare: (i) => Duration.compare(at(spans, i), at(otherSpans, i)),
      durationMul: (i) => at(spans, i).scaleBy(i),
      durationJitter: (i) => at(spans, i).scaleBy(at(fractions, i)),
      durationRound: (i) => at(spans, i).round(second),
      durationSeconds: (i) => at(spans, i).toSeconds(),
      durationNanos: (i) => at(spans, i).toNanoseconds(),
      durationString: (i) => at(spans, i).toString(),
      loadZone: () => loadZone(ZONE).name,
      loadZoneAnyCase: () => loadZone(lowerCaseName).name,
      toDate: (i) => at(instants, i).toDate(),
      fromDate: (i) => Instant.fromDate(at(dates, i)),
    }),
  };
}) satisfies Library;
