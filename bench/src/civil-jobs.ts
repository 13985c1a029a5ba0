import { CivilDate, CivilDateTime, Interval, roundTo, series, spanBetween, startOf, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { parseDuration } from "@gotime/duration";
import { parseTimestamp } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { bookings, type Ends, overlapTask } from "./bookings.ts";
import { digest } from "./digest.ts";
import {
  type Library,
  MERGE_LENGTH,
  millisOfDay,
  SERIES_MONTHS,
  STEP_MINUTES,
  singleTask,
  task,
  wallMillis,
  wholeMonths,
  ZONE,
} from "./jobs.ts";

/** The Interval with these ends. */
export function intervalOf([start, end]: Ends): Interval<Instant> {
  return Interval.from({ start: Instant.fromUnixMilli(start), end: Instant.fromUnixMilli(end) });
}

function firstMonths<T>(values: Iterable<T>): T[] {
  const first: T[] = [];
  for (const value of values) if (first.push(value) === SERIES_MONTHS) break;
  return first;
}

/** The jobs of @gotime/civil. */
export const civilJobs: Library = ({ rfc3339, dateTexts, timeTexts, isoDateTimes, durations }) => {
  const inZone = { zone: loadZone(ZONE) };
  const instants = rfc3339.map((text) => parseTimestamp(text).instant);
  const others = [...instants].reverse();
  const month = { months: 1 };
  const inSteps = { ...inZone, step: STEP_MINUTES };
  const readDateTimes = () => isoDateTimes.map((text) => CivilDateTime.from(text));
  return {
    startOfDay: task((i) => startOf(instants[i]!, "day", inZone), digest),
    spanBetween: task((i) => spanBetween(instants[i]!, others[i]!, inZone), wholeMonths),
    civilDateAt: task((i) => CivilDate.at(instants[i]!, inZone), String),
    civilDateFrom: task((i) => CivilDate.from(dateTexts[i]!), String),
    civilDateAdd: () => {
      const days = dateTexts.map((text) => CivilDate.from(text));
      return task((i) => days[i]!.add(month), String);
    },
    daysUntil: () => {
      const days = dateTexts.map((text) => CivilDate.from(text));
      const otherDays = [...days].reverse();
      return task((i) => days[i]!.daysUntil(otherDays[i]!));
    },
    timeOfDayFrom: task((i) => TimeOfDay.from(timeTexts[i]!), millisOfDay),
    timeOfDayAdd: () => {
      const times = timeTexts.map((text) => TimeOfDay.from(text));
      const spans = durations.map((text) => parseDuration(text));
      return task((i) => times[i]!.add(spans[i]!), millisOfDay);
    },
    civilDateTimeFrom: task((i) => CivilDateTime.from(isoDateTimes[i]!), wallMillis),
    civilDateTimeAdd: () => {
      const dateTimes = readDateTimes();
      return task((i) => dateTimes[i]!.add(month), wallMillis);
    },
    civilDateTimeToInstant: () => {
      const dateTimes = readDateTimes();
      return task((i) => dateTimes[i]!.toInstant(inZone), digest);
    },
    civilDateTimeToString: () => {
      const dateTimes = readDateTimes();
      return task((i) => dateTimes[i]!.toString(), wallMillis);
    },
    startOfStep: task((i) => startOf(instants[i]!, "minute", inSteps), digest),
    roundTo: task((i) => roundTo(instants[i]!, "hour", inZone), digest),
    overlaps: () => overlapTask(instants.length, intervalOf, (a, b) => (i) => a[i]!.overlaps(b[i]!)),
    mergeIntervals: () => {
      const intervals = bookings(MERGE_LENGTH).map(intervalOf);
      return singleTask(
        () => Interval.merge(intervals),
        (merged) => merged.map(({ start, end }) => [digest(start), digest(end)]).join(),
      );
    },
    seriesInZone: task(
      (i) => firstMonths(series(instants[i]!, month, inZone)),
      (values) => values.map(digest).join(),
    ),
    seriesOfDates: () => {
      const days = dateTexts.map((text) => CivilDate.from(text));
      return task((i) => firstMonths(series(days[i]!, month)), String);
    },
  };
};
