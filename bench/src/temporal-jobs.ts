import type { Temporal as Api } from "@js-temporal/polyfill";
import { type Library, millisAndZone, millisOfDay, STEP_MINUTES, task, wallMillis, wholeMonths, ZONE } from "./jobs.ts";

const WEEKDAYS = "MonTueWedThuFriSatSun";
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const DOWN_TO_STEP = { smallestUnit: "minute", roundingIncrement: STEP_MINUTES, roundingMode: "floor" } as const;

const toMillis = (value: Api.Instant | Api.ZonedDateTime): number => value.epochMilliseconds;
const name = (names: string, place: number): string => names.slice(3 * place - 3, 3 * place);

/** Temporal has no patterns, so its users put the fields together. */
function rfc1123(zoned: Api.ZonedDateTime): string {
  const text = zoned.toString();
  const date = `${text.slice(8, 10)} ${name(MONTHS, zoned.month)} ${text.slice(0, 4)}`;
  return `${name(WEEKDAYS, zoned.dayOfWeek)}, ${date} ${text.slice(11, 19)} ${zoned.offset.replace(":", "")}`;
}

/** The jobs for one implementation of Temporal. */
export function temporalJobs(implementation: unknown): Library {
  const { Instant, PlainDate, PlainDateTime, PlainTime, Duration } = implementation as typeof Api;
  return ({ millis, rfc3339, dateTimes, dateTexts, isoDurations, isoMinutes, timeTexts, isoDateTimes }) => {
    const instants = rfc3339.map((text) => Instant.from(text));
    const others = [...instants].reverse();
    const times = instants.map((instant) => instant.toZonedDateTimeISO(ZONE));
    const spans = isoDurations.map((text) => Duration.from(text));
    const otherTimes = [...times].reverse();
    const days = dateTexts.map((text) => PlainDate.from(text));
    const otherDays = [...days].reverse();
    const month = Duration.from({ months: 1 });
    const clockTimes = timeTexts.map((text) => PlainTime.from(text));
    const walls = isoDateTimes.map((text) => PlainDateTime.from(text));
    return {
      parseRfc3339: task((i) => Instant.from(rfc3339[i]!), toMillis),
      formatRfc3339: task((i) => times[i]!.toString({ timeZoneName: "never" }), Date.parse),
      parseInZone: task((i) => PlainDateTime.from(dateTimes[i]!).toZonedDateTime(ZONE), toMillis),
      formatRfc1123: task((i) => rfc1123(Instant.fromEpochMilliseconds(millis[i]!).toZonedDateTimeISO(ZONE))),
      hourInZone: task((i) => Instant.fromEpochMilliseconds(millis[i]!).toZonedDateTimeISO(ZONE).hour),
      addMonth: task((i) => times[i]!.add(month), toMillis),
      parseDuration: task(
        (i) => Duration.from(isoDurations[i]!),
        (span) => span.total("milliseconds"),
      ),
      add: task((i) => instants[i]!.add(spans[i]!), toMillis),
      before: task((i) => Instant.compare(instants[i]!, others[i]!) < 0),
      startOfDay: task((i) => times[i]!.startOfDay(), toMillis),
      spanBetween: task((i) => times[i]!.until(otherTimes[i]!, { largestUnit: "year" }), wholeMonths),
      civilDateAt: task((i) => instants[i]!.toZonedDateTimeISO(ZONE).toPlainDate(), String),
      civilDateFrom: task((i) => PlainDate.from(dateTexts[i]!), String),
      civilDateAdd: task((i) => days[i]!.add(month), String),
      daysUntil: task((i) => days[i]!.until(otherDays[i]!).days),
      parseNoSeconds: task((i) => Instant.from(isoMinutes[i]!), toMillis),
      formatRfc9557: task((i) => times[i]!.toString(), millisAndZone),
      parseIsoDuration: task(
        (i) => Duration.from(isoDurations[i]!),
        (span) => span.total("milliseconds"),
      ),
      timeOfDayFrom: task((i) => PlainTime.from(timeTexts[i]!), millisOfDay),
      timeOfDayAdd: task((i) => clockTimes[i]!.add(spans[i]!), millisOfDay),
      civilDateTimeFrom: task((i) => PlainDateTime.from(isoDateTimes[i]!), wallMillis),
      civilDateTimeAdd: task((i) => walls[i]!.add(month), wallMillis),
      civilDateTimeToInstant: task((i) => walls[i]!.toZonedDateTime(ZONE), toMillis),
      civilDateTimeToString: task((i) => walls[i]!.toString(), wallMillis),
      startOfStep: task((i) => times[i]!.round(DOWN_TO_STEP), toMillis),
      roundTo: task((i) => times[i]!.round("hour"), toMillis),
    };
  };
}
