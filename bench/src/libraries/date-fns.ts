import { TZDate, tz } from "@date-fns/tz";
import {
  addMilliseconds,
  addMonths,
  areIntervalsOverlapping,
  format,
  formatRFC3339,
  intervalToDuration,
  isBefore,
  parse,
  parseISO,
  roundToNearestHours,
  roundToNearestMinutes,
  startOfDay,
} from "date-fns";
import { type Ends, overlapTask } from "../bookings.ts";
import { type Library, monthly, REFERENCE_MILLIS, STEP_MINUTES, task, wholeMonths, ZONE } from "../jobs.ts";

const intervalOf = ([start, end]: Ends) => ({ start: new Date(start), end: new Date(end) });

export default (({ millis, rfc3339, dateTimes, durationMillis, yearless, dateTexts }) => {
  const inZone = { in: tz(ZONE) };
  const times = millis.map((value) => new TZDate(value, ZONE));
  const dates = millis.map((value) => new Date(value));
  const others = [...dates].reverse();
  const downToStep = { nearestTo: STEP_MINUTES, roundingMethod: "floor" } as const;
  return {
    parseRfc3339: task((i) => parseISO(rfc3339[i]!), Number),
    formatRfc3339: task((i) => formatRFC3339(times[i]!, { fractionDigits: 3 }), Date.parse),
    parseInZone: task((i) => parse(dateTimes[i]!, "yyyy-MM-dd HH:mm:ss", 0, inZone), Number),
    formatRfc1123: task((i) => format(new TZDate(millis[i]!, ZONE), "EEE, dd MMM yyyy HH:mm:ss xx")),
    hourInZone: task((i) => new TZDate(millis[i]!, ZONE).getHours()),
    addMonth: task((i) => addMonths(times[i]!, 1), Number),
    add: task((i) => addMilliseconds(dates[i]!, durationMillis[i]!), Number),
    before: task((i) => isBefore(dates[i]!, others[i]!)),
    startOfDay: task((i) => startOfDay(times[i]!), Number),
    spanBetween: task((i) => intervalToDuration({ start: times[i]!, end: others[i]! }), wholeMonths),
    startOfStep: task((i) => roundToNearestMinutes(times[i]!, downToStep), Number),
    roundTo: task((i) => roundToNearestHours(times[i]!), Number),
    parseReference: task((i) => parse(yearless[i]!, "MMM dd HH:mm:ss", REFERENCE_MILLIS, inZone), Number),
    overlaps: () => overlapTask(millis.length, intervalOf, (a, b) => (i) => areIntervalsOverlapping(a[i]!, b[i]!)),
    seriesInZone: task(
      (i) => monthly((months) => addMonths(times[i]!, months)),
      (values) => values.map(Number).join(),
    ),
    seriesOfDates: () => {
      // It has no date without a time, so its users keep one at the host's midnight.
      const days = dateTexts.map((text) => parseISO(text));
      return task(
        (i) => monthly((months) => addMonths(days[i]!, months)),
        (values) => values.map((day) => format(day, "yyyy-MM-dd")).join(),
      );
    },
  };
}) satisfies Library;
