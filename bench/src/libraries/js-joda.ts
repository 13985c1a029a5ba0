import {
  ChronoField,
  ChronoUnit,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  type Period,
  ZonedDateTime,
  ZoneId,
} from "@js-joda/core";
import "@js-joda/timezone";
import { Locale } from "@js-joda/locale";
import "@js-joda/locale_en-us";
import { type Ends, overlapTask } from "../bookings.ts";
import {
  type Library,
  millisAndZone,
  millisOfDay,
  monthly,
  REFERENCE_YEAR,
  STEP_MINUTES,
  task,
  wallMillis,
  ZONE,
} from "../jobs.ts";

const toMillis = (zoned: ZonedDateTime): number => zoned.toInstant().toEpochMilli();

/** It has no span of both dates and a time, so its users join a Period and the Duration that is left. */
function spanBetween(from: ZonedDateTime, to: ZonedDateTime): [Period, Duration] {
  const period = from.toLocalDate().until(to.toLocalDate());
  return [period, Duration.between(from.plus(period), to)];
}

/** It has no steps, so its users round the minute down. */
function startOfStep(zoned: ZonedDateTime): ZonedDateTime {
  return zoned.with(LocalTime.of(zoned.hour(), zoned.minute() - (zoned.minute() % STEP_MINUTES)));
}

/** Its core has no intervals, so its users keep two Instants and compare them. */
function intervalOf([start, end]: Ends): { start: Instant; end: Instant } {
  return { start: Instant.ofEpochMilli(start), end: Instant.ofEpochMilli(end) };
}

export default (({ millis, rfc3339, dateTimes, dateTexts, isoDurations, timeTexts, isoDateTimes, yearless }) => {
  const zone = ZoneId.of(ZONE);
  const times = rfc3339.map((text) => ZonedDateTime.parse(text).withZoneSameInstant(zone));
  const instants = times.map((zoned) => zoned.toInstant());
  const others = [...instants].reverse();
  const spans = isoDurations.map((text) => Duration.parse(text));
  const days = dateTexts.map((text) => LocalDate.parse(text));
  const otherDays = [...days].reverse();
  const dateTime = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");
  const rfc1123 = DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z").withLocale(Locale.US);
  const noYear = new DateTimeFormatterBuilder()
    .appendPattern("MMM dd HH:mm:ss")
    .parseDefaulting(ChronoField.YEAR, REFERENCE_YEAR)
    .toFormatter()
    .withLocale(Locale.US);
  const clockTimes = timeTexts.map((text) => LocalTime.parse(text));
  const walls = isoDateTimes.map((text) => LocalDateTime.parse(text));
  return {
    parseRfc3339: task((i) => ZonedDateTime.parse(rfc3339[i]!), toMillis),
    formatRfc3339: task((i) => times[i]!.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME), Date.parse),
    parseInZone: task((i) => LocalDateTime.parse(dateTimes[i]!, dateTime).atZone(zone), toMillis),
    formatRfc1123: task((i) => Instant.ofEpochMilli(millis[i]!).atZone(zone).format(rfc1123)),
    hourInZone: task((i) => Instant.ofEpochMilli(millis[i]!).atZone(zone).hour()),
    addMonth: task((i) => times[i]!.plusMonths(1), toMillis),
    parseDuration: task(
      (i) => Duration.parse(isoDurations[i]!),
      (span) => span.toMillis(),
    ),
    add: task(
      (i) => instants[i]!.plus(spans[i]!),
      (instant) => instant.toEpochMilli(),
    ),
    before: task((i) => instants[i]!.isBefore(others[i]!)),
    equal: task((i) => instants[i]!.equals(others[i]!)),
    sub: task(
      (i) => Duration.between(others[i]!, instants[i]!),
      (span) => span.toMillis() + (span.isNegative() ? 1 : 0),
    ),
    truncate: task(
      (i) => instants[i]!.truncatedTo(ChronoUnit.MINUTES),
      (instant) => instant.toEpochMilli(),
    ),
    fromUnixMilli: task(
      (i) => Instant.ofEpochMilli(millis[i]!),
      (instant) => instant.toEpochMilli(),
    ),
    startOfDay: task((i) => times[i]!.truncatedTo(ChronoUnit.DAYS), toMillis),
    spanBetween: task(
      (i) => spanBetween(instants[i]!.atZone(zone), others[i]!.atZone(zone)),
      ([period]) => period.toTotalMonths(),
    ),
    civilDateAt: task((i) => LocalDate.ofInstant(instants[i]!, zone), String),
    civilDateFrom: task((i) => LocalDate.parse(dateTexts[i]!), String),
    civilDateAdd: task((i) => days[i]!.plusMonths(1), String),
    daysUntil: task((i) => days[i]!.until(otherDays[i]!, ChronoUnit.DAYS)),
    formatRfc9557: task((i) => times[i]!.toString(), millisAndZone),
    parseIsoDuration: task(
      (i) => Duration.parse(isoDurations[i]!),
      (span) => span.toMillis(),
    ),
    timeOfDayFrom: task((i) => LocalTime.parse(timeTexts[i]!), millisOfDay),
    timeOfDayAdd: task((i) => clockTimes[i]!.plus(spans[i]!), millisOfDay),
    civilDateTimeFrom: task((i) => LocalDateTime.parse(isoDateTimes[i]!), wallMillis),
    civilDateTimeAdd: task((i) => walls[i]!.plusMonths(1), wallMillis),
    civilDateTimeToInstant: task((i) => walls[i]!.atZone(zone), toMillis),
    civilDateTimeToString: task((i) => walls[i]!.toString(), wallMillis),
    startOfStep: task((i) => startOfStep(times[i]!), toMillis),
    roundTo: task((i) => times[i]!.plusMinutes(30).truncatedTo(ChronoUnit.HOURS), toMillis),
    parseReference: task((i) => LocalDateTime.parse(yearless[i]!, noYear).atZone(zone), toMillis),
    overlaps: () =>
      overlapTask(
        millis.length,
        intervalOf,
        (a, b) => (i) => a[i]!.start.isBefore(b[i]!.end) && b[i]!.start.isBefore(a[i]!.end),
      ),
    seriesInZone: task(
      (i) => monthly((months) => times[i]!.plusMonths(months)),
      (values) => values.map(toMillis).join(),
    ),
    seriesOfDates: task((i) => monthly((months) => days[i]!.plusMonths(months)), String),
  };
}) satisfies Library;
