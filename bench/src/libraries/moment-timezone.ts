import moment from "moment-timezone";
import { type Library, task, ZONE } from "../jobs.ts";

export default (({ millis, rfc3339, dateTimes, durationMillis, isoDurations, unixTexts }) => {
  const times = millis.map((value) => moment.tz(value, ZONE));
  const others = [...times].reverse();
  const spans = durationMillis.map((value) => moment.duration(value));
  return {
    parseRfc3339: task((i) => moment.parseZone(rfc3339[i]!), Number),
    formatRfc3339: task((i) => times[i]!.format("YYYY-MM-DDTHH:mm:ss.SSSZ"), Date.parse),
    parseInZone: task((i) => moment.tz(dateTimes[i]!, "YYYY-MM-DD HH:mm:ss", ZONE), Number),
    formatRfc1123: task((i) => moment.tz(millis[i]!, ZONE).format("ddd, DD MMM YYYY HH:mm:ss ZZ")),
    hourInZone: task((i) => moment.tz(millis[i]!, ZONE).hour()),
    addMonth: task((i) => times[i]!.clone().add(1, "month"), Number),
    parseDuration: task(
      (i) => moment.duration(isoDurations[i]!),
      (span) => Math.round(span.asMilliseconds()),
    ),
    add: task((i) => times[i]!.clone().add(spans[i]!), Number),
    before: task((i) => times[i]!.isBefore(others[i]!)),
    parseUnix: task((i) => moment.utc(unixTexts[i]!, "X"), Number),
    formatUnix: task((i) => times[i]!.format("X.SSS"), Number),
    parseIsoDuration: task(
      (i) => moment.duration(isoDurations[i]!),
      (span) => Math.round(span.asMilliseconds()),
    ),
  };
}) satisfies Library;
