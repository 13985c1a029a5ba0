import { DateTime, Duration, FixedOffsetZone, IANAZone } from "luxon";
import { type Library, task, wallMillis, wholeMonths, ZONE } from "../jobs.ts";

export default (({ millis, rfc3339, dateTimes, durationMillis, isoDurations, httpDates, mailDates, isoDateTimes }) => {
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
  };
}) satisfies Library;
