import { DateTime, Duration, FixedOffsetZone, IANAZone, Interval } from "luxon";
import { bookings, type Ends, overlapTask } from "../bookings.ts";
import { type Library, MERGE_LENGTH, monthly, singleTask, task, wallMillis, wholeMonths, ZONE } from "../jobs.ts";

export default (({
  millis,
  rfc3339,
  dateTimes,
  durationMillis,
  isoDurations,
  httpDates,
  mailDates,
  isoDateTimes,
  dateTexts,
}) => {
  const options = { zone: IANAZone.create(ZONE) };
  const times = millis.map((value) => DateTime.fromMillis(value, options));
  const others = [...times].reverse();
  const spans = durationMillis.map((value) => Duration.fromMillis(value));
  const asWritten = { setZone: true };
  const parser = DateTime.buildFormatParser("yyyy-MM-dd HH:mm:ss");
  // It has no time without a zone, so its users keep one in UTC.
  const inUtc = { zone: FixedOffsetZone.utcInstance };
  const walls = isoDateTimes.map((text) => DateTime.fromISO(text, inUtc));
  const noOffset = { includeOffset: false };
  const intervalOf = ([start, end]: Ends): Interval =>
    Interval.fromDateTimes(DateTime.fromMillis(start, inUtc), DateTime.fromMillis(end, inUtc));
  return {
    parseRfc3339: task((i) => DateTime.fromISO(rfc3339[i]!, { setZone: true }), Number),
    formatRfc3339: task((i) => times[i]!.toISO() as string, Date.parse),
    parseInZone: task((i) => DateTime.fromFormatParser(dateTimes[i]!, parser, options), Number),
    formatRfc1123: task((i) => DateTime.fromMillis(millis[i]!, options).toRFC2822()),
    hourInZone: task((i) => DateTime.fromMillis(millis[i]!, options).hour),
    addMonth: task((i) => times[i]!.plus({ months: 1 }), Number),
    parseDuration: task((i) => Duration.fromISO(isoDurations[i]!), Number),
    add: task((i) => times[i]!.plus(spans[i]!), Number),
    before: task((i) => times[i]!.toMillis() < others[i]!.toMillis()),
    startOfDay: task((i) => times[i]!.startOf("day"), Number),
    spanBetween: task((i) => others[i]!.diff(times[i]!, ["years", "months", "days", "hours"]), wholeMonths),
    parseHttp: task((i) => DateTime.fromHTTP(httpDates[i]!, asWritten), Number),
    parseMail: task((i) => DateTime.fromRFC2822(mailDates[i]!, asWritten), Number),
    parseIsoDuration: task((i) => Duration.fromISO(isoDurations[i]!), Number),
    civilDateTimeFrom: task((i) => DateTime.fromISO(isoDateTimes[i]!, inUtc), Number),
    civilDateTimeAdd: task((i) => walls[i]!.plus({ months: 1 }), Number),
    civilDateTimeToString: task((i) => walls[i]!.toISO(noOffset), wallMillis),
    overlaps: () => overlapTask(millis.length, intervalOf, (a, b) => (i) => a[i]!.overlaps(b[i]!)),
    mergeIntervals: () => {
      const intervals = bookings(MERGE_LENGTH).map(intervalOf);
      // It sorts its argument, which would leave the later calls less to do.
      return singleTask(
        () => Interval.merge([...intervals]),
        (merged) => merged.map(({ start, end }) => [Number(start), Number(end)]).join(),
      );
    },
    seriesInZone: task(
      (i) => monthly((months) => times[i]!.plus({ months })),
      (values) => values.map(Number).join(),
    ),
    seriesOfDates: () => {
      const days = dateTexts.map((text) => DateTime.fromISO(text, inUtc));
      return task(
        (i) => monthly((months) => days[i]!.plus({ months })),
        (values) => values.map((day) => day.toISODate()).join(),
      );
    },
  };
}) satisfies Library;
