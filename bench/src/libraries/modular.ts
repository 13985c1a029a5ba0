import { hebrew } from "@gotime/calendars";
import { addDate, fromCivil, Instant, systemClock, toCivil, UTC } from "@gotime/core";
import {
  add,
  between,
  Duration,
  parseDuration,
  parseIsoDuration,
  parseLongDuration,
  round,
  truncate,
} from "@gotime/duration";
import {
  DateTime,
  format,
  formatTimestamp,
  formatUnix,
  parse,
  parseTimestamp,
  parseUnix,
  RFC1123Z,
  RFC3339Nano,
} from "@gotime/format";
import { localeNames } from "@gotime/locale";
import { loadZone } from "@gotime/zones";
import { civilJobs } from "../civil-jobs.ts";
import { tasksOf, unchecked } from "../digest.ts";
import { type Library, millisAndZone, NO_YEAR, POSTGRES, REFERENCE_MILLIS, task, ZONE } from "../jobs.ts";

const IN_WORDS = "Monday, 2 January 2006 15:04";

export default ((inputs) => {
  const { millis, rfc3339, dateTimes, postgres, yearless, durations, fractions } = inputs;
  const { httpDates, mailDates, dateStrings, isoMinutes, unixTexts, isoDurations, longDurations } = inputs;
  const inZone = { zone: loadZone(ZONE) };
  const inUtc = { zone: UTC };
  const inHebrew = { ...inZone, calendar: hebrew };
  const withReference = { ...inZone, reference: Instant.fromUnixMilli(REFERENCE_MILLIS) };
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
    formatRfc3339: task((i) => format(instants[i]!, RFC3339Nano, inZone), Date.parse),
    now: task(() => Instant.now(systemClock), unchecked),
    toCivil: task((i) => toCivil(instants[i]!, inZone), JSON.stringify),
    toHebrew: task((i) => toCivil(instants[i]!, inHebrew), JSON.stringify),
    formatRfc9557: task((i) => formatTimestamp(instants[i]!, "rfc9557", inZone), millisAndZone),
    formatNames: () => {
      // English, so that the results can be checked against those of formatWords.
      const withNames = { names: localeNames("en-US") };
      return task((i) => format(instants[i]!, IN_WORDS, withNames));
    },
    formatUnix: () => {
      // The other libraries write milliseconds.
      const wholeMillis = millis.map((value) => Instant.fromUnixMilli(value));
      return task((i) => formatUnix(wholeMillis[i]!), Number);
    },
    ...civilJobs(inputs),
    ...tasksOf({
      parseRfc3339: (i) => parseTimestamp(rfc3339[i]!).instant,
      parseInZone: (i) => parse(DateTime, dateTimes[i]!, inZone).instant,
      formatRfc1123: (i) => format(Instant.fromUnixMilli(millis[i]!), RFC1123Z, inZone),
      addMonth: (i) => addDate(instants[i]!, month, inZone),
      parseDuration: (i) => parseDuration(durations[i]!),
      parseUtc: (i) => parse(DateTime, dateTimes[i]!, inUtc).instant,
      parseLayout: (i) => parse(POSTGRES, postgres[i]!).instant,
      parsePostgres: (i) => parseTimestamp(postgres[i]!).instant,
      formatUtc: (i) => format(instants[i]!, DateTime),
      add: (i) => add(instants[i]!, spans[i]!),
      sub: (i) => between(others[i]!, instants[i]!),
      before: (i) => instants[i]!.isBefore(others[i]!),
      equal: (i) => instants[i]!.equals(others[i]!),
      truncate: (i) => truncate(instants[i]!, minute),
      round: (i) => round(instants[i]!, millisecond),
      fromUnix: (i) => Instant.fromUnix(seconds[i]!),
      fromUnixMilli: (i) => Instant.fromUnixMilli(millis[i]!),
      fromUnixMicro: (i) => Instant.fromUnixMicro(micros[i]!),
      fromUnixNano: (i) => Instant.fromUnixNano(nanos[i]!),
      unix: (i) => instants[i]!.unixSeconds,
      unixMilli: (i) => instants[i]!.unixMilli,
      unixNano: (i) => instants[i]!.unixNano,
      makeDate: (i) =>
        fromCivil(
          { year: 1970 + (i & 63), month: 1 + (i % 12), day: 1 + (i % 28), hour: i % 24, minute: i % 60 },
          inZone,
        ),
      toJson: (i) => instants[i]!.toJSON(),
      durationAdd: (i) => spans[i]!.add(otherSpans[i]!),
      durationCompare: (i) => Duration.compare(spans[i]!, otherSpans[i]!),
      durationMul: (i) => spans[i]!.scaleBy(i),
      durationJitter: (i) => spans[i]!.scaleBy(fractions[i]!),
      durationRound: (i) => spans[i]!.round(second),
      durationSeconds: (i) => spans[i]!.toSeconds(),
      durationNanos: (i) => spans[i]!.toNanoseconds(),
      durationString: (i) => spans[i]!.toString(),
      loadZone: () => loadZone(ZONE).name,
      loadZoneAnyCase: () => loadZone(lowerCaseName).name,
      toDate: (i) => instants[i]!.toDate(),
      fromDate: (i) => Instant.fromDate(dates[i]!),
      formatHttp: (i) => formatTimestamp(instants[i]!, "http"),
      parseHttp: (i) => parseTimestamp(httpDates[i]!).instant,
      parseMail: (i) => parseTimestamp(mailDates[i]!).instant,
      parseDateString: (i) => parseTimestamp(dateStrings[i]!).instant,
      parseNoSeconds: (i) => parseTimestamp(isoMinutes[i]!).instant,
      formatWords: (i) => format(instants[i]!, IN_WORDS),
      parseReference: (i) => parse(NO_YEAR, yearless[i]!, withReference).instant,
      parseUnix: (i) => parseUnix(unixTexts[i]!),
      parseIsoDuration: (i) => parseIsoDuration(isoDurations[i]!),
      parseLongDuration: (i) => parseLongDuration(longDurations[i]!),
    }),
  };
}) satisfies Library;
